import { expect, it } from 'vitest';
import { setUpChoices } from '../../../src-main/usecases/set-up-choices.ts';
import { lettered, planOf } from '../../support/shop-jobs.ts';
import { solutionOf } from '../../../src-main/planning/roll-ends/solution.ts';

const job = lettered(
  1000,
  [
    [500, 1000, 4],
    [500, 980, 4],
  ],
  { roll: { price: { amount: 10, per: 'm' } } },
);
const shortest = planOf(
  job,
  [
    [2, 'AA'],
    [2, 'BB'],
  ],
  3960,
);

it('lists each plan with fewer patterns once, with its length and cost', async () => {
  expect(await setUpChoices(solutionOf(job, shortest), { maxExtraLength: 5 })).toMatchObject([
    { patterns: 2, extraPercent: 0, cost: 39.6, plan: shortest },
    { patterns: 1, extraPercent: expect.closeTo(1.01, 2), cost: 40, plan: { length: 4000 } },
  ]);
});

it('lists the given plan alone when the allowance buys nothing', async () => {
  expect(await setUpChoices(solutionOf(job, shortest), { maxExtraLength: 1 })).toMatchObject([{ plan: shortest }]);
});

it('counts the lead trim of every roll in each cost', async () => {
  const onRolls = { ...job, roll: { ...job.roll, leadTrim: 500, fullLength: 2600 } };
  const solution = solutionOf(onRolls, { ...shortest, length: 4460, lowerBound: 4460 });
  expect((await setUpChoices(solution)).map(({ cost }) => cost)).toEqual([49.6, 50]);
});
