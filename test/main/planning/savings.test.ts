import { expect, it } from 'vitest';
import { lengthApart } from '../../../src-main/planning/combined-saving.ts';
import { firstFitLength } from '../../../src-main/planning/first-fit.ts';
import { solveJob } from '../../../src-main/runner/solve-job.ts';
import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { combineJobs } from '../../../src-main/planning/combine.ts';
import { lettered } from '../../support/shop-jobs.ts';

const solve = async (job, startFrom) => (await solveJob(job, { threads: 1, startFrom })).plan;

it('measures what two orders take apart, each with its lead trim, and together', async () => {
  const roll = { leadTrim: 50 };
  const { value: job } = combineJobs([
    lettered(1000, [[600, 400, 3]], { name: 'Hotel', roll }),
    lettered(1000, [[400, 300, 3]], { name: 'School', roll }),
  ]);
  const apart = await lengthApart(job, solve);
  expect(apart).toMatchObject({
    length: 1900,
    orders: [
      { order: 'Hotel', length: 1250 },
      { order: 'School', length: 650 },
    ],
  });
  expect(checkPlan(job, apart.plan)).toEqual([]);
  expect((await solve(job, apart.plan)).length).toBe(1250);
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
