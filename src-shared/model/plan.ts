import { fromExact, toExact } from './exact.ts';
import type { Job } from './job.ts';
import type { Level, Plan, RollShare } from './plan-schema.ts';

export type * from './plan-schema.ts';

/** The roll that the levels use, with kerf and lead trim, in millionths of the job's unit. */
export function exactLength(job: Job, levels: readonly Level[]): bigint {
  const kerf = toExact(job.kerf);
  return levels.reduce(
    (total, level) => total + BigInt(level.repeat) * BigInt(toExact(level.length) + kerf),
    BigInt(toExact(job.roll.leadTrim)),
  );
}

export function makePlan(job: Job, levels: Level[], lowerBound: number): Plan {
  const length = fromExact(exactLength(job, levels));
  return { status: lowerBound === length ? 'optimal' : 'feasible', length, lowerBound, levels };
}

/** The share of the plan's length that a better plan could save at most. */
export function gapPercent(plan: Plan): number {
  return (100 * (plan.length - plan.lowerBound)) / plan.length;
}

/** For what the number of new rolls is proved to be the fewest. */
export function rollProof(share: RollShare): 'anyPlan' | 'theseLevels' | 'none' {
  if (share.newRolls === share.anyPlanBound) return 'anyPlan';
  return share.newRolls === share.newRollsBound ? 'theseLevels' : 'none';
}
