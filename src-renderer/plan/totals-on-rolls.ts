import type { Job } from '../../src-shared/job.ts';
import { planTotals, type PlanTotals } from '../../src-shared/layout/totals.ts';
import type { Plan } from '../../src-shared/plan.ts';
import type { RollShare } from '../../src-shared/planning/roll-share.ts';
import { hasRollEnds, shareAmongRolls } from '../../src-shared/planning/share-rolls.ts';

export function countRolls(share: RollShare | undefined): number {
  return share?.rolls.reduce((count, roll) => count + roll.repeat, 0) ?? 1;
}

/** The totals that the plan view would show, with the lead trim of every roll. */
export function totalsOnRolls(job: Job, plan: Plan): PlanTotals {
  const shared = hasRollEnds(job) ? shareAmongRolls(job, plan) : undefined;
  return planTotals(job, plan, countRolls(shared?.ok ? shared.value : undefined));
}
