import { cutListsOf } from '../../src-shared/model/cut-list.ts';
import type { Job } from '../../src-shared/model/job.ts';
import { joinPlans } from '../../src-shared/model/plan.ts';
import { toPlan } from './packed-plan.ts';
import { reduceList } from './reduction.ts';
import { decreasingHeight } from '../solver/classical/level-heuristics.ts';
import { firstFit } from '../solver/heuristics/first-fit.ts';
import { hasOneRoll } from '../solver/instance.ts';

/**
 * The roll that the job takes when each piece, the longest first, goes into the first level with room for it. There is
 * no answer if the stock runs out that way.
 */
export function firstFitLength(job: Job): number | undefined {
  const lists = cutListsOf(job);
  const parts = lists.map(reduceList).flatMap((reduction) => {
    const { instance } = reduction;
    const packing = hasOneRoll(instance) ? decreasingHeight(instance, 'ffdh') : firstFit(instance);
    return packing ? toPlan(reduction, packing, 0) : [];
  });
  return parts.length === lists.length ? joinPlans(lists, parts).length : undefined;
}
