import type { Page } from '@playwright/test';
import { expect, test } from './support/app.ts';
import { button, cell, field, fillFields, more, paste, solve, totals, typeOrder } from './support/steps.ts';

const expectLine = async (page: Page, line: number, texts: string[]) => {
  for (const [column, text] of texts.entries()) await expect(cell(page, line, column)).toHaveText(text);
};

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

test('sizes are read as people type them, and a change of unit changes no size', async ({ app: { page } }) => {
  await typeOrder(page, [
    ['Comma', '66,7', '1.2 m', 2],
    ['Pair', '1000*600', 3],
    ['Inches', '17 7/8 in', '10"', 1],
    ['Paper', 'A1', 5],
  ]);
  await expectLine(page, 4, ['Paper', '594', '841', '5']);
  await expectLine(page, 1, ['Comma', '66.7', '1200', '2']);
  await expectLine(page, 2, ['Pair', '1000', '600', '3']);
  await expectLine(page, 3, ['Inches', '454.025', '254', '1']);

  await field(page, 'Unit').selectOption('in');
  await expectLine(page, 3, ['Inches', '17 7/8', '10']);
  await expectLine(page, 2, ['Pair', '≈ 39.37']);
  await field(page, 'Unit').selectOption('cm');
  await expectLine(page, 2, ['Pair', '100', '60']);
});

test('a wrong cell is marked with its line and cause, and keeps what was typed', async ({ app }) => {
  const { page } = app;
  await typeOrder(page, [
    ['Word', 'abc', 100],
    ['Zero', 100, 0],
    ['Negative', -5, 100],
    ['Backdrop', 1210, 800],
    ['Doubt', '1,250', 100],
    ['Short', 100],
  ]);
  await button(page, 'Make the plan').click();
  await expect(field(page, 'Roll width')).toBeFocused();
  await expect(field(page, 'Roll width')).toHaveAccessibleDescription(/Roll width is missing/);
  await fillFields(page, { 'Roll width': 1220, 'Edge trim, each side': 10 });
  await button(page, 'Make the plan').click();

  await expect(field(page, 'Width, line 1')).toBeFocused();
  await expect(page.getByText('Width “abc” is not a number.', { exact: true })).toBeVisible();
  await button(page, /6 to fix Line 1: Width/).click();
  await expect(field(page, 'Length, line 2')).toBeFocused();
  for (const [line, column, text, cause] of [
    [1, 1, 'abc', /not a number/],
    [2, 2, '0', /more than zero/],
    [3, 1, '-5', /more than zero|negative/],
    [4, 1, '1210', /usable width of the roll is 1200 mm. Turning it would fit/],
    [5, 1, '1,250', /could be 1250 or 1.25/],
    [6, 2, '', /missing/],
  ] as const) {
    await expect(cell(page, line, column)).toHaveText(text);
    await expect(cell(page, line, column)).toHaveAttribute('title', cause);
  }
  await app.expectAccessible();
});

test('lines are edited, duplicated, deleted, sorted and undone by keyboard', async ({ app: { page } }) => {
  await press(page, 'B', 'Tab', ...'300', 'Tab', ...'200', 'Enter', 'A', 'Tab', ...'100', 'Tab', ...'400', 'Enter');
  await press(page, 'ArrowUp', 'ControlOrMeta+d', 'F2', '2', 'Enter');
  await expectLine(page, 3, ['A2', '100', '400']);

  await press(page, 'ControlOrMeta+Home', 'ArrowRight', '9', 'Escape');
  await expectLine(page, 1, ['B', '300']);
  await press(page, 'End', 'ArrowLeft', 'Space');
  await expect(cell(page, 1, 4).getByRole('img')).toHaveAccessibleName('yes');

  await press(page, 'ControlOrMeta+Delete');
  await expectLine(page, 1, ['A']);
  await press(page, 'ControlOrMeta+z');
  await expectLine(page, 1, ['B']);
  await press(page, 'ControlOrMeta+y');
  await expectLine(page, 1, ['A']);
  await press(page, 'ControlOrMeta+z', 'Escape', 'Tab');
  await expect(button(page, 'Undo')).toBeFocused();

  await button(page, 'Sort by').press('Enter');
  await page.getByRole('menuitem', { name: 'Width' }).press('Enter');
  await expectLine(page, 3, ['B', '300']);
  await page.getByRole('columnheader', { name: 'Width' }).click();
  await expectLine(page, 1, ['B', '300']);
});

test('a block of 5,000 lines is pasted from a spreadsheet, and one more is refused', async ({ app: { page } }) => {
  await paste(page, Array.from({ length: 5000 }, (_, line) => `Piece ${line + 1}\t66,7\t200\t2\r\n`).join(''));
  await expect(page.getByText('5000 lines · 10,000 pieces')).toBeVisible();
  await press(page, 'ControlOrMeta+ArrowDown', 'ControlOrMeta+d');
  await expectLine(page, 5000, ['Piece 5000', '66.7', '200', '2']);
  expect(await page.getByRole('row').count()).toBeLessThan(50);
  await expect(page.getByText('past the limit of 5000 lines')).toBeVisible();
});

test('the draft survives a crash, mistakes included, and is not closed without a question', async ({ app }) => {
  await typeOrder(app.page, [['<b>Bold</b>', '12x', 300]], { Customer: '=1+1', Notes: 'One\nTwo' });
  await expect(app.page.getByText('Draft saved')).toBeVisible();
  const page = await app.kill();
  await expectLine(page, 1, ['<b>Bold</b>', '12x', '300']);
  await expect(field(page, 'Customer')).toHaveValue('=1+1');
  await expect(field(page, 'Notes')).toHaveValue('One\nTwo');

  await more(page, 'Close this order');
  await button(page, 'Cancel').click();
  await expectLine(page, 1, ['<b>Bold</b>']);
  await more(page, 'Close this order');
  await button(page, 'Discard it').click();
  await expectLine(page, 1, ['']);
});

test('saved rolls and machines are picked from a list', async ({ app }) => {
  const { page } = app;
  await typeOrder(page, [['Panel', 400, 1000, 4]], { 'Roll width': 1000, Material: 'Kraft', Price: 2, Kerf: 5 });
  for (const [kind, name] of [
    ['roll', 'Kraft 1000'],
    ['machine', 'Old guillotine'],
  ]) {
    await button(page, `Saved ${kind}s`).click();
    await page.getByRole('menuitem', { name: `Save or delete a ${kind}…` }).click();
    await field(page, `Save this ${kind} as`).fill(name);
    if (kind === 'roll') await app.expectAccessible();
    await button(page, 'Save').click();
    await expect(page.getByRole('dialog')).toBeHidden();
  }
  await fillFields(page, { 'Roll width': 500, Price: '', Kerf: 0 });
  await button(page, 'Saved rolls').click();
  await app.expectAccessible();
  await page.getByRole('menuitem', { name: 'Kraft 1000' }).click();
  await button(page, 'Saved machines').click();
  await page.getByRole('menuitem', { name: 'Old guillotine' }).click();
  await solve(page);
  await expect(totals(page)).toContainText('2.01 m');
  await expect(totals(page)).toContainText('4.02');
});
