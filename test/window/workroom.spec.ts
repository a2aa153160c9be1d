import type { Page } from '@playwright/test';
import { expect, test } from './support/app.ts';
import { openJob } from './support/jobs.ts';
import { button, cell, field, fillFields, goTo, planIsReady, solve, totals, typeOrder } from './support/steps.ts';

async function choose(page: Page, menu: string, item: string) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).first().click();
}

test('a one-roll order shows no more, and takes no more keys, than its own figures need', async ({ app: { page } }) => {
  await expect(page.getByRole('columnheader')).toHaveText([
    'Line',
    'Name',
    'Width (mm)',
    'Length (mm)',
    'Quantity',
    'May turn',
    'Extra',
  ]);
  await expect(page.locator('main').locator('input, select, textarea')).toHaveCount(20);
  await page.keyboard.type('A');
  // The second key for the plan follows the first, which leads to the roll's width.
  const keys = ['Tab', ...'500', 'Tab', ...'900', 'Tab', '4', 'Enter', 'B', 'Tab', ...'450*400', 'Tab', '2'];
  for (const key of [...keys, 'ControlOrMeta+Enter']) await page.keyboard.press(key);
  await expect(field(page, 'Roll width')).toBeFocused();
  for (const key of [...'1600', ...Array(12).fill('Tab'), '3']) await page.keyboard.press(key);
  await expect(field(page, 'Kerf')).toHaveValue('3');
  await page.keyboard.press('ControlOrMeta+Enter');
  await planIsReady(page);
  await expect(totals(page)).toContainText('1.806 m');
});

test('each material gets its roll, by name where one is saved, and hems are added', async ({ app }) => {
  const { page } = app;
  const roll = { material: 'Velvet', width: 140, edgeTrim: 0, leadTrim: 0, designRepeat: 64 };
  await app.call('rolls.save', { preset: { name: 'Velvet 140', unit: 'cm', roll } });
  await page.reload();
  await choose(page, 'Materials, hems', 'Material column');
  await expect(field(page, 'Material, line 1')).toBeFocused();
  await page.keyboard.type('ve');
  await typeOrder(page, [
    ['Curtain', 1200, 2000, 1],
    ['Lining', 1200, '1900+50', 1, 'Sateen'],
    ['Sheer', 1200, 2000, 1, 'Voile'],
  ]);
  await expect(cell(page, 1, 4)).toHaveText('Velvet');
  await expect(field(page, 'Roll width of Velvet')).toHaveValue('1400');
  await expect(page.getByRole('group', { name: 'Velvet' })).toContainText('Repeat 640 mm');

  await choose(page, 'Materials, hems', 'Allowances');
  await expect(field(page, 'Each edge')).toBeFocused();
  await page.getByRole('combobox', { name: 'Allowances' }).selectOption('byEdge');
  await fillFields(page, { Top: 80, Bottom: '1x', 'Each side': 30 });
  await button(page, 'Make the plan').click();
  await expect(field(page, 'Roll width of Sateen')).toBeFocused();
  await expect(button(page, /to fix Sateen: Roll width is missing/)).toBeVisible();
  await button(page, 'Use 1400 mm for the rest').click();
  await button(page, 'Make the plan').click();
  await expect(field(page, 'Bottom')).toBeFocused();
  await fillFields(page, { Bottom: 120 });
  await expect(cell(page, 1, 2)).toHaveText('2000+200');
  await expect(cell(page, 2, 2)).toHaveText('1900+50');

  await button(page, /^Voile/).click();
  await fillFields(page, { Price: 10, 'Sold in steps of': '50 cm' });
  await button(page, 'Save for next time').click();
  await expect(page.getByText('2 rolls were saved')).toBeVisible();
  expect((await app.call('rolls.list')).find(({ name }) => name === 'Voile')?.roll.price).toMatchObject({ step: 500 });
  await app.expectAccessible();
  await solve(page);
  const { materials } = await app.call('plan.get', { planId: 1 });
  expect(materials.map(({ material, totals: { length, toBuy } }) => [material, length, toBuy])).toEqual([
    ['Velvet', 2560, 2560],
    ['Sateen', 1950, 1950],
    ['Voile', 2200, 2500],
  ]);
});

