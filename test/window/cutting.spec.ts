import type { Page } from '@playwright/test';
import { expect, test } from './support/app.ts';
import { openFile } from './support/jobs.ts';
import { button, field, solve, totals, typeOrder } from './support/steps.ts';

const counter = (page: Page) => page.getByRole('region', { name: 'Levels cut' });

test('levels are ticked off by keyboard, and the count survives a crash', async ({ app }) => {
  let { page } = app;
  const rows = [
    ['Long', 480, 900, 6],
    ['Short', 480, 300, 6],
  ];
  await typeOrder(page, rows, { 'Roll width': 1000, 'Edge trim, each side': 10, Kerf: 3 });
  await solve(page);
  await page.keyboard.press('ControlOrMeta+3');
  await expect(page.getByRole('heading', { name: 'Pattern 1 of 2' })).toBeVisible();
  await expect(page.getByRole('definition').getByRole('listitem')).toHaveText(['10', '490', '973']);
  await app.expectAccessible();

  for (const [key, count] of [
    ['Space', 1],
    ['Space', 2],
    ['Backspace', 1],
    ['Space', 2],
    ['Space', 3],
  ] as const) {
    await page.keyboard.press(key);
    await expect(counter(page)).toContainText(`Levels cut ${count} of 3`);
  }
  await button(page, 'On to pattern 2').press('Space');
  await page.keyboard.press('Space');
  await expect(counter(page)).toContainText('1 of 3');

  page = await app.kill();
  await expect(page.getByRole('heading', { name: 'Pattern 2 of 2' })).toBeVisible();
  await expect(page.getByText('4 of 6 levels')).toBeVisible();
  await button(page, 'All cut').click();
  await expect(counter(page)).toContainText('Everything is cut.');
  await button(page, 'Start over').click();
  await button(page, 'Clear the counts').click();
  await expect(page.getByText('0 of 6 levels')).toBeVisible();

  // A tick that is still on its way when a new search starts stays with its own plan.
  await page.evaluate(() => {
    for (const key of [{ key: ' ' }, { key: 'Enter', ctrlKey: true }])
      window.dispatchEvent(new KeyboardEvent('keydown', key));
  });
  await expect(button(page, 'Plan 2 of 2')).toBeVisible();
  expect((await app.call('plan.get', { planId: 1 })).levelsCut).toEqual([1, 0]);
});

test('rolls end: part rolls come first, each pays its lead trim, and the change is called', async ({ app }) => {
  const { page } = app;
  const roll = { 'Roll width': 1000, 'Lead trim': 100, 'Full roll length': 5, 'Part rolls': '2.5' };
  await typeOrder(page, [['Sheet', 1000, 1000, 7]], roll);
  await solve(page);
  await expect(totals(page)).toContainText('7.3 m');
  await button(page, 'Cut from 3 rolls…').click();
  await expect(page.getByRole('dialog')).toContainText('2 new rolls. Proved: these levels cannot be cut from fewer.');
  await expect(page.getByRole('row').nth(1)).toHaveText(/part roll \(2.5 m\) pattern 1: 2 levels2.1 m0.4 m too short/);
  await app.expectAccessible();
  await page.keyboard.press('Escape');

  await button(page, 'Start cutting').click();
  await expect(counter(page)).toContainText(/Load a part roll \(2.5 m\).*First cut 100 mm.*Roll 1: 2 levels/);
  await button(page, 'All cut').click();
  await expect(counter(page)).toContainText('2 of 7');
  await button(page, 'Change the roll').click();
  await expect(counter(page)).toContainText('Load a new roll (5 m).');
});

test('"All cut" is undone, and a count is typed', async ({ app }) => {
  const { page } = app;
  await typeOrder(page, [['Sheet', 1000, 400, 250]], { 'Roll width': 1000 });
  await solve(page);
  await button(page, 'Start cutting').click();
  await expect(page.getByText('To scale', { exact: true })).toBeVisible();
  await page.keyboard.press('Space');
  await expect(counter(page)).toContainText('1 of 250');
  await button(page, 'All cut').click();
  await expect(counter(page)).toContainText('250 of 250');
  await button(page, 'Undo').click();
  await expect(counter(page)).toContainText('Levels cut 1 of 250');

  await page.keyboard.type('1200\n');
  await expect(counter(page)).toContainText('Type a whole number from 0 to 250.');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Enter');
  await expect(counter(page)).toContainText('120 of 250');
  await page.keyboard.press('Space');
  await expect(counter(page)).toContainText('121 of 250');
});

test('it shows the material, the notes, the offcut to fetch and the cuts across each lane', async ({ app }) => {
  const { page } = app;
  const job = {
    unit: 'in',
    notes: 'Nap runs down',
    roll: { width: 54, material: 'Tweed' },
    stock: [{ id: 'R17', material: 'Lining', width: 30, length: 40, offcut: true }],
    machine: { stacking: 'same' },
    pieces: [
      { name: 'Bench', width: 30, length: 108 },
      { name: 'Cushion', width: 21, length: 26, quantity: 4, allowance: { width: 1, length: 1 } },
      { name: 'Back', material: 'Lining', width: 28, length: 30 },
    ],
  };
  await openFile(app, 'bench.json', JSON.stringify(job));
  await expect(field(page, 'Notes')).toHaveValue(job.notes);
  await solve(page);
  await button(page, 'Start cutting').click();
  await expect(page.getByRole('note')).toHaveText('Nap runs down');
  await expect(counter(page)).toContainText('Load this: Tweed · 54 in wide.');
  const steps = page.getByRole('group', { name: 'How to cut this pattern' });
  await expect(steps).toContainText(/Cut the lane of 22 in across at 27 · 54 · 81.*22 × 27finished 21 × 26/);
  await expect(steps).toContainText('Not to scale');
  await app.expectAccessible();
  await page.keyboard.press('Space');
  await button(page, 'Change the roll').click();
  await expect(counter(page)).toContainText('Load this: Lining · offcut R17 · 30 in wide.');
});
