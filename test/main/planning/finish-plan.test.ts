import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { alignKnives } from '../../../src-main/planning/levels/align-knives.ts';
import { cuttingOrder } from '../../../src-main/planning/levels/cutting-order.ts';
import { toLevels, toSetUps } from '../../../src-main/planning/levels/set-ups.ts';
import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { knifeMoves } from '../../../src-shared/layout/knife-moves.ts';
import { finishPlan, lettered, nextFitPlan, planOf, shopJobs, validJob } from '../../support/shop-jobs.ts';
import { cutListsOf } from '../../../src-shared/model/cut-list.ts';

const stopAfter = (calls) => () => calls-- <= 0;
const shown = (plan) =>
  plan.levels.map(({ repeat, pieces }) => `${repeat}×${pieces.map(({ id, count }) => id.repeat(count)).join('')}`);
const cutOf = (plan, line) =>
  plan.levels
    .flatMap(({ repeat, pieces }) => pieces.filter(({ id }) => id === line).map(({ count }) => count * repeat))
    .reduce((total, count) => total + count, 0);

describe('fewer patterns', () => {
  it('joins two patterns into one of the same length, and keeps the proof', () => {
    const job = lettered(1000, [
      [500, 300, 4],
      [400, 300, 4],
    ]);
    const plan = finishPlan(
      job,
      planOf(
        job,
        [
          [2, 'AA'],
          [2, 'BB'],
        ],
        1200,
      ),
    );
    expect(shown(plan)).toEqual(['4×AB']);
    expect(plan).toMatchObject({ status: 'optimal', length: 1200 });
  });

  it('spends roll only when it is allowed enough, and then claims no proof', () => {
    const job = lettered(1000, [
      [500, 100, 4],
      [500, 98, 4],
    ]);
    const shortest = planOf(
      job,
      [
        [2, 'AA'],
        [2, 'BB'],
      ],
      396,
    );
    expect(finishPlan(job, shortest).levels).toHaveLength(2);
    expect(finishPlan(job, shortest, { maxExtraLength: 1 })).toMatchObject({ length: 396, status: 'optimal' });
    const longer = finishPlan(job, shortest, { maxExtraLength: 1.02 });
    expect(shown(longer)).toEqual(['4×AB']);
    expect(longer).toMatchObject({ length: 400, lowerBound: 396, status: 'feasible' });
  });

  it('works on millions of pieces as on a few', () => {
    const job = lettered(1000, [
      [500, 300, 40_000_000],
      [400, 300, 40_000_000],
    ]);
    expect(
      shown(
        finishPlan(
          job,
          planOf(job, [
            [20_000_000, 'AA'],
            [20_000_000, 'BB'],
          ]),
        ),
      ),
    ).toEqual(['40000000×AB']);
  });

  it('never lengthens a plan or breaks a rule, and gives the same plan each time', async () => {
    const property = fc.property(shopJobs({ lines: 8, quantity: 30, extra: 4 }), (job) => {
      const given = nextFitPlan(job);
      const plan = finishPlan(job, given);
      expect(checkPlan(job, plan)).toEqual([]);
      expect(plan.length).toBeLessThanOrEqual(given.length);
      if (plan.length === given.length) expect(plan.levels.length).toBeLessThanOrEqual(given.levels.length);
      expect(finishPlan(job, given)).toEqual(plan);
    });
    await fc.assert(property, { seed: 5, numRuns: 300 });
  });

  it('keeps within the allowance and the rules, wherever it is stopped', async () => {
    const jobs = shopJobs({ lines: 8, quantity: 200, extra: 10 });
    const property = fc.property(jobs, fc.constantFrom(0.1, 1, 20), fc.nat(100), (job, maxExtraLength, calls) => {
      const given = finishPlan(job, nextFitPlan(job));
      const plan = finishPlan(job, given, { maxExtraLength, shouldStop: stopAfter(calls) });
      expect(checkPlan(job, plan)).toEqual([]);
      expect(plan.length).toBeLessThanOrEqual(given.length * (1 + maxExtraLength / 100));
      expect(plan.levels.length).toBeLessThanOrEqual(given.levels.length);
      if (plan.length > given.length) expect(plan.levels.length).toBeLessThan(given.levels.length);
    });
    await fc.assert(property, { seed: 6, numRuns: 300 });
  });

  it('takes a level of thousands of different pieces', () => {
    const pieces = Array.from({ length: 5000 }, (_, line) => ({ width: 1, length: 100 + (line % 50), quantity: 3 }));
    const job = validJob({ roll: { width: 7000 }, pieces });
    expect(checkPlan(job, finishPlan(job, nextFitPlan(job)))).toEqual([]);
  });
});

