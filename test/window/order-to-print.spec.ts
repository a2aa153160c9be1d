import { expect, test } from './support/app.ts';
import { button, field, goTo, pdfText, solve, totals, typeOrder } from './support/steps.ts';

test('an order is typed, solved, found again after a restart, and printed', async ({ app }) => {
  let { page } = app;
  await app.expectAccessible();
  await typeOrder(
    page,
    [
      ['Curtain', 500, 900, 4],
      ['Cushion', 450, 400, 2, 'yes'],
    ],
    { 'Job name': 'Order 1042', 'Roll width': 1600, 'Edge trim, each side': 10, Kerf: 3 },
  );
  await solve(page);
  await expect(totals(page)).toContainText('1.806 m');
  await expect(totals(page)).toContainText('Shortest possible');
  await app.expectAccessible();

  page = await app.restart();
  await button(page, 'New').click();
  await expect(field(page, 'Job name')).toHaveValue('');
  await goTo(page, 'History');
  await page.getByText('Order 1042').first().click();
  await button(page, 'Open').click();
  await expect(totals(page)).toContainText('1.806 m');
  await button(page, 'Print…').click();
  const { bytes } = await app.savedFile(() => button(page, 'Save PDF').click());
  const text = await pdfText(bytes);
  for (const expected of ['Order 1042', 'Curtain', '500 × 900', '450 × 400', '1.806 m'])
    expect(text).toContain(expected);
});
