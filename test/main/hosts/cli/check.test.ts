import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, rollcut } from '../../../support/command.ts';

const JOB = { unit: 'm', roll: { width: 1 }, pieces: [{ width: 0.5, length: 0.1, quantity: 6 }] };
/** As a simple program would write it: summed in floating point, with a number for an id and no `rotated`. */
const PLAN = {
  status: 'feasible',
  length: 0.1 + 0.1 + 0.1,
  lowerBound: 0,
  levels: [{ length: 0.1, repeat: 3, pieces: [{ id: 1, count: 2 }] }],
};
const SAVED = readFileSync('test/fixtures/job-files/version-1.rollcut');

const check = (plan, flags = '') =>
  rollcut(`check job.json plan.json ${flags}`, folderWith({ 'job.json': JOB, 'plan.json': plan }));

test('another program’s sound plan passes', async () => {
  expect(await check(PLAN)).toMatchObject({ status: 0, stdout: expect.stringContaining('sound, and 0.3 m long') });
});

test('an unsound plan ends with status 1 and every fault', async () => {
  const { status, stdout } = await check({ ...PLAN, length: 0.2 }, '--max-pieces-per-level 1');
  expect(status).toBe(1);
  expect(stdout.trim().split('\n')).toEqual([
    'The plan is not sound.',
    'Level 1: it has 2 pieces, and the machine cuts 1.',
    'The length is 0.2, but the levels add up to 0.3.',
  ]);
});

test.each([
  [JOB, /This is not a plan/],
  [`// Typed by hand\n${JSON.stringify({ ...PLAN, status: 'best' })}`, /must be “optimal” or “feasible”/],
  ['width,length', /This is not a plan/],
  [{ ...PLAN, levels: [{ length: 0.1, pieces: [] }] }, /“levels\[0\]\.repeat” is missing/],
])('a file that is no plan ends with status 2', async (plan, cause) => {
  expect(await check(plan)).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
});

test('a job file is checked against the plan that it carries', async () => {
  const folder = folderWith({ 'order.rollcut': SAVED, 'job.json': JOB });
  expect((await rollcut('check order.rollcut', folder)).status).toBe(0);
  expect((await rollcut('check order.rollcut --kerf 4', folder)).status).toBe(1);
  expect((await rollcut('check job.json', folder)).stderr).toContain('carries no plan');
});

test('export keeps a proof only for the job that it was found for, and writes no unsound plan', async () => {
  const folder = folderWith({ 'order.rollcut': SAVED });
  const exported = async (flags) => {
    await rollcut(`export order.rollcut --save out.rollcut ${flags}`, folder);
    const file = join(folder, 'out.rollcut');
    return existsSync(file) && JSON.parse(readFileSync(file, 'utf8')).plan.status;
  };
  expect(await exported('--kerf 4')).toBe(false);
  expect(await exported('')).toBe('optimal');
  expect(await exported('--roll-width 2000')).toBe('feasible');
});
