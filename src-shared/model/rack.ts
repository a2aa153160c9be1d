import type { Job } from './job.ts';
import type { Measure } from './units.ts';

/** What is there for a job: the length on the rack, less what other jobs have cut from it and not yet taken off. */
export function freeLength(
  { length, holds }: { length: Measure; holds: readonly { jobId: number; length: Measure }[] },
  jobId?: number,
): Measure {
  return Math.max(
    0,
    holds.reduce((left, hold) => left - (hold.jobId === jobId ? 0 : hold.length), length),
  );
}

/** Whether the job has part rolls or offcuts, which may be from the rack. */
export function hasCountedStock({ roll, stock = [] }: Job): boolean {
  return Boolean(roll?.partLengths) || stock.some(({ length, partLengths }) => length ?? partLengths);
}
