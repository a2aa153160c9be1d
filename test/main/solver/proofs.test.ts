// A false bound goes unseen whenever a heuristic has found the best plan first. So here no plan is ever taken, and
// each search alone must bring its bound up to the optimum and no further.
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cutListsOf } from '../../../src-shared/model/cut-list.ts';
import { reduceList } from '../../../src-main/planning/reduction.ts';
import { areaBound } from '../../../src-main/solver/area-bound.ts';
import { certainLevels } from '../../../src-main/solver/certain-levels.ts';
import { searchBeside } from '../../../src-main/solver/loop/beside.ts';
import { solve } from '../../../src-main/solver/loop/solve.ts';
import { wasteBound } from '../../../src-main/solver/waste-bound.ts';
import { firstFit } from '../../../src-main/solver/heuristics/first-fit.ts';
import { Kernels } from '../../../src-main/solver/kernels/kernels.ts';
import { EnumeratedSearch } from '../../../src-main/solver/enumeration/enumerated-search.ts';
import { DenseSimplex } from '../../../src-main/solver/master/dense-simplex.ts';
import { seededRandom } from '../../../src-main/solver/random.ts';
import { Incumbent } from '../../../src-main/solver/incumbent.ts';
import { shopJobs, validJob } from '../../support/shop-jobs.ts';
import { withOptimum } from './brute-force.ts';
import {
  blindIncumbent,
  boundAfterRestart,
  boundOfBranchAndCut,
  boundOfTree,
  boundWithCuts,
  finalBound,
  optimumWithoutCuts,
  plantedTree,
} from './blind-search.ts';
import { ALONE, drive, seededJob, solved } from './run-solver.ts';

const boundOfEnumeration = (instance, optimum) =>
  finalBound(new EnumeratedSearch(new Kernels(), instance, blindIncumbent(instance, optimum + 1)), optimum);

const tinyJobs = shopJobs({ lines: 5, quantity: 4 }).map(withOptimum);

describe.each([
  ['the tree', boundOfTree],
  ['the branch-and-cut', boundOfBranchAndCut],
  ['the tree with cuts', boundWithCuts],
  ['the enumerated search', boundOfEnumeration],
])('with no plan to lean on, %s', (_, boundOf) => {
  it('reaches exactly the optimum of tiny jobs', async () => {
    await fc.assert(
      fc.property(tinyJobs, ({ instance, optimum }) => void expect(boundOf(instance, optimum)).toBe(optimum)),
      { seed: 11, numRuns: 400 },
    );
  });

  it.each([
    ['small quantities', { lines: 10, quantity: 6 }],
    ['large quantities', { lines: 8, quantity: 5000 }],
    ['three knives', { lines: 9, quantity: 200, machine: { maxPiecesPerLevel: 3 } }],
    ['exact levels', { lines: 12, quantity: 200, step: 100, machine: { exactLevels: true } }],
  ])('reaches exactly the length of a checked plan, with %s', (_, kind) => {
    for (let seed = 0; seed < 15; seed++) {
      const { instance, incumbent } = solved(seededJob(seed, kind));
      expect(boundOf(instance, incumbent.length), `seed ${seed}`).toBe(incumbent.length);
    }
  });
});

it('has an area bound that never passes the optimum', async () => {
  await fc.assert(
    fc.property(tinyJobs, ({ instance, optimum }) => areaBound(instance) <= optimum),
    { seed: 12, numRuns: 600 },
  );
});

it('finds cuts, with and without lanes, that keep the optimum', () => {
  for (const stacking of ['none', 'same', 'mixed']) {
    const tally = { cuts: 0, onCounts: 0 };
    for (let seed = 0; seed < 10; seed++) {
      const { instance, incumbent } = solved(seededJob(seed, { lines: 7, quantity: 5, machine: { stacking } }));
      expect(boundWithCuts(instance, incumbent.length, tally), `${stacking} ${seed}`).toBe(incumbent.length);
    }
    expect(tally.cuts, stacking).toBeGreaterThan(0);
  }
});

