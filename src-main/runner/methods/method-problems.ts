import type { Job } from '../../../src-shared/job.ts';
import type { Problem } from '../../../src-shared/problem.ts';
import { COMPACT_PIECE_LIMIT, compactPieces } from '../../solver/classical/compact.ts';
import { type Method, METHOD_CHOICES } from '../../solver/classical/method.ts';
import { reduceJob } from '../reduction.ts';

/** Why the job cannot be solved by this method; nothing where it can. */
export function methodProblems(job: Job, choice: Method, maxExtraLength = 0): Problem[] {
  const { method = 'branch-and-price' } = choice;
  const problems = Object.entries(METHOD_CHOICES).flatMap(([field, choices]): Problem[] => {
    const text = choice[field as keyof Method];
    if (text === undefined) return [];
    if (!choices.some((word) => word === text))
      return [{ code: 'notAChoice', field, params: { text: String(text), choices: choices.join(', ') } }];
    if (field === 'method' || method === 'branch-and-price') return [];
    return [{ code: 'partOfOtherMethod', params: { part: field, method } }];
  });
  if (maxExtraLength > 0 && method !== 'branch-and-price')
    problems.push({ code: 'partOfOtherMethod', params: { part: 'max extra length', method } });
  const count = method === 'compact' ? compactPieces(reduceJob(job).instance) : 0;
  if (count > COMPACT_PIECE_LIMIT)
    problems.push({ code: 'tooLargeForCompact', params: { count, limit: COMPACT_PIECE_LIMIT } });
  return problems;
}
