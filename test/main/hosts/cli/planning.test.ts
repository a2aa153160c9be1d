import { describe, expect, test } from 'vitest';
import { checkPlan } from '../../../../src-shared/checker/check-plan.ts';
import { folderWith, rollcut, rollcutJson } from '../../../support/command.ts';

const withOrder = (lines: string) => folderWith({ 'order.csv': `name,width,length,quantity\n${lines}` });

describe('fewer patterns', () => {
  const solve = 'solve order.csv --roll-width 1000';

  test('--max-extra-length spends roll only within its allowance', async () => {
    const folder = withOrder('A,500,100,3\nB,500,99,3');
    const figures = async (flags) => {
      const { length, levels, status } = await rollcutJson(`${solve} ${flags}`, folder);
      return [length, levels.length, status];
    };
    expect(await figures('--max-extra-length 0.1')).toEqual([299, 3, 'optimal']);
    expect(await figures('--max-extra-length 1%')).toEqual([300, 1, 'feasible']);
  });

  test('--choices shows length, cost and patterns side by side', async () => {
    const { stdout } = await rollcut(`${solve} --choices --price 100`, withOrder('A,500,100,3\nB,500,99,3'));
    expect(stdout).toMatch(/Patterns +Length.*Cost.*\n +3 +0\.299 m.*29\.90\n +1 +0\.3 m.*30\.00 +--max-extra-length/);
  });

  test('--extra drops a pattern, and the over-run is shown', async () => {
    const folder = withOrder('A,250,100,11');
    expect((await rollcutJson(solve, folder)).levels).toHaveLength(2);
    const { stdout } = await rollcut(`${solve} --extra 10%`, folder);
    expect(stdout).toContain('12 pieces in 3 levels of 1 pattern');
    expect(stdout).toContain('Over-run: 1 more of A than the 11 ordered.');
  });
});

describe('compare', () => {
  const order = 'A,1800,500,1\nB,1200,1000,1';

  test('ranks by area, and lists a roll that is too narrow with the reason', async () => {
    const result = await rollcutJson('compare order.csv --rotate --widths 2500,900,2800', withOrder(order));
    expect(result).toMatchObject({
      rankedBy: 'area',
      ranked: [
        { width: 2800, length: 1200, area: 3.36 },
        { width: 2500, length: 1500, area: 3.75 },
      ],
      unfit: [{ width: 900, reasons: [expect.stringMatching(/^Line 3: Piece “B” is 1200 mm wide/)] }],
    });
  });

  test('ranks by cost where there are prices', async () => {
    const { stdout } = await rollcut('compare order.csv --rotate --widths 2500,2800 --prices 4,6', withOrder(order));
    expect(stdout).toMatch(/1 +2500 mm .*6\.00.*\n +2 +2800 mm .*7\.20/);
    expect(stdout).toContain('The 2500 mm roll is best by cost.');
  });

  test('refuses an order that no roll can cut', async () => {
    const { status, stderr } = await rollcut('compare order.csv --widths 500', withOrder(order));
    expect([status, stderr]).toEqual([2, expect.stringMatching(/“A”[^]*None of the rolls/)]);
  });
});

test('part rolls are used first, and lead trim is paid on each roll', async () => {
  const flags = '--roll-width 1000 --lead-trim 100 --roll-length 3.5m --part-rolls 2.1m';
  const folder = withOrder('A,1000,1000,8');
  expect((await rollcutJson(`solve order.csv ${flags}`, folder)).rolls).toMatchObject({
    rolls: [
      { part: 0, used: 2100, left: 0 },
      { repeat: 2, used: 3100, left: 400 },
    ],
    newRolls: 2,
    length: 8300,
  });
  expect((await rollcut(`solve order.csv ${flags}`, folder)).stdout).toContain(
    'Proved: no plan cut this way needs fewer.',
  );
});

test('roll ends go back to the rack, or are waste where they are shorter than --keep-from', async () => {
  const command = 'solve order.csv --roll-width 1000 --roll-length 10m';
  const folder = withOrder('Drop,900,6000,3');
  expect((await rollcut(command, folder)).stdout).toMatch(/30 m opened: 18 m cut, 12 m back to the rack\nUse +90%/);
  expect(await rollcutJson(`${command} --keep-from 5m`, folder)).toMatchObject({
    length: 18_000,
    ends: { opened: 30_000, kept: 0, scrap: 12_000, usePercent: 54 },
  });
  expect((await rollcut(`${command} --keep-from long`, folder)).status).toBe(2);
});

test('combine keeps each piece’s order, and gives the roll saved', async () => {
  const folder = folderWith({ 'monday.csv': 'width,length\n600,500', 'tuesday.csv': 'width,length\n400,300' });
  const result = await rollcutJson('combine monday.csv tuesday.csv --roll-width 1000', folder);
  expect(result).toMatchObject({
    length: 500,
    saved: 300,
    job: { pieces: [{ order: 'monday' }, { order: 'tuesday' }] },
  });
  expect(checkPlan(result.job, result)).toEqual([]);
});
