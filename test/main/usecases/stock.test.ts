import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solve } from '../../../src-main/usecases/solve.ts';
import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { aimOf } from '../../../src-shared/model/plan.ts';
import { describeProblem } from '../../../src-shared/text/problems.ts';
import { validJob } from '../../support/shop-jobs.ts';
import { bestByBruteForce } from '../solver/brute-force-stock.ts';
import { stockJobs } from '../solver/stock-jobs.ts';

const QUICK = { threads: 1, asFound: true };
const offcut = (id, width, length) => ({ id, width, length, offcut: true });
const rollsOf = async (job) => [
  ...new Set((await solve(validJob(job), QUICK)).value.plan.levels.map(({ stock }) => stock)),
];

it('cuts window film from two widths together', async () => {
  const stock = [36, 60].map((width) => ({ id: `W${width}`, width }));
  const pieces = [
    { width: 35, length: 80, quantity: 3 },
    { width: 59, length: 40, quantity: 2 },
  ];
  const { plan } = (await solve(validJob({ unit: 'in', stock, pieces }))).value;
  expect(plan.status).toBe('optimal');
  expect(plan.objective.value / 0.9144 ** 2).toBeCloseTo(10.37, 2);
});

describe('among equal plans', () => {
  const roll = { width: 1400 };

  it('uses up the smaller offcut', async () => {
    const stock = [offcut('long', 500, 5000), offcut('small', 700, 1100), offcut('too small', 400, 1100)];
    expect(await rollsOf({ roll, stock, pieces: [{ width: 500, length: 1000 }] })).toEqual(['small']);
  });

  it('changes rolls least', async () => {
    const stock = [offcut('narrow', 300, 600), offcut('wide', 900, 1000)];
    const pieces = [
      { width: 300, length: 600 },
      { width: 550, length: 500 },
    ];
    expect(await rollsOf({ roll, stock, pieces })).toEqual(['wide']);
  });
});

describe('where the stock may not be enough', () => {
  it('says what can be cut now, what is short and how much to buy', async () => {
    const price = { amount: 10, per: 'm', step: 500 };
    const stock = [{ id: 'R', material: 'Velvet', width: 1000, length: 2600, leadTrim: 50, price }];
    const { problems, shortage } = await solve(
      validJob({ stock, pieces: [{ id: 'A', material: 'Velvet', width: 500, length: 1200, quantity: 5 }] }),
    );
    expect(problems.map((problem) => describeProblem(problem))).toEqual([
      'The stock of Velvet is not enough for this order. Buy 1250 mm, 1000 mm wide. Pieces short: 1.',
    ]);
    expect(shortage.materials).toMatchObject([
      { proved: true, pieces: [{ id: 'A', quantity: 1 }], buy: { length: 1250, lowerBound: 1250, cost: 15 } },
    ]);
    expect(shortage.now.plan).toMatchObject({ length: 2450, levels: [{ repeat: 2, stock: 'R' }] });
  });

  it('keeps or scraps the end of what is cut now as the user has set', async () => {
    const job = validJob({
      stock: [{ width: 1000, length: 2600 }],
      pieces: [{ width: 500, length: 1200, quantity: 5 }],
    });
    const endsWith = async (keepFromMetres) => (await solve(job, { keepFromMetres })).shortage.now.totals.ends;
    expect(await endsWith(0.1)).toMatchObject({ kept: 200, scrap: 0 });
    expect(await endsWith(undefined)).toMatchObject({ kept: 0, scrap: 200 });
  });

  it('does not call it impossible when there was no time to prove that', async () => {
    const pieces = [500, 400, 350, 300, 250, 200].map((width) => ({ width, length: 100 }));
    const job = validJob({ stock: [{ width: 1000, length: 200 }], pieces });
    const hurried = await solve(job, { ...QUICK, timeLimit: 0 });
    expect(hurried.problems.map(({ code }) => code)).toEqual(['stockNotFound']);
    expect((await solve(job, QUICK)).value.plan.length).toBe(200);
  });

  it('gives a plan exactly when brute force has one, and else the least to buy', async () => {
    const outcomes = new Set();
    await fc.assert(
      fc.asyncProperty(stockJobs({ stackings: ['none', 'same', 'mixed'], entries: 2, limited: true }), async (job) => {
        const [answer, best] = [await solve(job, QUICK), bestByBruteForce(job)];
        outcomes.add(answer.ok);
        expect(answer.ok).toBe(best < Infinity);
        if (answer.ok) return void expect(aimOf(answer.value.plan).lowerBound).toBeCloseTo(best, 11);
        const { materials, now } = answer.shortage;
        const [{ proved, pieces, buy }] = materials;
        const toppedUp = (length) => bestByBruteForce({ ...job, stock: [...job.stock, { ...buy.roll, length }] });
        expect([proved, toppedUp(buy.length) < Infinity, toppedUp(buy.length - 0.25)]).toEqual([true, true, Infinity]);
        const total = (lines) => lines.reduce((sum, { quantity }) => sum + quantity, 0);
        expect(total(pieces) + (now?.totals.pieces ?? 0)).toBe(total(job.pieces));
        expect(now ? checkPlan(now.job, now.plan) : []).toEqual([]);
      }),
      { seed: 23, numRuns: 100 },
    );
    expect(outcomes.size).toBe(2);
  });
});

it.each([
  [{ method: 'ffdh' }, { machine: { stacking: 'same' } }, '“ffdh” is for two stages only'],
  [{ lp: 'highs' }, { stock: [{ width: 800 }] }, '“lp” is for one endless roll only'],
])('refuses the classical choice %o by name', async (method, more, words) => {
  const job = validJob({ roll: { width: 1000 }, pieces: [{ width: 300, length: 400 }], ...more });
  expect(describeProblem((await solve(job, { method })).problems[0])).toContain(words);
});
