import { planTotals } from '../../../src-shared/layout/totals.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import type { Plan } from '../../../src-shared/model/plan.ts';
import type { Solution } from '../../../src-shared/model/solution.ts';
import { hasRollEnds, shareAmongRolls } from './share-rolls.ts';

/** The one place where a plan's levels are shared among rolls and its totals are added up. */
export function solutionOf(job: Job, plan: Plan): Solution {
  const shared = hasRollEnds(job) ? shareAmongRolls(job, plan) : undefined;
  if (!shared?.ok)
    return { job, plan, totals: planTotals(job, plan), ...(shared && { rollFault: shared.problems[0] }) };
  const opened = shared.value.rolls.reduce((count, { repeat }) => count + repeat, 0);
  return { job, plan, rolls: shared.value, totals: planTotals(job, plan, opened) };
}
