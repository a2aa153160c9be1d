import type { Page } from '@playwright/test';
import { expect, test } from './support/app.ts';
import { openJob } from './support/jobs.ts';
import { button, field, planIsReady, solve, totals } from './support/steps.ts';

const curtains = {
  allowance: { width: 30, length: 150 },
  machine: { stacking: 'none' },
  roll: { width: 1400, material: 'Velvet', designRepeat: 640, price: { amount: 18, step: 100 } },
  stock: [
    { id: 'lining', material: 'Lining', width: 1370, price: { amount: 5, step: 500 } },
    { id: 'R17', material: 'Lining', width: 700, length: 2000, offcut: true },
    { id: 'R18', material: 'Lining', width: 680, length: 1700, offcut: true },
  ],
  pieces: [
    { name: 'Drape', material: 'Velvet', width: 3000, length: 2100, panelOverlap: 40 },
    { name: 'Back', material: 'Lining', width: 640, length: 1500, quantity: 6 },
  ],
};

const shoppingList = (page: Page) => page.getByRole('group', { name: 'Shopping list' }).locator('tbody tr, tfoot tr');

/** How many separate rolls a line across the middle of the drawing meets. */
const rollsDrawn = (page: Page) =>
  page.getByRole('img', { name: 'The roll, to scale' }).evaluate((canvas: HTMLCanvasElement) => {
    const { data } = canvas.getContext('2d')!.getImageData(0, canvas.height / 2, canvas.width, 1);
    return data.filter((alpha, at) => at % 4 === 3 && alpha > 0 && !data[at - 4]).length;
  });

test('the summary of several materials is a shopping list, and lines show both their sizes', async ({ app }) => {
  const { page } = app;
  await openJob(app, curtains);
  await solve(page);
  await expect(shoppingList(page)).toHaveText([
    /Velvet\s*1400 mm\s*7.68 m7.7 m138.600.93 m · 16.74.*Shortest possible with one piece to a lane/,
    /Lining\s*1370 mm\s*3.3 m3.5 m17.50.*Lowest cost possible/,
    /2 offcuts\s*3.3 m––/,
    /In all14.28 m11.2 m156.10/,
  ]);
  await expect(page.getByRole('listbox', { name: 'Order lines' }).getByRole('option').nth(1)).toHaveText(
    /Drape\s*2 of 3.*1400 × 2560.*Velvet · overlap 40.*finished 3000 × 2100/,
  );
  await app.expectAccessible();
});

test('rolls are compared for one material, and the others keep theirs', async ({ app }) => {
  const { page } = app;
  await openJob(app, { ...curtains, stock: [curtains.stock[0]] });
  await button(page, 'Which roll?').click();
  await page.getByRole('dialog').getByLabel('Material').selectOption('Lining');
  await field(page, 'Other widths').fill('600; 4100');
  await button(page, 'Compare').click();
  await expect(page.getByRole('dialog').locator('tbody tr')).toHaveText([
    /4100 mm.*1.65 m6.77 m²/,
    /The order’s roll.*1370 mm4.95 m6.78 m²/,
    /600 mm.*Line 2.*“Back”/,
  ]);
  await app.expectAccessible();
  await button(page, 'Use this roll').first().click();
  await planIsReady(page);
  await expect(shoppingList(page)).toHaveText([/Velvet\s*1400 mm\s*7.68 m/, /Lining\s*4100 mm\s*1.65 m/, /In all/]);
});

test('each roll is drawn by itself, and its end is kept or counted as waste', async ({ app }) => {
  const { page } = app;
  await openJob(app, {
    roll: { width: 1400, fullLength: 10_000 },
    pieces: [{ width: 1260, length: 6000, quantity: 3 }],
  });
  await solve(page);
  await expect(totals(page)).toContainText(/Roll length18 m.*Use90%/);
  await expect(page.getByText('30 m opened: 18 m cut, 12 m back to the rack')).toBeVisible();
  await expect.poll(() => rollsDrawn(page)).toBe(3);

  await button(page, 'Cut from 3 rolls…').click();
  await field(page, 'Keep roll ends of at least').fill('5');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog').locator('tbody tr')).toHaveText([
    /1–3.*new roll \(10 m\).*4 m too short to keep/,
  ]);
  await app.expectAccessible();
  await page.keyboard.press('Escape');
  await expect(totals(page)).toContainText(/Use54%.*Waste46%/);
});
