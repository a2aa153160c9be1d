import { fromExact, toExact } from '../../src-shared/model/exact.ts';
import type { Job, StockEntry } from '../../src-shared/model/job.ts';
import { makePlan } from '../../src-shared/model/plan.ts';
import type { Result } from '../../src-shared/model/problem.ts';
import type { CutApart } from '../../src-shared/model/solution.ts';
import { ordersApart } from '../../src-shared/parse/combine-jobs.ts';
import { usageOf } from '../../src-shared/text/saving.ts';
import { solve, type Solved, type SolveOptions } from './solve.ts';
import { timeShares } from './solving/time-shares.ts';

/** An entry that is used up stays, too short for any piece, since it may decide the panels, the grain and the aim. */
const SPENT = 0.001;

function stockAfter(stock: readonly StockEntry[], earlier: readonly Solved[]): StockEntry[] {
  const uses = earlier.flatMap(({ materials }) => materials).flatMap(({ sources }) => sources);
  return stock.map((entry) => {
    if (entry.length === undefined) return entry;
    const taken = uses.reduce((sum, { roll, totals }) => sum + (roll.id === entry.id ? toExact(totals.length) : 0), 0);
    return { ...entry, length: Math.max(SPENT, fromExact(toExact(entry.length) - taken)) };
  });
}

function cutApart(each: readonly Solved[]): CutApart {
  const total = (figure: 'length' | 'lowerBound'): number =>
    fromExact(each.reduce((sum, { plan }) => sum + BigInt(toExact(plan[figure])), 0n));
  const orders = each.map((solved) => ({ order: solved.job.name ?? '', ...usageOf(solved) }));
  const isPriced = orders.every(({ cost }) => cost !== undefined);
  return {
    length: total('length'),
    lowerBound: total('lowerBound'),
    area: orders.reduce((sum, { area }) => sum + area, 0),
    cost: isPriced ? orders.reduce((sum, { cost }) => sum + cost!, 0) : undefined,
    isProved: each.every(({ plan }) => plan.status === 'optimal'),
    orders,
  };
}

/**
 * Solves each order of a combined job by itself, from what the orders before it leave, and then all together, which
 * therefore never takes more roll.
 */
export async function solveCombined(
  job: Job,
  options: SolveOptions = {},
  onSearchedTogether = options.onSearched,
): Promise<Result<Solved & { apart: CutApart }>> {
  const secondsFor = timeShares(options.timeLimit);
  const orders = ordersApart(job);
  const each: Solved[] = [];
  for (const order of orders) {
    // The orders apart share half of the time.
    const inTime = (): SolveOptions => ({ ...options, timeLimit: secondsFor(1 / (2 * orders.length - each.length)) });
    let solved = await solve({ ...order, stock: order.stock && stockAfter(order.stock, each) }, inTime());
    // Together they may yet fit a stock that runs out when they are cut apart.
    if (!solved.ok && each.length > 0) solved = await solve(order, inTime());
    if (!solved.ok) return solved;
    each.push(solved.value);
  }
  const plan = makePlan(
    job,
    each.flatMap(({ plan: { levels } }) => levels),
  );
  const together = await solve(job, {
    ...options,
    timeLimit: secondsFor(1),
    earlier: { job, plan },
    onSearched: onSearchedTogether,
  });
  return together.ok ? { ok: true, value: { ...together.value, apart: cutApart(each) } } : together;
}
