import { fromExact, toExact } from '../../src-shared/model/exact.ts';
import type { Job } from '../../src-shared/model/job.ts';
import { makePlan } from '../../src-shared/model/plan.ts';
import type { Result } from '../../src-shared/model/problem.ts';
import type { CutApart } from '../../src-shared/model/solution.ts';
import { ordersApart } from '../../src-shared/parse/combine-jobs.ts';
import { solve, type Solved, type SolveOptions } from './solve.ts';
import { timeShares } from './solving/time-shares.ts';

/** Solves each order of a combined job by itself, and then all together, which therefore never takes more roll. */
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
    const solved = await solve(order, { ...options, timeLimit: secondsFor(1 / (2 * orders.length - each.length)) });
    if (!solved.ok) return solved;
    each.push(solved.value);
  }
  const total = (figure: 'length' | 'lowerBound'): number =>
    fromExact(each.reduce((sum, { plan }) => sum + BigInt(toExact(plan[figure])), 0n));
  const apart = {
    length: total('length'),
    lowerBound: total('lowerBound'),
    orders: each.map(({ job: { name = '' }, plan }) => ({ order: name, length: plan.length })),
  };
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
  return together.ok ? { ok: true, value: { ...together.value, apart } } : together;
}
