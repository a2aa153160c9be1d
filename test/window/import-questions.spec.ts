import type { Page } from '@playwright/test';
import { markedWorkbook } from '../support/workbooks.ts';
import { expect, test } from './support/app.ts';
import { openFile } from './support/jobs.ts';
import { button, cell, field, solve, totals } from './support/steps.ts';

const dialog = (page: Page) => page.getByRole('dialog');
const notices = (page: Page) => page.getByRole('region', { name: 'Notices' });
const curtains = (rows: string) => `Room,Fabric,Width (cm),Drop (cm),Qty,Hem,One way,Price\n${rows}\n`;

test('a column is confirmed once for its layout of headers, and can be checked again', async ({ app }) => {
  const { page } = app;
  await openFile(
    app,
    'smith.csv',
    curtains('Bay,Velvet,138,232,4,15,yes,310\nDoor,,90,210,0,15,yes,0\nStudy,Linen,120,150,2,10,no,95'),
  );
  await expect(page.getByRole('alert')).toContainText('Column “Hem” may hold an amount that is added to the pieces.');
  await expect(field(page, 'Read “Hem” as')).toHaveValue('add-length');
  await expect(dialog(page).locator('td.result')).toHaveText([
    '4 of 138 × 232+15 · Velvet',
    'Not cut',
    '2 of 120 × 150+10 · Linen',
  ]);
  await expect(dialog(page)).toContainText('Columns not used: “Price”.');
  await expect(dialog(page)).toContainText('To cut (cm)');
  await app.expectAccessible();
  await field(page, 'Read “Hem” as').selectOption('add-ends');
  await expect(dialog(page)).toContainText('4 of 138 × 232+30');
  await button(page, 'Import').click();
  await expect(cell(page, 1, 2)).toHaveText(/232\s*\+\s*30/);

  await page.keyboard.press('Control+z');
  await openFile(app, 'jones.csv', curtains('Hall,Silk,100,200,2,5,no,80'));
  await expect(notices(page)).toContainText('The columns were read as last time.');
  await expect(cell(page, 1, 2)).toHaveText(/200\s*\+\s*10/);
  await button(page, 'Check the columns').click();
  await field(page, 'Hem').selectOption('add-length');
  await expect(dialog(page)).toContainText('2 of 100 × 200+5');
  await button(page, 'Import').click();
  await expect(cell(page, 1, 2)).toHaveText(/200\s*\+\s*5$/);
  await expect(cell(page, 2, 0)).toHaveText('');
});

test('hidden rows and unclear headings are asked about, and a stock row is offered as the roll', async ({ app }) => {
  const { page } = app;
  const rows = [
    ['Name', 'Width', 'Length', 'Qty', 'Type'],
    ['Roll', 1400, 10000, 1, 'stock'],
    ['Tatton'],
    ['Pad', 600, 400, 2, 'cut'],
    ['Old pad', 600, 900, 2, 'cut'],
    ['Kanjiro'],
    ['Binding', 'WOF', 60, 3, 'cut'],
  ];
  await openFile(app, 'order.ods', markedWorkbook(rows, 'ods', { hidden: [4] }));
  await expect(page.getByRole('alert')).toContainText('may name materials: Tatton, Kanjiro');
  await expect(page.getByRole('alert')).toContainText('These lines are hidden in the workbook: 5.');
  await expect(page.getByLabel('Cut from the stock that the file describes: 1400 × 10000 mm')).toBeChecked();
  await field(page, 'Hidden rows').selectOption('cut');
  await expect(dialog(page).getByRole('status')).toContainText('3 lines');
  await button(page, 'Import').click();
  await solve(page);
  await expect(totals(page)).toContainText(/Tatton.*1\.3 m.*Kanjiro.*0\.18 m/);
});
