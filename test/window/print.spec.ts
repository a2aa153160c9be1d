import type { Page } from '@playwright/test';
import { readPdf } from '../support/read-pdf.ts';
import { expect, test, type App } from './support/app.ts';
import { jobOf, keep } from './support/saved-jobs.ts';
import { button, printed, field, goTo, pdfText, planIsReady, solve, solveSample } from './support/steps.ts';

async function openPlan(app: App, job) {
  await keep(app, job);
  await goTo(app.page, 'History');
  await button(app.page, 'Open').click();
  await planIsReady(app.page);
}

async function expectPainted(page: Page, name: string | RegExp) {
  const canvas = page.getByRole('img', { name });
  await expect(canvas).toHaveAttribute('aria-busy', 'false');
  const hasInk = (sheet: HTMLCanvasElement) =>
    sheet
      .getContext('2d')!
      .getImageData(0, 0, sheet.width, sheet.height)
      .data.some((value) => value < 50);
  expect(await canvas.evaluate(hasInk)).toBe(true);
}

const savePdf = (app: App) => app.savedFile(() => button(app.page, 'Save PDF').click());

test('cut sheets are previewed, and saved on A4 or Letter', async ({ app }) => {
  const { page } = app;
  await solveSample(page);
  await button(page, 'Print…').click();
  await expectPainted(page, /^Page 1 of/);
  await app.expectAccessible();
  const { name, bytes } = await savePdf(app);
  const pages = await readPdf(bytes);
  expect([name, pages[0].width]).toEqual(['Dining room set.pdf', 595.28]);
  await field(page, 'Preview').press('End');
  await expectPainted(page, `Page ${pages.length} of ${pages.length}`);

  await field(page, 'Paper').selectOption('Letter');
  expect((await readPdf((await savePdf(app)).bytes))[0].width).toBe(612);
  await expectPainted(page, /^Page 1 of/);
});

test('the layout is remembered, and prices are shown only when asked', async ({ app }) => {
  const { page } = app;
  const job = jobOf('Lobby');
  await openPlan(app, { ...job, roll: { ...job.roll, price: { amount: 10, per: 'm', currency: 'EUR' } } });
  await button(page, 'Print…').click();
  expect(await pdfText((await savePdf(app)).bytes)).not.toContain('€');
  await field(page, 'Layout').selectOption('List, no drawings');
  await field(page, 'Show prices and costs').check();
  expect(await pdfText((await savePdf(app)).bytes)).toMatch(/Cost €.*Pieces, from the left edge/);
  await page.keyboard.press('Escape');
  await button(page, 'Print…').click();
  await expect(field(page, 'Layout')).toHaveValue('list');
  await expect(field(page, 'Show prices and costs')).not.toBeChecked();
});

test('Ctrl+P and Enter hand the PDF to a viewer', async ({ app, host }) => {
  test.skip(host === 'electron', 'Only the browser host opens a tab.');
  const { page } = app;
  await openPlan(app, jobOf('Lobby'));
  await page.keyboard.press('ControlOrMeta+p');
  await expect(button(page, 'Print')).toBeFocused();
  expect(await pdfText(await printed(page, () => page.keyboard.press('Enter')))).toContain('400 × 500');
});

test('labels go by piece, stack or pack, from any place on the sheet', async ({ app }) => {
  const { page } = app;
  await openPlan(app, jobOf('Lobby'));
  await button(page, 'Labels…').click();
  await field(page, 'Label sheet').selectOption('L7163');
  await field(page, '13').check();
  await expectPainted(page, 'Page 1 of 2');
  await app.expectAccessible();
  const { name, bytes } = await savePdf(app);
  expect(name).toBe('Lobby - Labels.pdf');
  expect((await readPdf(bytes)).map(({ text }) => text.match(/\d of 4/g))).toEqual([
    ['1 of 4', '2 of 4'],
    ['3 of 4', '4 of 4'],
  ]);
  await field(page, 'One label for').selectOption('Each stack (1)');
  expect(await pdfText((await savePdf(app)).bytes)).toContain('Stack of 4');
  await field(page, 'One label for').selectOption('Each pack');
  await field(page, 'Pieces to a pack').fill('1,5');
  await expect(button(page, 'Save PDF')).toBeDisabled();
  await field(page, 'Pieces to a pack').fill('3');
  expect(await pdfText((await savePdf(app)).bytes)).toMatch(/Pack 1 of 2 · 3 pieces.*Pack 2 of 2 · 1 piece/);
});

