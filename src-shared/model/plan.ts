import { fromExact, toExact } from './exact.ts';
import type { Job } from './job.ts';

export interface LevelPiece {
  id: string;
  count: number;
  rotated: boolean;
}

/** A pattern and how often it is cut. Its pieces are listed from the roll's edge. */
export interface Level {
  length: number;
  repeat: number;
  pieces: LevelPiece[];
}

/** Sizes are in the job's unit, and levels are in cutting order. */
export interface Plan {
  status: 'optimal' | 'feasible';
  length: number;
  /** Proved: no plan for the job is shorter. */
  lowerBound: number;
  levels: Level[];
}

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
