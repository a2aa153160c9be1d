import { expect, it } from 'vitest';
import { finishPlan } from '../../../src-main/planning/finish-plan.ts';
import { setUpChoices } from '../../../src-main/planning/set-up-choices.ts';
import { lettered, planOf } from '../../support/shop-jobs.ts';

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
const refine = async (maxExtraLength) => finishPlan(job, shortest, { maxExtraLength });

it('lists each plan with fewer patterns once, with its length and cost', async () => {
  expect(await setUpChoices(job, shortest, refine, 5)).toMatchObject([
    { patterns: 2, extraPercent: 0, cost: 39.6, plan: shortest },
    { patterns: 1, extraPercent: expect.closeTo(1.01, 2), cost: 40, plan: { length: 4000 } },
  ]);
});

it('lists the given plan alone when the allowance buys nothing', async () => {
  expect(await setUpChoices(job, shortest, refine, 1)).toMatchObject([{ plan: shortest }]);
});