test('a piece that is too wide is offered as panels, equal where the last would be a sliver', async ({ app }) => {
  const { page } = app;
  const lines = [
    ['Wall', 2050, 2400],
    ['Window', 2600, 1500],
    ['Strip', 'WOF', 60],
    ['Logo', 1200, 900],
  ];
  await typeOrder(page, lines, { 'Roll width': 1000 });
  await expect(cell(page, 3, 1)).toHaveText('Full width');
  await button(page, 'Turn “Logo”').click();
  await button(page, 'Split into panels…').click();
  await expect(page.getByRole('radiogroup', { name: 'Wall' }).getByLabel('Equal panels')).toBeChecked();
  await expect(page.getByRole('radiogroup', { name: 'Window' }).getByLabel('2 × 1000 + 640 mm')).toBeChecked();
  await app.expectAccessible();
  await field(page, 'Overlap at each join').fill('1000');
  await expect(field(page, 'Overlap at each join')).toHaveAccessibleDescription(/leaves nothing/);
  await field(page, 'Overlap at each join').fill('25');
  await page.keyboard.press('Enter');
  await expect(cell(page, 1, 0)).toContainText('3 panels');
  await solve(page);
  await expect(totals(page)).toContainText('12.96 m');
  expect((await app.call('job.get', { jobId: 1 })).job.pieces).toMatchObject([
    { panelOverlap: 25, equalPanels: true },
    { panelOverlap: 25 },
    { fullWidth: true },
    { rotate: true },
  ]);

  await goTo(page, 'Order');
  await cell(page, 1, 0).getByText('3 panels').click();
  await button(page, 'Do not split').click();
  await expect(page.getByText('2 pieces are wider than their roll.')).toBeVisible();
});

test('one control sets the direction of all lines, and asks about those that may not turn', async ({ app }) => {
  const { page } = app;
  const pieces = [true, false].map((rotate) => ({ name: rotate ? 'Free' : 'Pile', width: 300, length: 900, rotate }));
  await openJob(app, { roll: { width: 1000 }, pieces });
  await choose(page, 'Direction', 'Must lie turned');
  await expect(page.getByRole('dialog')).toContainText('Pile');
  await button(page, 'Leave it as it is').click();
  await expect(cell(page, 1, 4)).toHaveText('Turned');
  await expect(cell(page, 2, 4).getByRole('img')).toHaveAccessibleName('no');
  await button(page, 'Direction').click();
  await app.expectAccessible();
  await page.getByRole('menuitem', { name: 'Must lie turned' }).first().click();
  await solve(page);
  await expect(totals(page)).toContainText('0.6 m');
});

test('a saved machine says whether it stacks, and whether its trim knife counts', async ({ app }) => {
  const { page } = app;
  await typeOrder(page, [['Strip', 100, 1000, 4]], { 'Roll width': 1000, 'Edge trim, each side': 5 });
  await fillFields(page, { 'Most pieces across': 4 });
  await expect(page.getByText('that can take 5 blades')).toBeVisible();
  await field(page, 'Count blades, trim knife included').check();
  await expect(page.getByText('that leaves 3 for the pieces')).toBeVisible();
  await choose(page, 'Saved machines', 'Save or delete');
  await field(page, 'Save this machine as').fill('Slitter');
  await page.getByRole('dialog').getByLabel('Stacking short pieces').selectOption('none');
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(field(page, 'Stacking short pieces')).toHaveValue('none');
  await app.expectAccessible();
  const [{ machine }] = await app.call('machines.list');
  expect(machine).toEqual({ name: 'Slitter', maxPiecesPerLevel: 4, trimKnivesCount: true, stacking: 'none' });
  await solve(page);
  await expect(totals(page)).toContainText('2 m');
});
