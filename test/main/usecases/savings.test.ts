import { expect, it } from 'vitest';
import { solveCombined } from '../../../src-main/usecases/combine.ts';
import { firstFitLength } from '../../../src-main/planning/first-fit.ts';
import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { combineJobs } from '../../../src-shared/parse/combine-jobs.ts';
import { lettered } from '../../support/shop-jobs.ts';

it('measures what two orders take apart, each with its lead trim, and together', async () => {
  const roll = { leadTrim: 50 };
  const { value: job } = combineJobs([
    lettered(1000, [[600, 400, 3]], { name: 'Hotel', roll }),
    lettered(1000, [[400, 300, 3]], { name: 'School', roll }),
  ]);
  const { apart, plan } = (await solveCombined(job, { threads: 1 })).value;
  expect(apart).toMatchObject({
    length: 1900,
    orders: [
      { order: 'Hotel', length: 1250 },
      { order: 'School', length: 650 },
    ],
  });
  expect(checkPlan(job, plan)).toEqual([]);
  expect(plan.length).toBe(1250);
});

it('gives the length of first-fit cutting, with kerf and lead trim', () => {
  // First fit pairs the two 400s, and then needs a level for each 590.
  const job = lettered(
    1000,
    [
      [400, 100, 2],
      [590, 90, 2],
    ],
    { kerf: 2, roll: { leadTrim: 10 } },
  );
  expect(firstFitLength(job)).toBe(10 + 102 + 92 + 92);
});

it('lets only one of the orders that are cut apart have the offcut', async () => {
  const stock = [{ id: 'R1', width: 1000, length: 300, offcut: true }];
  const order = (name) => lettered(1000, [[500, 300]], { name, stock });
  const { apart, plan } = (await solveCombined(combineJobs([order('East'), order('West')]).value, { threads: 1 }))
    .value;
  expect(apart).toMatchObject({ area: 0.3, isProved: true, orders: [{ area: 0 }, { area: 0.3 }] });
  expect(plan).toMatchObject({ length: 300, objective: { value: 0 } });
});
