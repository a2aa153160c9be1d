// A solution in the form that the command line's JSON and the library give.
import type { Unit } from '../../src-shared/model/job.ts';
import type { Plan, RollShare } from '../../src-shared/model/plan.ts';
import type { Result } from '../../src-shared/model/problem.ts';
import type { Shortage, Shortfall } from '../../src-shared/model/shortage.ts';
import type { RollEnds, Solution } from '../../src-shared/model/solution.ts';
import type { SearchRecord } from '../usecases/solving/search-record.ts';

export const MOST_THREADS = 256;

export interface StatedPlan extends Plan, SearchRecord {
  /** The unit of the plan's sizes. */
  unit: Unit;
  /** How the levels are shared among rolls, where the job's rolls end. */
  rolls?: RollShare;
  /** What is opened, kept and scrapped, where any roll or offcut has an end. */
  ends?: RollEnds;
  /** What is paid, where every roll that is bought has a price. */
  cost?: number;
  /** What is taken from each roll, part roll and offcut, in cutting order, where `length` does not say it all. */
  shoppingList?: {
    material?: string;
    stock?: string;
    width: number;
    length: number;
    toBuy: number;
    cost?: number;
    rolls?: RollShare;
    ends?: RollEnds;
  }[];
}

/** The answer where the stock is not enough. */
export interface StatedShortage {
  status: 'short';
  unit: Unit;
  short: Shortfall[];
  /** What can be cut now. */
  now?: StatedPlan;
}

function shoppingList({ materials, rolls: onlyShare, totals: all }: Solution): StatedPlan['shoppingList'] {
  if (materials.length === 1 && materials[0].sources.length === 1 && all.toBuy === all.length) return undefined;
  return materials.flatMap(({ material, sources }) =>
    sources.map(({ roll: { id: stock, width }, totals: { length, toBuy, cost, ends }, rolls }) =>
      present({
        material: material || undefined,
        stock,
        width,
        length,
        toBuy,
        cost,
        rolls: onlyShare ? undefined : rolls,
        ends,
      }),
    ),
  );
}

function present<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

/** Levels that no roll can hold make the job bad input. */
export function statedPlan(solved: Solution & SearchRecord): Result<StatedPlan> {
  const { job, plan, rolls, rollFault, firstFitInstead, stats, tree } = solved;
  if (rollFault) return { ok: false, problems: [rollFault] };
  const more = present({
    cost: solved.totals.cost,
    firstFitInstead,
    stats,
    tree,
    rolls,
    ends: solved.totals.ends,
    shoppingList: shoppingList(solved),
  });
  return { ok: true, value: { ...plan, unit: job.unit, ...more } };
}

export function statedShortage({ materials, now }: Shortage, unit: Unit): StatedShortage {
  const stated = now && statedPlan(now);
  return present({ status: 'short' as const, unit, short: materials, now: stated?.ok ? stated.value : undefined });
}
