import { expect, test } from './support/app.ts';
import { button, field, goTo, pdfText, typeOrder } from './support/steps.ts';

test('an order is typed, planned and cut in Spanish, and 1,600 is asked about', async ({ app }) => {
  const { page } = app;
  await app.call('settings.save', { language: 'es' });
  await page.reload();
  await typeOrder(page, [['Paño', '250.5', '914,4', 3]], { 'Ancho del rollo': '1,600' });
  await button(page, 'Hacer el plan').click();
  await expect(page.getByText('“1,600” puede ser 1600 o 1,6.').first()).toBeVisible();
  await field(page, 'Ancho del rollo').fill('1600');
  await app.expectAccessible();

  await button(page, 'Hacer el plan').click();
  await expect(page.getByRole('region', { name: 'Totales' })).toContainText(/0,914 m.*El más corto posible/);
  await expect(button(page, 'Imprimir…')).toBeEnabled();
  await app.expectAccessible();
  const { bytes } = await app.savedFile(() => page.keyboard.press('ControlOrMeta+s'));
  expect(await pdfText(bytes)).toMatch(/Plan de corte.*250,5 × 914,4/);

  await goTo(page, 'Corte');
  await expect(button(page, /^Franja cortada/)).toBeVisible();
  await app.expectAccessible();
});
