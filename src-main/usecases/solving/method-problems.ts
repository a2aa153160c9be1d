import { cutListsOf } from '../../../src-shared/model/cut-list.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import { COMPACT_PIECE_LIMIT, compactPieces } from '../../solver/classical/compact.ts';
import { isPlain } from '../../solver/instance.ts';
import { reduceList } from '../../planning/reduction.ts';
import type { MethodRequest } from './search-record.ts';

const OF_BRANCH_AND_PRICE = ['start', 'lp', 'pricing', 'columns', 'branching', 'tree'] as const;
const CLASSICAL_OR_RECORDED = [...OF_BRANCH_AND_PRICE, 'stats'] as const;

/** Why the job cannot be solved as requested; nothing where it can. */
export function methodProblems(job: Job, request: MethodRequest, maxExtraLength = 0): Problem[] {
  const { method = 'branch-and-price' } = request;
  const lists = cutListsOf(job);
  if (lists.length > 1 && (request.stats || request.tree)) return [{ code: 'recordOfOneMaterial' }];
  const lacking = lists.map((list) => reduceList(list).instance).find((instance) => !isPlain(instance));
  const chosen = [
    request.method !== 'branch-and-price' && request.method,
    ...CLASSICAL_OR_RECORDED.filter((part) => request[part]),
  ].find(Boolean);
  if (lacking && chosen)
    return [
      { code: lacking.stacking === 'none' ? 'methodNeedsOneRoll' : 'methodCannotStack', params: { method: chosen } },
    ];
  if (method === 'branch-and-price') return [];
  const parts = [...OF_BRANCH_AND_PRICE.filter((part) => request[part]), ...(maxExtraLength ? ['extra length'] : [])];
  const problems = parts.map((part): Problem => ({ code: 'partOfOtherMethod', params: { part, method } }));
  const count = method === 'compact' ? Math.max(...lists.map((list) => compactPieces(reduceList(list).instance))) : 0;
  if (count > COMPACT_PIECE_LIMIT)
    problems.push({ code: 'tooLargeForCompact', params: { count, limit: COMPACT_PIECE_LIMIT } });
  return problems;
}
