import type { Job } from './job.ts';
import type { Plan, RollShare } from './plan.ts';
import type { Problem } from './problem.ts';

export interface PlanTotals {
  /** In the job's unit, with the lead trim of every roll. */
  length: number;
  /** The three areas are in square metres. Over-run counts as pieces; trims and kerfs count as waste. */
  rollArea: number;
  pieceArea: number;
  wasteArea: number;
  usePercent: number;
  wastePercent: number;
  /** In the price's currency; absent where the roll has no price. */
  cost?: number;
  rolls: number;
  patterns: number;
  levels: number;
  pieces: number;
  /** How many of the pieces are more than was ordered. */
  overRun: number;
  /** The lead trim is a first-stage cut, and an edge trim a second-stage one. */
  cuts: { first: number; second: number; trim: number; total: number };
}

/** What every use case gives, and what the terminal, the window, the history and the documents all read. */
export interface Solution {
  job: Job;
  plan: Plan;
  /** Where rolls end: how the levels are shared among them, or else why they cannot be. */
  rolls?: RollShare;
  rollFault?: Problem;
  totals: PlanTotals;
}

/** Why a search ended. */
export type Ending = 'proved' | 'timeLimit' | 'stopped' | 'goodEnough' | 'crashed' | 'hung' | 'outOfMemory';

/** What a search gives. */
export interface Searched extends Solution {
  ending: Ending;
  seconds: number;
}

/** One of the plans that the operator can choose between. */
export interface SetUpChoice extends Solution {
  /** The allowance, in percent, within which it was found. */
  maxExtraLength: number;
  /** How much longer it is than the first choice. */
  extraPercent: number;
  knifeMoves: number;
  patterns: number;
  cost?: number;
}

/** The order on one of the rolls that were compared. */
export interface RankedRoll extends Solution {
  /** The roll's place among those that were given. */
  index: number;
  /** Square metres of roll used. */
  area: number;
  cost?: number;
}

export interface RollComparison {
  /** The unit of all its sizes. */
  unit: Job['unit'];
  /** By cost when every roll that fits has a price in one currency. */
  rankedBy: 'cost' | 'area';
  /** The best first. */
  ranked: RankedRoll[];
  /** The rolls from which the order cannot be cut, and why. */
  unfit: { index: number; roll: Job['roll']; problems: Problem[] }[];
}

/** What the orders of a combined job take when each is cut by itself, with its own lead trim. */
export interface CutApart {
  length: number;
  /** Proved: cutting them apart takes at least this. */
  lowerBound: number;
  orders: { order: string; length: number }[];
}
