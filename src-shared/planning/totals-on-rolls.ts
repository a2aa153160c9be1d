import type { Job } from '../model/job.ts';
import { planTotals, type PlanTotals } from '../layout/totals.ts';
import type { Plan } from '../model/plan.ts';
import type { RollShare } from '../model/roll-share.ts';
import { hasRollEnds, shareAmongRolls } from './share-rolls.ts';

export function countRolls(share: RollShare | undefined): number {
  return share?.rolls.reduce((count, roll) => count + roll.repeat, 0) ?? 1;
}

/** A plan's totals, with the lead trim of every roll. */
export function totalsOnRolls(job: Job, plan: Plan): PlanTotals {
  const shared = hasRollEnds(job) ? shareAmongRolls(job, plan) : undefined;
  return planTotals(job, plan, countRolls(shared?.ok ? shared.value : undefined));
}
