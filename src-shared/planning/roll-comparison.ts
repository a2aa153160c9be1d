import type { Job, Roll } from '../model/job.ts';
import type { Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';

export interface RankedRoll {
  /** The roll's place among those that were given. */
  index: number;
  /** The order on this roll. */
  job: Job;
  plan: Plan;
  /** Square metres of roll used. */
  area: number;
  cost?: number;
}

export interface RollComparison {
  /** By cost when every roll that fits has a price in one currency. */
  rankedBy: 'cost' | 'area';
  /** The best first. */
  ranked: RankedRoll[];
  /** The rolls from which the order cannot be cut, and why. */
  unfit: { index: number; roll: Roll; problems: Problem[] }[];
}