it('keeps the optimum of a tree without cuts, with cuts on the counts and after a restart', () => {
  const tally = { cuts: 0, onCounts: 0, restarts: 0 };
  for (let seed = 0; seed < 20; seed++) {
    const { instance } = reduceList(cutListsOf(seededJob(seed, { lines: 14, quantity: 3 }))[0]);
    const optimum = optimumWithoutCuts(instance);
    expect(boundWithCuts(instance, optimum, tally), `seed ${seed}`).toBe(optimum);
    expect(boundAfterRestart(instance, optimum, tally), `seed ${seed}`).toBe(optimum);
  }
  expect(tally.restarts).toBeGreaterThan(5);
  expect(tally.onCounts).toBeGreaterThan(20);
});

/** Few sizes, so that pieces often fill the roll together, or leave a gap that none fits. */
const coarseJobs = fc
  .record({
    roll: fc.record({ width: fc.integer({ min: 9, max: 12 }) }),
    machine: fc.record(
      { maxPiecesPerLevel: fc.integer({ min: 1, max: 5 }), exactLevels: fc.boolean() },
      { requiredKeys: [] },
    ),
    pieces: fc.array(
      fc.record({
        width: fc.integer({ min: 2, max: 9 }),
        length: fc.integer({ min: 3, max: 6 }),
        quantity: fc.integer({ min: 1, max: 3 }),
        rotate: fc.integer({ min: 0, max: 9 }).map((tenth) => tenth === 5),
      }),
      { minLength: 2, maxLength: 6, size: 'max' },
    ),
  })
  .map(validJob)
  .map(withOptimum);

it('has a waste bound that is often above the area bound, and never above the optimum', async () => {
  let above = 0;
  await fc.assert(
    fc.property(coarseJobs, ({ instance, optimum }) => {
      above += Number(wasteBound(instance) > areaBound(instance));
      return wasteBound(instance) <= optimum;
    }),
    { seed: 14, numRuns: 800 },
  );
  expect(above).toBeGreaterThan(10);
});

it('proves the same optimum beside the levels that it takes for certain', async () => {
  let pairs = 0;
  await fc.assert(
    fc.property(coarseJobs, ({ instance, optimum }) => {
      const fixed = certainLevels(instance);
      const incumbent = new Incumbent(instance);
      drive(searchBeside(fixed, instance, incumbent, (part, own) => solve(part, own, ALONE)));
      pairs += fixed.filter(({ pattern }) => pattern.pieces.length > 2).length;
      expect([incumbent.length, incumbent.dualBound]).toEqual([optimum, optimum]);
    }),
    { seed: 15, numRuns: 600 },
  );
  expect(pairs).toBeGreaterThan(30);
});

it('keeps its bounds true when the LP gives wrong duals', async () => {
  const random = seededRandom(13);
  class Faulty extends DenseSimplex {
    duals() {
      return super.duals().map((dual) => (random() < 0.02 ? dual + random() - 0.3 : dual));
    }
  }
  await fc.assert(
    fc.property(tinyJobs, ({ instance, optimum }) => {
      const kernels = new Kernels();
      const tree = plantedTree(instance, optimum + 5, { lp: (settings) => new Faulty(kernels, settings) }, kernels);
      expect(finalBound(tree, 0)).toBeLessThanOrEqual(optimum);
    }),
    { seed: 13, numRuns: 300 },
  );
});

it('withdraws a bound that a plan refutes, and reports the fault', () => {
  const { instance } = reduceList(cutListsOf(seededJob(0, { lines: 5, quantity: 3 }))[0]);
  const incumbent = Object.assign(new Incumbent(instance), { dualBound: 1e9 });
  expect(() => incumbent.offer(firstFit(instance))).toThrow('below its own bound');
  expect([incumbent.dualBound, incumbent.proved]).toEqual([0, false]);
});