test('a plan of the rest leaves out the labels that are printed, unless told not to', async ({ app }) => {
  const { page } = app;
  const job = jobOf('Lobby');
  const { planId, jobId } = await keep(app, job);
  await app.call('document.print', { planId, kind: 'labels', language: 'en' });
  await app.call('plan.tick', { planId, pattern: 0, change: 1 });
  const over = { id: jobId, revision: (await app.call('job.get', { jobId })).revision };
  await app.call('rest.plan', { taskId: 'rest', planId, order: job, over });
  await goTo(page, 'History');
  await button(page, 'Open').click();
  await goTo(page, 'Plan');
  await button(page, 'Labels…').click();
  await expect(page.getByRole('dialog')).toContainText('Every piece has its label already.');
  await expect(button(page, 'Print')).toBeDisabled();
  await page.getByLabel(/^Leave out \d pieces that have their labels/).uncheck();
  await expectPainted(page, 'Page 1 of 1');
});

test('every export is saved under a safe name', async ({ app }) => {
  const { page } = app;
  await openPlan(app, jobOf('../x', { piece: '=1+1' }));
  for (const [format, fileName, content] of [
    ['CSV', 'x.csv', "'=1+1"],
    ['XLSX', 'x.xlsx', 'xl/workbook.xml'],
    ['DXF', 'x.dxf', 'SECOND_STAGE'],
    ['SVG', 'x.svg', '#1 =1+1</text>'],
    ['Job file', 'x.rollcut', '"levels"'],
  ]) {
    await button(page, 'Export…').click();
    const choice = page.getByRole('dialog').getByRole('button', { name: format });
    if (format === 'CSV') await choice.waitFor().then(() => app.expectAccessible());
    const { name, bytes } = await app.savedFile(() => choice.click());
    expect(name).toBe(fileName);
    expect(bytes.toString()).toContain(content);
    await expect(page.getByRole('dialog')).toHaveCount(0);
  }
});

test('a plan whose roll has changed is neither printed, saved nor exported', async ({ app }) => {
  const { page } = app;
  await openPlan(app, jobOf('Lobby'));
  await goTo(page, 'Order');
  await field(page, 'Roll width').fill('1600');
  const notices = page.getByRole('region', { name: 'Notices' });
  for (const key of ['p', 's', 'e']) {
    await page.keyboard.press(`ControlOrMeta+${key}`);
    await expect(notices).toContainText('has changed');
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await button(page, 'Dismiss').click();
  }
  await goTo(page, 'History');
  await button(page, 'Reprint').click();
  await expect(page.getByRole('dialog')).toContainText('This plan is out of date');
  await button(page, 'Cancel').click();

  await goTo(page, 'Order');
  await solve(page);
  const { bytes } = await app.savedFile(() => page.keyboard.press('ControlOrMeta+s'));
  expect(await pdfText(bytes)).toContain('Roll width 1600 mm');
});

test('the history and its reprints speak Portuguese', async ({ app }) => {
  await keep(app, jobOf('Saguão', { width: 400.5, quantity: 6 }));
  await app.call('settings.save', { language: 'pt-BR' });
  const { page } = app;
  await page.reload();
  await goTo(page, 'Histórico');
  await expect(page.getByRole('row', { name: /Saguão.*1,5 m 19,9% de perda/ })).toBeVisible();
  await button(page, 'Reimprimir').click();
  await expectPainted(page, 'Página 1 de 1');
  const text = await pdfText((await app.savedFile(() => button(page, 'Salvar PDF').click())).bytes);
  for (const expected of ['Padrão 1 de 1', '400,5 × 500']) expect(text).toContain(expected);
});