describe('over-run', () => {
  const finished = (extra) => {
    const job = lettered(1000, [[250, 300, 43, { extra }]]);
    return finishPlan(
      job,
      planOf(job, [
        [10, 'AAAA'],
        [1, 'AAA'],
      ]),
    );
  };

  it('fills the last level to drop its pattern', () => expect(shown(finished(5))).toEqual(['11×AAAA']));

  it('is not used without extra', () => expect(shown(finished(0)).sort()).toEqual(['10×AAAA', '1×AAA']));

  it('is not used where it would cost roll', () => {
    const job = lettered(1000, [
      [500, 300, 2, { extra: 9 }],
      [500, 100, 6, { extra: 9 }],
    ]);
    expect(
      shown(
        finishPlan(
          job,
          planOf(job, [
            [1, 'AA'],
            [3, 'BB'],
          ]),
        ),
      ),
    ).toEqual(['1×AA', '3×BB']);
  });

  it('is not used where it drops no pattern', () => {
    const job = lettered(1000, [
      [700, 300, 5],
      [100, 200, 5, { extra: 20 }],
    ]);
    expect(cutOf(finishPlan(job, planOf(job, [[5, 'AB']])), 'B')).toBe(5);
    expect(cutOf(finishPlan(job, planOf(job, [[5, 'ABBB']])), 'B')).toBe(5);
  });
});

describe('cutting order', () => {
  function inCuttingOrder(job, { levels }) {
    const ordered = cuttingOrder(cutListsOf(job)[0], toSetUps(cutListsOf(job)[0], levels), () => false);
    return { levels: toLevels(cutListsOf(job)[0], alignKnives(ordered)) };
  }

  it('finishes a line before it goes on to others', () => {
    const job = lettered(1000, [
      [500, 900, 1],
      [490, 100, 2],
      [300, 800, 1],
      [310, 90, 2],
      [480, 700, 1],
      [320, 600, 1],
    ]);
    const { levels } = inCuttingOrder(
      job,
      planOf(job, [
        [1, 'AB'],
        [1, 'CD'],
        [1, 'EB'],
        [1, 'FD'],
      ]),
    );
    const places = (line) => levels.flatMap(({ pieces }, place) => (pieces.some(({ id }) => id === line) ? place : []));
    for (const [first, last] of [places('B'), places('D')]) expect(last - first).toBe(1);
  });

  it('puts the pieces that two patterns share at the edge, so that their knives stay', () => {
    const job = lettered(1000, [
      [300, 500, 1],
      [200, 400, 4],
      [350, 450, 1],
    ]);
    const given = planOf(job, [
      [1, 'ABB'],
      [1, 'CBB'],
    ]);
    const plan = inCuttingOrder(job, given);
    expect(shown(plan)).toEqual(['1×BBA', '1×BBC']);
    expect([knifeMoves(job, given), knifeMoves(job, plan)]).toEqual([6, 4]);
  });

  it('changes no pattern', async () => {
    const contents = ({ levels }) =>
      levels
        .map(({ repeat, pieces }) => [repeat, ...pieces.map((piece) => Object.values(piece).join()).sort()].join())
        .sort();
    const property = fc.property(shopJobs({ lines: 12, quantity: 9 }), (job) => {
      const given = nextFitPlan(job);
      expect(contents(inCuttingOrder(job, given))).toEqual(contents(given));
    });
    await fc.assert(property, { seed: 7, numRuns: 200 });
  });
});
