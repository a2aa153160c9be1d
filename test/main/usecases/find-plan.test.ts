import { describe, expect, it } from 'vitest';
import { forkLauncher } from '../../../src-main/runner/fork-launcher.ts';
import { findPlan } from '../../../src-main/usecases/solving/find-plan.ts';
import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { gapPercent } from '../../../src-shared/model/plan.ts';
import { lettered, nextFitPlan } from '../../support/shop-jobs.ts';
import { seededJob, solved } from '../solver/run-solver.ts';

const NO_LIMIT = 1000;
const hard = seededJob(1, { lines: 200, quantity: 4, rollWidth: 3200 });

function countingLauncher() {
  const launch = () => {
    const solver = forkLauncher();
    launch.gone.push(new Promise((resolve) => solver.onExit(resolve)));
    return solver;
  };
  return Object.assign(launch, { gone: [] });
}

describe('a solve', () => {
  it('proves the same length in three processes as in one, and ends them all', async () => {
    const job = seededJob(5, { lines: 24, quantity: 3000 });
    const launch = countingLauncher();
    const { plan, ending } = await findPlan(job, { threads: 3, timeLimit: NO_LIMIT, launch });
    expect(ending).toBe('proved');
    expect(plan.length).toBe(solved(job).plan.length);
    await Promise.all(launch.gone);
  });

  it('gives the same plan every time on one thread', async () => {
    const job = seededJob(6, { lines: 22, quantity: 300 });
    const [first, second] = await Promise.all([1, 2].map(() => findPlan(job, { threads: 1, timeLimit: NO_LIMIT })));
    expect(first.ending).toBe('proved');
    expect(second.plan).toEqual(first.plan);
  });

  it('streams checked plans that never get worse, and keeps the best when stopped', async () => {
    const stop = new AbortController();
    const plans = [];
    const onProgress = ({ plan }) => plans.push(plan) >= 3 && stop.abort();
    const { plan, ending } = await findPlan(hard, {
      timeLimit: NO_LIMIT,
      signal: stop.signal,
      onProgress,
      launch: forkLauncher,
    });
    expect(ending).toBe('stopped');
    expect(plan.status).toBe('feasible');
    for (const [index, next] of [...plans.slice(1), plan].entries()) {
      expect(checkPlan(hard, next)).toEqual([]);
      expect(next.length).toBeLessThanOrEqual(plans[index].length);
      expect(next.lowerBound).toBeGreaterThanOrEqual(plans[index].lowerBound);
    }
  });

  it('gives a plan even if it has no time at all', async () => {
    const { plan, ending } = await findPlan(hard, { timeLimit: 0.001, launch: forkLauncher });
    expect(ending).toBe('timeLimit');
    expect(checkPlan(hard, plan)).toEqual([]);
    expect(plan.lowerBound).toBeGreaterThan(0);
  });

  it('ends by itself once the plan is good enough', async () => {
    const goodEnough = { afterSeconds: 0, gapPercent: 5 };
    const { plan, ending } = await findPlan(hard, { timeLimit: NO_LIMIT, threads: 1, goodEnough });
    expect(ending).toBe('goodEnough');
    expect(gapPercent(plan)).toBeLessThan(5);
  });

  it('does not believe the bound of the plan that it goes on from', async () => {
    const job = lettered(10, [
      [6, 5],
      [6, 4],
      [4, 3],
      [4, 2],
    ]);
    const poor = nextFitPlan(job);
    const { plan } = await findPlan(job, { startFrom: { ...poor, lowerBound: poor.length, status: 'optimal' } });
    expect([poor.length, plan.length, plan.status]).toEqual([11, 9, 'optimal']);
  });

  it('shares equal pieces among their order lines again', async () => {
    const job = lettered(100, [
      [30, 20, 7],
      [30, 20, 5],
      [20, 30, 6, { rotate: true }],
    ]);
    const { plan } = await findPlan(job);
    expect(checkPlan(job, plan)).toEqual([]);
    expect(plan).toMatchObject({ status: 'optimal', length: 120 });
  });
});
