import type { Job } from '../../src-shared/model/job.ts';
import { reduceJob, toPlan } from './reduction.ts';
import { decreasingHeight } from '../solver/classical/level-heuristics.ts';

/** The roll that the job takes when each piece, the longest first, goes into the first level with room for it. */
export function firstFitLength(job: Job): number {
  const reduction = reduceJob(job);
  return toPlan(reduction, decreasingHeight(reduction.instance, 'ffdh'), 0).length;
}
