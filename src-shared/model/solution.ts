import type { Job, Roll } from './job.ts';
import type { AnyRoll } from './materials.ts';
import type { Plan, RollShare, Standing } from './plan.ts';
import type { Problem } from './problem.ts';

export interface PlanTotals {
  /** In the job's unit, with the lead trim of every roll. */
  length: number;
  /** The length that is paid for: no offcuts, and each roll rounded up to the step in which it is sold. */
  toBuy: number;
  /** The three areas are in square metres. Over-run counts as pieces; trims and kerfs count as waste. */
  rollArea: number;
  pieceArea: number;
  wasteArea: number;
  usePercent: number;
  wastePercent: number;
  /** Of `toBuy`, in the price's currency; absent where a roll has no price. */
  cost?: number;
  /** Where a design repeats: how much shorter these levels would be without matching it, and what that length costs. */
  matching?: { length: number; cost?: number };
  rolls: number;
  patterns: number;
  levels: number;
  pieces: number;
  /** How many of the pieces are more than was ordered. */
  overRun: number;
  /** The lead trim is a first-stage cut, and an edge trim a second-stage one. */
  cuts: { first: number; second: number; third: number; trim: number; total: number };
}

/** What a plan takes from one roll, part roll or offcut. */
export interface SourceUse {
  /** A stock entry has its `id`. */
  roll: AnyRoll;
  /** Indexes in the plan's levels. */
  levels: number[];
  /** Where its rolls end: how those levels are shared among them. */
  rolls?: RollShare;
  totals: PlanTotals;
}

/** One line of the shopping list. */
export interface MaterialUse extends Standing {
  /** Empty where the job names none. */
  material: string;
  /** In cutting order. */
  sources: SourceUse[];
  totals: PlanTotals;
}

/** What every use case gives, and what the terminal, the window, the history and the documents all read. */
export interface Solution {
  job: Job;
  plan: Plan;
  /** In cutting order. */
  materials: MaterialUse[];
  /** That of the plan's source, where it has only one. */
  rolls?: RollShare;
  /** Why some source's levels cannot be shared among its rolls. */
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
  unfit: { index: number; roll: Roll; problems: Problem[] }[];
}

/** What the orders of a combined job take when each is cut by itself, with its own lead trim. */
export interface CutApart {
  length: number;
  /** Proved: cutting them apart takes at least this. */
  lowerBound: number;
  orders: { order: string; length: number }[];
}
