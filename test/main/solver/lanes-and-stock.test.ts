import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { areaBound } from '../../../src-main/solver/area-bound.ts';
import { Kernels } from '../../../src-main/solver/kernels/kernels.ts';
import { slitBound } from '../../../src-main/solver/relaxation/slit-bound.ts';
import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { aimOf } from '../../../src-shared/model/plan.ts';
import { boundOfBranchAndCut, boundOfTree, boundWithCuts } from './blind-search.ts';
import { bestByBruteForce } from './brute-force-stock.ts';
import { seededJob, solved } from './run-solver.ts';
import { stockJobs } from './stock-jobs.ts';

const RUNS = 80;

function resultOf(work) {
  for (let turn = work.next(); ; turn = work.next()) if (turn.done) return turn.value;
}

function expectProvedBest(job) {
  const { plan, instance, incumbent } = solved(job);
  expect(checkPlan(job, plan)).toEqual([]);
  expect(aimOf(plan).value / (bestByBruteForce(job) || 1)).toBeCloseTo(aimOf(plan).value && 1, 11);
  expect(plan.status).toBe('optimal');
  expect(areaBound(instance)).toBeLessThanOrEqual(incumbent.length);
  const known = incumbent.packing.map(({ pattern }) => pattern);
  expect(resultOf(slitBound(new Kernels(), instance, known))).toBeLessThanOrEqual(incumbent.length);
  return { instance, optimum: incumbent.length };
}

describe.each([
  ['copies of one line in a lane', { stackings: ['same'] }],
  ['any pieces in a lane', { stackings: ['mixed'] }],
  ['several rolls and offcuts', { stackings: ['none'], entries: 3 }],
  ['lanes on several rolls and offcuts', { stackings: ['same', 'mixed'], entries: 3 }],
])('with %s', (_, kind) => {
  it('finds and proves the best plan, and the tree alone reaches its bound with every plan withheld', async () => {
    await fc.assert(
      fc.property(stockJobs(kind), (job) => {
        const { instance, optimum } = expectProvedBest(job);
        expect([boundOfTree(instance, optimum), boundWithCuts(instance, optimum)]).toEqual([optimum, optimum]);
      }),
      { seed: 21, numRuns: RUNS },
    );
  });
});

describe('with every plan withheld from the branch-and-cut of stacked lanes', () => {
  it('reaches exactly the optimum of tiny jobs', async () => {
    await fc.assert(
      fc.property(stockJobs({ stackings: ['same'] }), (job) => {
        const { instance, optimum } = expectProvedBest(job);
        expect(boundOfBranchAndCut(instance, optimum)).toBe(optimum);
      }),
      { seed: 22, numRuns: RUNS },
    );
  });

  it.each([
    ['small quantities', { lines: 7, quantity: 6, machine: { stacking: 'same' } }],
    ['large quantities', { lines: 6, quantity: 3000, machine: { stacking: 'same' } }],
    ['three knives', { lines: 7, quantity: 100, machine: { stacking: 'same', maxPiecesPerLevel: 3 } }],
  ])('reaches exactly the length of a checked plan, with %s', (_, kind) => {
    for (let seed = 0; seed < 8; seed++) {
      const { instance, incumbent } = solved(seededJob(seed, kind));
      expect(boundOfBranchAndCut(instance, incumbent.length), `seed ${seed}`).toBe(incumbent.length);
    }
  });
});
