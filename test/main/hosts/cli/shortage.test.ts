import { expect, it } from 'vitest';
import { solve } from '../../../../src-main/hosts/library/index.ts';
import { folderWith, rollcut } from '../../../support/command.ts';

const JOB = {
  stock: [{ id: 'R', width: 1000, length: 2600, leadTrim: 50 }],
  pieces: [{ id: 'A', width: 500, length: 1200, quantity: 5 }],
};
const ANSWER = {
  status: 'short',
  short: [{ proved: true, pieces: [{ id: 'A', quantity: 1 }], buy: { roll: { width: 1000 }, length: 1250 } }],
  now: { length: 2450 },
};

it('prints what is short, what can be cut now and how much to buy', async () => {
  const { status, stdout, stderr } = await rollcut('solve job.json', folderWith({ 'job.json': JOB }));
  expect(status).toBe(2);
  expect(stdout).toMatch(/^Short:\n {2}1 × A\n\nWhat can be cut now:\n.*4 pieces in 2 levels/s);
  expect(stderr).toContain('Buy 1250 mm of roll, 1000 mm wide');
});

it('gives programs the same answer, as JSON and in the library', async () => {
  const { stdout } = await rollcut('solve job.json --json', folderWith({ 'job.json': JOB }));
  expect(JSON.parse(stdout)).toMatchObject(ANSWER);
  await expect(solve(JOB)).rejects.toMatchObject({ name: 'InvalidJobError', shortage: ANSWER });
});
