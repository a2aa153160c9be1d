import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import manifest from '../../../../package.json' with { type: 'json' };
import { checkPlan } from '../../../../src-shared/checker/check-plan.ts';
import { folderWith, rollcut, rollcutJson } from '../../../support/command.ts';
import { endlessJob } from '../../../support/back-end.ts';

const JOB = { roll: { width: 1000 }, pieces: [{ id: 'A', name: 'Mat', width: 250, length: 100, quantity: 8 }] };
const solve = (flags, job = JOB) => rollcutJson(`solve job.json ${flags}`, folderWith({ 'job.json': job }));

test('--json prints the plan and nothing else', async () => {
  const { status, stdout, stderr } = await rollcut('solve - --json', undefined, JSON.stringify(JOB));
  expect([status, stderr]).toEqual([0, '']);
  expect(JSON.parse(stdout)).toEqual({
    status: 'optimal',
    length: 200,
    lowerBound: 200,
    levels: [{ length: 100, repeat: 2, pieces: [{ id: 'A', count: 4, rotated: false }] }],
    unit: 'mm',
  });
});

describe('flags override the file', () => {
  test.each([
    ['--roll-width 2m', 100],
    ['--kerf 1', 303],
    ['--edge-trim 0,5 --lead-trim 7', 307],
    ['--max-pieces-per-level 2', 400],
  ])('%s gives %d', async (flags, length) => expect((await solve(flags)).length).toBe(length));

  test('--rotate frees only the lines that do not say otherwise, and --grain none', async () => {
    const pieces = [
      { width: 100, length: 1000 },
      { width: 1, length: 50, rotate: false },
    ];
    const job = { roll: { width: 1000 }, pieces };
    expect((await solve('--rotate', job)).length).toBe(150);
    expect((await solve('--rotate --grain', job)).length).toBe(1000);
  });

  test('--exact-levels keeps pieces of two lengths apart', async () => {
    const job = {
      ...JOB,
      pieces: [
        { width: 5, length: 70 },
        { width: 5, length: 50 },
      ],
    };
    expect((await solve('--exact-levels', job)).length).toBe(120);
  });

  test('a size is typed in the unit that the job is shown in', async () => {
    expect((await solve('--lead-trim 1', { ...JOB, displayUnit: 'in' })).length).toBe(225.4);
    expect((await solve('--unit in --lead-trim 1', { ...JOB, displayUnit: 'in' })).length).toBe(225.4);
  });
});

describe('bad input ends with status 2 and its cause', () => {
  test.each([
    ['', /Usage: rollcut COMMAND/],
    ['slove job.json', /no command “slove”\. Did you mean solve\?/],
    ['solve', /A file is missing/],
    ['solve job.json job.json', /one word too many/],
    ['solve nothing.csv', /nothing\.csv: There is no such file/],
    ['solve .', /a folder, not a file/],
    ['solve order.csv', /Roll width is missing\. Give it with --roll-width/],
    ['solve job.json --rollwidth 5', /Did you mean --roll-width\?/],
    ['solve job.json --kerf --json', /--kerf needs a value/],
    ['solve job.json --kerf -3', /--kerf: Kerf cannot be negative/],
    ['solve job.json --time-limit 0', /--time-limit must be a number of seconds above zero/],
    ['solve job.json --threads 1.5', /--threads must be a whole number/],
    ['solve job.json --unit furlong', /--unit must be one of mm, cm, m, in/],
    ['solve job.json --max-level-length 90', /“Mat” is 100 mm long, and the machine’s table length is 90 mm/],
    ['solve job.json --roll-length 25', /read in mm\. For another, write it as in --roll-length 50m/],
    ['solve job.json --roll-length 90', /does not fit a new roll/],
    ['solve order.csv --roll-width 9 --csv order.csv', /would overwrite order\.csv/],
    ['compare job.json', /--widths/],
  ])('rollcut %s', async (words, cause) => {
    const folder = folderWith({ 'job.json': JOB, 'order.csv': 'width,length\n5,5' });
    expect(await rollcut(words, folder)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
  });
});

test('a file that cannot be written ends with status 1, before any search', async () => {
  const { status, stdout, stderr } = await rollcut(
    'solve job.json --pdf gone/plan.pdf',
    folderWith({ 'job.json': JOB }),
  );
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain('gone/plan.pdf');
});

test('each document is written, of its own kind', async () => {
  const starts = {
    pdf: /^%PDF/,
    labels: /^%PDF/,
    csv: /Mat/,
    xlsx: /^PK/,
    svg: /<svg/,
    dxf: /SECTION/,
    save: /"rollcut"/,
  };
  const folder = folderWith({ 'job.json': JOB });
  await rollcutJson(['solve', 'job.json', ...Object.keys(starts).flatMap((flag) => [`--${flag}`, flag])], folder);
  expect(readdirSync(folder)).toHaveLength(8);
  for (const [flag, start] of Object.entries(starts)) expect(readFileSync(join(folder, flag), 'latin1')).toMatch(start);
});

describe('a search that is ended early gives a sound plan', () => {
  const job = endlessJob();

  test('at the time limit', async () => {
    const plan = await solve('--time-limit 0.5', job);
    expect([plan.status, checkPlan(job, plan)]).toEqual(['feasible', []]);
  });

  test.skipIf(process.platform === 'win32')('on Ctrl+C', () => {
    // The signal comes from within, as only there is it known that the search has begun.
    const interrupt = `process.on('newListener', (name) =>
      name === 'SIGINT' && setTimeout(() => process.kill(process.pid, name), 300))`;
    const node = ['--import', `data:text/javascript,${encodeURIComponent(interrupt)}`];
    const words = ['dist/cli.js', 'solve', '-', '--time-limit', '1000', '--json'];
    const printed = execFileSync(process.execPath, [...node, ...words], {
      input: JSON.stringify(job),
      timeout: 100_000,
      killSignal: 'SIGKILL',
    });
    expect(checkPlan(job, JSON.parse(String(printed)))).toEqual([]);
  });
});

test('--version and --help answer on standard output', async () => {
  expect((await rollcut('--version')).stdout).toBe(`${manifest.version}\n`);
  expect((await rollcut('--help')).stdout).toMatch(/Examples:\n {2}rollcut solve order\.csv --roll-width 1000/);
});
