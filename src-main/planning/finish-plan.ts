import type { Job } from '../../src-shared/model/job.ts';
import { exactLength, makePlan, type Plan } from '../../src-shared/model/plan.ts';
import { alignKnives } from './align-knives.ts';
import { cuttingOrder } from './cutting-order.ts';
import { rulesOf, toLevels, toSetUps } from './draft.ts';
import { fewerPatterns } from './fewer-patterns/search.ts';
import { trimOverRun } from './over-run.ts';

export interface FinishOptions {
  /** How much more roll, in percent, may be spent on fewer patterns. */
  maxExtraLength?: number;
  /** Asked every few milliseconds. Once it says yes, the best plan so far is put in order and returned. */
  shouldStop?: () => boolean;
}

/** Makes a sound plan easier to cut. Unless it is stopped, the same input always gives the same plan. */
export function finishPlan(job: Job, plan: Plan, options: FinishOptions = {}): Plan {
  const { maxExtraLength = 0, shouldStop = () => false } = options;
  const rules = rulesOf(job);
  const given = toSetUps(job, rules, plan.levels);
  const length = exactLength(job, plan.levels);
  const allowance = Math.floor((Number(length) * maxExtraLength) / 100);
  const fewer = trimOverRun(rules, fewerPatterns(rules, given, allowance, shouldStop));
  // The search adds lengths as numbers, which are rounded on a plan of thousands of kilometres.
  const withinAllowance = exactLength(job, toLevels(job, fewer)) - length <= allowance;
  const ordered = alignKnives(cuttingOrder(withinAllowance ? fewer : given, rules.lines.length, shouldStop));
  return makePlan(job, toLevels(job, ordered), plan.lowerBound);
}
