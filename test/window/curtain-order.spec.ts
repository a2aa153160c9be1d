import { workbookOf } from '../support/workbooks.ts';
import { expect, test } from './support/app.ts';
import { openFile } from './support/jobs.ts';
import { button, cell, field, fillFields, pdfText, solve } from './support/steps.ts';

const ORDER = [
  ['Room', 'Fabric', 'Width (cm)', 'Drop (cm)', 'Qty', 'Bottom hem', 'Heading', 'Pattern repeat', 'One way'],
  ['Lounge', 'Damask', 130, 220, 4, 15, 10, 64, 'yes'],
  ['Lounge lining', 'Sateen', 130, 215, 4, 5, '', '', 'no'],
  ['Kitchen', 'Voile', 140, 150, 2, 10, 10, '', 'yes'],
];

test('a curtain order in three fabrics, with hems and a repeat, goes from a spreadsheet to the sheets', async ({
  app,
}) => {
  const { page } = app;
  const roll = { material: 'Sateen', width: 1370, edgeTrim: 0, leadTrim: 0 };
  await app.call('rolls.save', { preset: { name: 'Lining', unit: 'mm', roll } });
  await page.reload();
  await openFile(app, 'Rose cottage.xlsx', workbookOf({ Curtains: ORDER }));
  await page.getByRole('dialog').waitFor();
  await button(page, /^Import/).click();
  await expect(cell(page, 1, 2)).toHaveText('220+25');
  await expect(field(page, 'Roll width of Sateen')).toHaveValue('137');

  await button(page, 'Direction').click();
  await page.getByRole('menuitem', { name: 'May turn' }).first().click();
  await expect(page.getByRole('dialog')).toContainText('which way these 2 pieces must lie: Lounge, Kitchen');
  await app.expectAccessible();
  await button(page, 'Leave those as they are').click();

  await fillFields(page, { 'Roll width of Damask': 140, 'Roll width of Voile': 300 });
  await solve(page);
  // 245 cm grows to four repeats, and the two kitchen curtains lie side by side.
  const toBuy = ['Damask', '10.24 m', 'Sateen', '8.8 m', 'Voile', '1.7 m'];

  for (const text of toBuy) await expect(page.getByRole('main')).toContainText(text);
  await app.expectAccessible();

  await button(page, 'Print…').click();
  const { bytes } = await app.savedFile(() => button(page, 'Save PDF').click());
  const sheets = await pdfText(bytes);
  const cutAndFinished = ['130 × 256', '130 × 220', '130 × 215', '140 × 170', '140 × 150'];
  for (const text of ['Rose cottage', ...toBuy, ...cutAndFinished]) expect(sheets).toContain(text);
});
