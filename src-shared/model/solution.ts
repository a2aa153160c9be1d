import type { Job, Roll } from './job.ts';
import type { AnyRoll } from './materials.ts';
import type { Plan, RollShare, RollUse, Standing } from './plan.ts';
import type { Problem } from './problem.ts';

/** What becomes of the rolls that are opened. Lengths are in the job's unit: `opened` = what is cut + `kept` + `scrap`. */
export interface RollEnds {
  /** A roll without an end counts for what is cut from it. */
  opened: number;
  /** The ends that go back to the rack, being at least `keepFrom` long, and those that are too short. */
  kept: number;
  scrap: number;
  keepFrom: number;
  scrapCost?: number;
  /** As in the totals, but with the scrap as waste. These are the figures to show. */
  wasteArea: number;
  usePercent: number;
  wastePercent: number;
}

export interface PlanTotals {
  /** In the job's unit, with the lead trim of every roll. */
  length: number;
  /** The length that is paid for: no offcuts, and each roll rounded up to the step in which it is sold. */
  toBuy: number;
  /** What `toBuy` weighs, where its rolls have a grammage. */
  kilograms?: number;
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
  /** Where any roll or offcut that is cut from has an end. */
  ends?: RollEnds;
  patterns: number;
  levels: number;
  pieces: number;
  /** How many of the pieces are more than was ordered. */
  overRun: number;
  /** The lead trim is a first-stage cut, and an edge trim a second-stage one. */
  cuts: { first: number; second: number; third: number; trim: number; total: number };
}

/** One roll or offcut as it is put on the machine, or `repeat` rolls that are cut alike. */
export interface OpenedRoll extends RollUse {
  /** That of the first of them, from 1 in the cutting order of the whole job. */
  number: number;
  /** Before it is cut, where it has an end. */
  length?: number;
  /** What becomes of `left`, where anything is left. */
  end?: 'keep' | 'scrap';
}

/** What a plan takes from one roll, part roll or offcut. */
export interface SourceUse {
  /** A stock entry has its `id`. */
  roll: AnyRoll;
  /** Indexes in the plan's levels. */
  levels: number[];
  /** Where its rolls end: how those levels are shared among them. */
  rolls?: RollShare;
  /** In cutting order. Every source has at least one, also where its roll has no end. */
  opened: OpenedRoll[];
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
  /** How much longer it is than the first choice; with a choice of rolls, how much more area or cost. */
  extraPercent: number;
  knifeMoves: number;
  patterns: number;
  cost?: number;
}

/** The order on one of the rolls that were compared. */
export interface RankedRoll extends Solution {
  /** The roll's place among those that were given. */
  index: number;
  /** Square metres of roll used, offcuts aside. */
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

/** What a plan takes, to be held against another. */
export interface Usage {
  length: number;
  /** Square metres of roll, offcuts aside. */
  area: number;
  cost?: number;
}

/** What the orders of a combined job take when each is cut by itself, with its own lead trim. */
export interface CutApart extends Usage {
  /** Proved: cutting them apart takes at least this length. */
  lowerBound: number;
  /** Each order's plan is the best for what the orders before it leave. */
  isProved: boolean;
  orders: (Usage & { order: string })[];
}
