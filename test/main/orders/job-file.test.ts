import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeJobFile } from '../../../src-main/orders/job-file.ts';
import { reading, refusalOf, tryReading } from '../../support/orders.ts';
import { briefly } from '../../support/problems.ts';
import { nextFitPlan, shopJobs } from '../../support/shop-jobs.ts';

const VERSION_1 = readFileSync('test/fixtures/job-files/version-1.rollcut', 'utf8');

function edited(change) {
  const file = JSON.parse(VERSION_1);
  change(file);
  return JSON.stringify(file);
}

test('a job and its plan come back as they were written', async () => {
  const carried = fc.asyncProperty(shopJobs({ lines: 5, quantity: 9, extra: 2 }), async (job) => {
    const plan = nextFitPlan(job);
    expect(await reading(Buffer.from(writeJobFile(job, plan)))).toEqual({ kind: 'job', job, plan, notes: [] });
    expect(await reading(writeJobFile(job))).toEqual({ kind: 'job', job, notes: [] });
  });
  await fc.assert(carried, { seed: 5, numRuns: 50 });
});

test('a file of version 1 keeps its proof, also under another name', async () => {
  for (const text of [VERSION_1, edited(({ job }) => (job.name = 'Renamed'))])
    expect(await reading(text)).toMatchObject({ plan: { status: 'optimal', length: 909 }, notes: [] });
});

test('a file of version 2 keeps the proof of each material', async () => {
  const { plan, notes } = await reading(readFileSync('test/fixtures/job-files/version-2.rollcut', 'utf8'));
  expect(plan).toMatchObject({ status: 'optimal', length: 15_140, materials: [{ length: 10_240 }, { length: 4900 }] });
  expect(notes).toEqual([]);
});

test('a job edited so that a shorter plan may exist loses the proof and keeps the plan', async () => {
  const { plan, notes } = await reading(edited(({ job }) => (job.roll.width = 2000)));
  expect(plan).toMatchObject({ status: 'feasible', length: 909 });
  expect(plan.lowerBound).toBeLessThanOrEqual(303);
  expect(briefly(notes)).toEqual(['proofDropped']);
});

test('a plan that does not cut the job is dropped, and the job opens', async () => {
  const { job, plan, notes } = await reading(edited(({ job }) => job.pieces[0].quantity++));
  expect([job.name, plan, briefly(notes)]).toEqual(['Order 7', undefined, ['planDropped']]);
});

test('a job typed by hand may have comments and trailing commas', async () => {
  const { job } = await reading('\ufeff{ // Monday\r\n roll: { width: 1000 }, pieces: [{ width: 5, length: 6 },] }');
  expect(job.pieces).toMatchObject([{ width: 5, length: 6 }]);
});

test('a job file opens from between fences, and with its format retyped', async () => {
  for (const text of ['```json\n' + VERSION_1 + '```', edited((file) => (file.format = 'Rollcut'))])
    expect((await reading(text)).plan.status).toBe('optimal');
});

test('broken JSON is refused with its line', async () => {
  const { problems } = await tryReading('{\n"roll": {"width": 1000}\n"pieces": []}');
  expect(briefly(problems)).toEqual(['3 invalidJson']);
});

test.each([
  ['newerJobFile', edited((file) => (file.version = 3))],
  ['damagedJson', VERSION_1.slice(0, 200)],
  ['planNotJob', JSON.stringify(JSON.parse(VERSION_1).plan)],
  ['notAJob', '[{"width": 5, "length": 5}]'],
])('a file is refused as %s', async (code, text) => expect(await refusalOf(text)).toBe(code));
