import { expect, it } from 'vitest';
import { cutListsOf } from '../../../src-shared/model/cut-list.ts';
import { toPlan } from '../../../src-main/planning/packed-plan.ts';
import { reduceList } from '../../../src-main/planning/reduction.ts';
import { Incumbent } from '../../../src-main/solver/incumbent.ts';
import { OpenNodes } from '../../../src-main/solver/search/open-nodes.ts';
import { solve } from '../../../src-main/solver/loop/solve.ts';
import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { gapPercent } from '../../../src-shared/model/plan.ts';
import { validJob } from '../../support/shop-jobs.ts';
import { ALONE, drive, seededJob, solved } from './run-solver.ts';

function planAfterPackings(job, count) {
  const reduction = reduceList(cutListsOf(job)[0]);
  let packings = 0;
  const incumbent = new Incumbent(reduction.instance, { betterPacking: () => packings++ });
  drive(solve(reduction.instance, incumbent, ALONE), () => packings < count || incumbent.dualBound === 0);
  return toPlan(reduction, incumbent.packing, incumbent.dualBound);
}

it('proves an order with every quantity ten thousand times as large', () => {
  const small = seededJob(1, { lines: 12, quantity: 500 });
  const large = { ...small, pieces: small.pieces.map((piece) => ({ ...piece, quantity: 10_000 * piece.quantity })) };
  const { plan } = solved(large);
  expect(checkPlan(large, plan)).toEqual([]);
  expect(plan.status).toBe('optimal');
  expect(plan.length).toBeLessThanOrEqual(10_000 * solved(small).plan.length);
});

it('proves an order with sizes to 0.001 mm on a 3,200 mm roll', () => {
  const job = seededJob(2, { lines: 10, quantity: 40, rollWidth: 3200, step: 0.001 });
  const { plan } = solved(job);
  expect(checkPlan(job, plan)).toEqual([]);
  expect(plan.status).toBe('optimal');
});

it('proves a plan to the last step where that is finer than the LP can tell', () => {
  const job = seededJob(7, { lines: 4, quantity: 5_000_000, step: 0.001 });
  const { plan, incumbent } = solved(job);
  expect(incumbent.length).toBeGreaterThan(1e12);
  expect(checkPlan(job, plan)).toEqual([]);
  expect(plan.status).toBe('optimal');
});

it('opens several hundred lines of lanes in two stages and then in bands, and so beats first fit', () => {
  const job = seededJob(3, { lines: 300, quantity: 50, machine: { stacking: 'same' } });
  const [first, banded] = [1, 2].map((packings) => planAfterPackings(job, packings));
  expect(checkPlan(job, banded)).toEqual([]);
  expect(banded.length).toBeLessThan(first.length);
});

it.each(['same', 'mixed'])('plans %s lanes on a table as long as the job to within 1% of a bound', (stacking) => {
  const job = seededJob(6, { lines: 4, quantity: 4000, machine: { stacking, maxLevelLength: 1_000_000 } });
  const reduction = reduceList(cutListsOf(job)[0]);
  const incumbent = new Incumbent(reduction.instance);
  let turns = 2000;
  drive(
    solve(reduction.instance, incumbent, ALONE),
    () => turns-- > 0 && incumbent.dualBound < 0.99 * incumbent.length,
  );
  const plan = toPlan(reduction, incumbent.packing, incumbent.dualBound);
  expect(checkPlan(job, plan)).toEqual([]);
  expect(gapPercent(plan)).toBeLessThan(1);
});

it('fills many offcuts before any LP, and so beats first fit', () => {
  const stock = seededJob(8, { lines: 80, quantity: 1 }).pieces.map(({ width, length }) => ({
    width: 400 + width,
    length: 400 + length,
    offcut: true,
  }));
  const job = validJob({ ...seededJob(7, { lines: 100, quantity: 10 }), stock });
  const [first, filled] = [1, 2].map((packings) => planAfterPackings(job, packings));
  expect(checkPlan(job, filled)).toEqual([]);
  expect(filled.objective.value).toBeLessThan(0.98 * first.objective.value);
});

it('gives 5,000 lines a plan and a bound before any LP', () => {
  const job = seededJob(4, { lines: 5000, quantity: 50 });
  const plan = planAfterPackings(job, 1);
  expect(checkPlan(job, plan)).toEqual([]);
  expect(gapPercent(plan)).toBeLessThan(5);
});

it('brings a job that is too large for an LP within half a percent of its bound, where areas say little', () => {
  const job = seededJob(5, { lines: 2500, quantity: 1, rollWidth: 1000 });
  const plan = planAfterPackings(job, 2);
  expect(checkPlan(job, plan)).toEqual([]);
  expect(gapPercent(planAfterPackings(job, 1))).toBeGreaterThan(3);
  expect(gapPercent(plan)).toBeLessThan(0.5);
});

it('goes depth-first once the open nodes fill their room, and still knows the lowest bound', () => {
  const open = new OpenNodes(2);
  for (const bound of [5, 3, 2, 9]) open.push({ bound, estimate: 0 });
  expect(open.lowestBound).toBe(2);
  expect(Array.from({ length: 4 }, () => open.pop().bound)).toEqual([9, 2, 3, 5]);
});
