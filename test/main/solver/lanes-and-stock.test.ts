import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { areaBound } from '../../../src-main/solver/area-bound.ts';
import { EnumeratedSearch } from '../../../src-main/solver/enumeration/enumerated-search.ts';
import { Kernels } from '../../../src-main/solver/kernels/kernels.ts';
import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { aimOf } from '../../../src-shared/model/plan.ts';
import { blindIncumbent, boundOfTree, finalBound } from './blind-search.ts';
import { bestByBruteForce } from './brute-force-stock.ts';
import { solved } from './run-solver.ts';
import { stockJobs } from './stock-jobs.ts';

const RUNS = 80;

function expectProvedBest(job) {
  const { plan, instance, incumbent } = solved(job);
  expect(checkPlan(job, plan)).toEqual([]);
  expect(aimOf(plan).value / (bestByBruteForce(job) || 1)).toBeCloseTo(aimOf(plan).value && 1, 11);
  expect(plan.status).toBe('optimal');
  expect(areaBound(instance)).toBeLessThanOrEqual(incumbent.length);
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
        expect(boundOfTree(instance, optimum)).toBe(optimum);
      }),
      { seed: 21, numRuns: RUNS },
    );
  });
});

describe('with every plan withheld from the enumerated search of stacked lanes', () => {
  const boundOf = (instance, optimum) =>
    finalBound(new EnumeratedSearch(new Kernels(), instance, blindIncumbent(instance, optimum + 1)), optimum);

  it('reaches exactly the optimum of tiny jobs', async () => {
    await fc.assert(
      fc.property(stockJobs({ stackings: ['same'] }), (job) => {
        const { instance, optimum } = expectProvedBest(job);
        expect(boundOf(instance, optimum)).toBe(optimum);
      }),
      { seed: 22, numRuns: RUNS },
    );
  });
});
