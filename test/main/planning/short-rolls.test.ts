import { expect, test } from 'vitest';
import { writeJobFile } from '../../../src-main/orders/job-file.ts';
import { findPlan } from '../../../src-main/usecases/solving/find-plan.ts';
import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { parseJob } from '../../../src-shared/parse/job.ts';
import { carriedPlan } from '../../../src-main/usecases/check.ts';

// Upright, ten take one level of 900. Turned, they take ten of 100.
const slats = (fullLength, rotate = true) =>
  parseJob({
    roll: { width: 1100, leadTrim: 20, fullLength },
    kerf: 2,
    pieces: [{ name: 'Slat', width: 100, length: 900, quantity: 10, rotate }],
  });
const planOf = async (job) => (await findPlan(job, { threads: 1 })).plan;

test('a piece that no roll has room for is refused with the job', () => {
  expect(slats(922, false).ok).toBe(true);
  expect(slats(921, false).problems).toMatchObject([
    { code: 'longerThanRoll', line: 1, params: { piece: 'Slat', size: 900, limit: 899, hint: 'turningWouldFit' } },
  ]);
  expect(slats(121).problems).toMatchObject([{ code: 'longerThanRoll', params: { hint: 'longerThanRollTurned' } }]);
});

test('a piece lies the way that fits the roll, and the proof holds for that roll only', async () => {
  const [short, long] = [slats(921).value, slats(922).value];
  const [turned, upright] = [await planOf(short), await planOf(long)];
  expect(turned).toMatchObject({ status: 'optimal', length: 1040 });
  expect(upright.length).toBe(922);
  expect(checkPlan(short, upright)).toEqual(['Level 1: no roll is long enough for it.']);
  const file = JSON.parse(writeJobFile(short, turned));
  expect(carriedPlan(short, file).plan.status).toBe('optimal');
  expect(carriedPlan(long, file).plan.status).toBe('feasible');
});
