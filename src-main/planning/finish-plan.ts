import type { Job } from '../../src-shared/job.ts';
import { makePlan, type Plan } from '../../src-shared/plan.ts';
import { alignKnives } from './align-knives.ts';
import { cuttingOrder } from './cutting-order.ts';
import { rulesOf, toLevels, toSetUps } from './draft.ts';

export interface FinishOptions {
  /** How much more roll, in percent, may be spent on fewer patterns. */
  maxExtraLength?: number;
  /** Asked every few milliseconds. Once it says yes, the best plan so far is put in order and returned. */
  shouldStop?: () => boolean;
}

/** Makes a sound plan easier to cut. Unless it is stopped, the same input always gives the same plan. */
export function finishPlan(job: Job, plan: Plan, { shouldStop = () => false }: FinishOptions = {}): Plan {
  const rules = rulesOf(job);
  const setUps = toSetUps(job, rules, plan.levels);
  const ordered = alignKnives(cuttingOrder(setUps, rules.lines.length, shouldStop));
  return makePlan(job, toLevels(job, ordered), plan.lowerBound);
}
