import { expect, test } from './support/app.ts';
import { button, cell, field, goTo, planIsReady, solve, totals, typeOrder } from './support/steps.ts';

test('the machine’s limits shape the plan, and one that makes it impossible is named', async ({ app: { page } }) => {
  const rows = [
    ['Long', 200, 500, 3],
    ['Short', 200, 300, 2],
  ];
  await typeOrder(page, rows, { 'Roll width': 1000, 'Table length': 400 });
  await expect(cell(page, 1, 2)).toHaveAttribute('title', /“Long” is 500 mm long.*table length is 400 mm/);
  await field(page, 'Table length').fill('500');

  for (const [change, length] of [
    [async () => {}, '0.5 m'],
    [() => field(page, 'Most pieces across').fill('2'), '1.3 m'],
    [
      () =>
        field(page, 'Most pieces across')
          .fill('')
          .then(() => field(page, 'No trim cuts').check()),
      '0.8 m',
    ],
  ] as const) {
    await change();
    await solve(page);
    await expect(totals(page)).toContainText(`Roll length${length}`);
    await expect(totals(page)).toContainText('Shortest possible');
    await goTo(page, 'Order');
  }
});

test('an over-run drops a pattern, and the plan shows what is over', async ({ app: { page } }) => {
  await typeOrder(page, [['Napkin', 500, 400, 5, 'no', 1]], { 'Roll width': 1000 });
  await solve(page);
  await expect(totals(page)).toContainText(/Roll length1.2 m.*Patterns1/);
  await expect(page.getByRole('listbox', { name: 'Order lines' })).toContainText('1 over');
});

test('a little more roll buys fewer set-ups, chosen side by side', async ({ app }) => {
  const { page } = app;
  const rows = [
    ['Long', 500, 1000, 2],
    ['Short', 500, 980, 2],
  ];
  await typeOrder(page, rows, { 'Roll width': 1000, Price: 10 });
  await solve(page);
  await button(page, 'Fewer set-ups').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([
    /2 patterns.*1.98 m.*19.80/,
    /1 pattern.*2 m.*\+1%.*20.00/,
  ]);
  await app.expectAccessible();
  await button(page, 'Use this plan').click();
  await expect(totals(page)).toContainText(/Roll length2 m.*Patterns1.*At most 0.02 m \(1%\) above/);
});

test('rolls are ranked by area, a narrow one says why, and the best is taken', async ({ app }) => {
  const { page } = app;
  await app.call('rolls.save', {
    preset: { name: 'Stock', unit: 'm', roll: { width: 2.5, edgeTrim: 0, leadTrim: 0 } },
  });
  await typeOrder(page, [
    ['A', 1800, 500, 1, 'yes'],
    ['B', 1200, 1000, 1, 'yes'],
  ]);
  await button(page, 'Which roll?').click();
  await expect(page.getByRole('checkbox', { name: 'Stock' })).toBeChecked();
  await field(page, 'Other widths').fill('900; 2800');
  await button(page, 'Compare').click();
  await expect(page.getByRole('dialog').locator('tbody tr')).toHaveText([
    /2800 mm.*Least area.*1.2 m3.36 m²/,
    /Stock.*1.5 m3.75 m²/,
    /900 mm.*“B” is 1200 mm wide/,
  ]);
  await app.expectAccessible();
  await button(page, 'Use this roll').first().click();
  await planIsReady(page);
  await expect(totals(page)).toContainText('1.2 m');
  await goTo(page, 'Order');
  await expect(field(page, 'Roll width')).toHaveValue('2800');
});
