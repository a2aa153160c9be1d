import { expect, test } from './support/app.ts';
import { button, cell, field, goTo, pdfText, solve, typeOrder } from './support/steps.ts';

test('Portuguese, dark and yards reach every screen and the PDF, and change no stored size', async ({ app }) => {
  await typeOrder(app.page, [['Peça', '250.5', '914.4', 3]], { 'Roll width': 600 });
  await solve(app.page);
  await goTo(app.page, 'Settings');
  await field(app.page, 'Appearance').selectOption('dark');
  await field(app.page, 'Roll lengths in').selectOption('yd');
  await field(app.page, 'Language').selectOption('pt-BR');
  await expect.poll(async () => (await app.call('settings.get')).language).toBe('pt-BR');

  const page = await app.restart();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(page.locator('html')).toHaveAttribute('lang', 'pt-BR');
  await expect(cell(page, 1, 1)).toHaveText('250,5');
  await goTo(page, 'Plano');
  await expect(page.getByRole('region', { name: 'Totais' })).toContainText(/2 yd.*O mais curto possível/);
  await expect(button(page, 'Imprimir…')).toBeEnabled();
  const { bytes } = await app.savedFile(() => page.keyboard.press('ControlOrMeta+s'));
  expect(await pdfText(bytes)).toMatch(/Plano de corte.*250,5 × 914,4/);
  expect((await app.call('job.get', { jobId: 1 })).job.pieces[0].width).toBe(250.5);
});

test('choosing inches proposes yards and Letter', async ({ app }) => {
  const { page } = app;
  await field(page, 'Roll width').fill('1371.6');
  await field(page, 'Unit').selectOption('in');
  await expect(page.getByText('The same sizes are now shown in inches.')).toBeVisible();
  await expect(field(page, 'Per')).toHaveValue('yd');
  await button(page, 'Use yards and Letter paper too').click();
  await expect.poll(() => app.call('settings.get')).toMatchObject({ totalUnit: 'yd', paper: 'Letter' });
});

test('Ctrl+Enter makes the plan, and does not open the menu that has the focus', async ({ app: { page } }) => {
  await button(page, 'Try a sample order').click();
  await field(page, 'Kerf').fill('wide');
  await button(page, 'Saved rolls').press('ControlOrMeta+Enter');
  await expect(field(page, 'Kerf')).toBeFocused();
  await expect(page.getByRole('menu')).toBeHidden();
});

test('About lists the licences, and the empty views say what to do', async ({ app }) => {
  const { page } = app;
  await button(page, 'About').press('Enter');
  await page
    .getByRole('dialog')
    .getByText(/^\s*pinia /)
    .click();
  await expect(page.locator('details[open]')).toContainText('Permission is hereby granted');
  await app.expectAccessible();
  await page.keyboard.press('Escape');
  await expect(button(page, 'About')).toBeFocused();

  for (const key of ['2', '3']) {
    await page.keyboard.press(`ControlOrMeta+${key}`);
    await expect(button(page, 'Go to the order')).toBeFocused();
    await app.expectAccessible();
  }
});

test('the native menu’s commands and a double-clicked file reach the window', async ({ app, host }) => {
  test.skip(host === 'electron', 'Electron’s bridge cannot be wrapped.');
  // The host's two events are sent by hand here; its own tests show that the menu and the system send them.
  const { page } = app;
  await page.addInitScript(() => {
    const listeners = {};
    let bridge;
    const on = (event, listener) => ((listeners[event] = listener), bridge.on(event, listener));
    Object.defineProperty(window, 'rollcut', { set: (real) => (bridge = real), get: () => ({ ...bridge, on }) });
    window.send = (event, payload) => listeners[event](payload);
  });
  await page.reload();
  await page.getByRole('heading', { name: 'Order' }).waitFor();
  const menu = (command: string) =>
    page.evaluate((chosen) => window.send('menu.command', { command: chosen }), command);

  await page.evaluate(() => {
    const job = { name: 'Opened', roll: { width: 1000 }, pieces: [{ width: 500, length: 700 }] };
    window.send('file.opened', { name: 'a.rollcut', bytes: new TextEncoder().encode(JSON.stringify(job)) });
  });
  await expect(field(page, 'Job name')).toHaveValue('Opened');
  await page.keyboard.type('Typed\n');
  await menu('undo');
  await expect(cell(page, 1, 0)).toHaveText('');
  await menu('solve');
  await expect(button(page, 'Print…')).toBeEnabled();
  await menu('about');
  await expect(page.getByRole('dialog', { name: 'About Rollcut' })).toBeVisible();
});
