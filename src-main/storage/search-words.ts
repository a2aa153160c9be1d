import type { Job } from '../../src-shared/model/job.ts';
import { materialsOf } from '../../src-shared/model/materials.ts';

/** The distinct words of a text, without case or accents. */
export function searchWords(text: string): string[] {
  const folded = text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toUpperCase()
    .toLowerCase()
    .replaceAll('ς', 'σ');
  return [...new Set(folded.split(/[\s\p{Cc}]+/u).filter(Boolean))];
}

/** What a job can be found by. */
export function wordsOfJob(job: Job): string {
  const texts = [job.name, job.customer, job.reference, ...materialsOf(job).map(({ name }) => name)];
  return searchWords([...texts, ...job.pieces.flatMap(({ name, order }) => [name, order])].join(' ')).join(' ');
}
