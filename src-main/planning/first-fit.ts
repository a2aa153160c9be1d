import { cutListsOf } from '../../src-shared/model/cut-list.ts';
import type { Job } from '../../src-shared/model/job.ts';
import { joinPlans } from '../../src-shared/model/plan.ts';
import { reduceList, toPlan } from './reduction.ts';
import { decreasingHeight } from '../solver/classical/level-heuristics.ts';

/** The roll that the job takes when each piece, the longest first, goes into the first level with room for it. */
export function firstFitLength(job: Job): number {
  const lists = cutListsOf(job);
  const parts = lists.map(reduceList).map((each) => toPlan(each, decreasingHeight(each.instance, 'ffdh'), 0));
  return joinPlans(lists, parts).length;
}
