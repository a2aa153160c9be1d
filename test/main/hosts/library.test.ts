import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { endlessJob } from '../../support/back-end.ts';

const library = await import(pathToFileURL(resolve('dist/index.js')).href);
const { solve, checkPlan, readOrder, readStock, InvalidJobError, UnclearFileError } = library;

const JOB = { roll: { width: 1000 }, kerf: 2, pieces: [{ width: 332, length: 100, quantity: 6 }] };

test('the package offers these and no more', () => {
  expect(Object.keys(library).sort()).toEqual([
    'InvalidJobError',
    'UnclearFileError',
    'checkPlan',
    'readOrder',
    'readStock',
    'solve',
  ]);
});

test('solve proves a plan, tells of it last, and leaves the job as it was', async () => {
  const [job, heard] = [structuredClone(JOB), []];
  const plan = await solve(job, { onProgress: (progress) => heard.push(progress) });
  expect(plan).toMatchObject({ status: 'optimal', length: 204, unit: 'mm' });
  expect(heard.at(-1).plan.levels).toEqual(plan.levels);
  expect(job).toEqual(JOB);
  expect(checkPlan(JOB, plan)).toEqual([]);
  expect(checkPlan({ ...JOB, roll: { width: 999 } }, plan)).toEqual([expect.stringContaining('usable width is 999')]);
  expect(checkPlan(JOB, null)).toEqual([expect.stringContaining('not a plan')]);
});

test('aborting ends the search with a plan no worse than the last one heard of', async () => {
  const [job, stopper] = [endlessJob(), new AbortController()];
  let first;
  const onProgress = ({ plan }) => {
    first ??= plan;
    stopper.abort();
  };
  const plan = await solve(job, { timeLimit: 1000, threads: 1, signal: stopper.signal, onProgress });
  expect([plan.status, checkPlan(job, plan)]).toEqual(['feasible', []]);
  expect(plan.length).toBeLessThanOrEqual(first.length);
});

test('a signal that is already aborted still gives a plan', async () => {
  expect(checkPlan(JOB, await solve(JOB, { signal: AbortSignal.abort() }))).toEqual([]);
});

test('what onProgress throws ends the search and reaches the caller', async () => {
  let calls = 0;
  const onProgress = () => {
    if (calls++ === 0) throw new Error('From the caller');
  };
  await expect(solve(endlessJob(), { timeLimit: 1000, threads: 1, onProgress })).rejects.toThrow('From the caller');
});

test('a bad job is rejected with its problems, and a bad option with its name', async () => {
  const error = await solve({ ...JOB, pieces: [{ width: 0, length: 5 }] }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InvalidJobError);
  expect(error).toMatchObject({
    message: 'Line 1: Width must be more than zero, not 0.',
    problems: [{ code: 'notPositive', line: 1, field: 'width' }],
  });
  await expect(solve(JOB, { timeLimit: -1 })).rejects.toThrow(/timeLimit/);
  await expect(solve(JOB, { threads: 0 })).rejects.toThrow(/threads/);
});

test('an order is read to a job, once its question is answered', async () => {
  const order = 'Name,Fabric,Width (cm),Drop (cm),Hem (cm),Price\nBay,Linen,138,232,15,90';
  const { stock } = await readStock('material;width\nLinen;1400');
  const asked = await readOrder(order, { stock }).catch((error) => error);
  expect(asked).toBeInstanceOf(UnclearFileError);
  expect(asked.message).toContain('“Hem (cm)”');
  const { job, notes } = await readOrder(order, { stock }, asked.proposal);
  expect(notes).toContain('Columns not used: “Price”.');
  expect((await readOrder(order, { stock }, { asProposed: true })).job).toEqual(job);
  expect(await solve(job)).toMatchObject({ length: 2470, unit: 'mm' });
});

test('a number with two readings is not settled by the proposal', async () => {
  const read = (options) => readOrder('width;length\n1,250;900', { roll: { width: 1400 } }, options);
  const { proposal } = await read({ asProposed: true }).catch((error) => error);
  await expect(read(proposal)).rejects.toThrow('ambiguous');
});

test('an unknown field gets a note', async () => {
  expect((await solve({ ...JOB, patternRepeat: 64 })).notes).toEqual([
    expect.stringMatching(/patternRepeat.*roll\.designRepeat/),
  ]);
  expect(await solve(JOB)).not.toHaveProperty('notes');
});
