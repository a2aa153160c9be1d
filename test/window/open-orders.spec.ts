import type { Page } from '@playwright/test';
import { expect, test } from './support/app.ts';
import { openFile } from './support/jobs.ts';
import { button, cell, field, goTo, more, planIsReady, solve, solveSample, typeOrder } from './support/steps.ts';

const tabs = (page: Page) => page.getByRole('list', { name: 'Open orders' }).locator('[aria-current]');
const isSaved = (page: Page) => expect(page.getByText('Draft saved')).toBeVisible();

test('unfinished orders are put aside, survive a crash, and are taken up with their plans', async ({ app }) => {
  let { page } = app;
  await typeOrder(page, [['Blind', '12x', 300]], { 'Job name': 'Half typed' });
  await expect(tabs(page)).toHaveCount(0);
  await button(page, 'New').click();
  await typeOrder(page, [['Poster', 500, 700, 4]], { 'Job name': 'Solved', 'Roll width': 1000 });
  await solve(page);
  await goTo(page, 'Order');
  await more(page, 'Put aside and start another');
  await typeOrder(page, [['Third', 1, 1]]);
  await isSaved(page);

  page = await app.kill();
  await expect(tabs(page)).toHaveText(['Half typed', 'Solved', 'Third']);
  await app.expectAccessible();
  await button(page, 'Half typed').click();
  await expect(cell(page, 1, 1)).toHaveText('12x');
  await button(page, 'Solved').click();
  await expect(field(page, 'Job name')).toHaveValue('Solved');
  await goTo(page, 'Plan');
  await planIsReady(page);

  await button(page, 'Close Solved').click();
  await button(page, 'Close Third').click();
  await button(page, 'Discard it').click();
  await expect(field(page, 'Job name')).toHaveValue('Half typed');
  await expect.poll(async () => (await app.call('drafts.list')).length).toBe(1);
});

test('two tabs that change one order both keep what was typed', async ({ app, host }) => {
  test.skip(host === 'electron', 'The desktop app has one window.');
  const { page } = app;
  await typeOrder(page, [['Blind', 500, 300]]);
  await isSaved(page);
  const other = await page.context().newPage();
  await other.goto(app.url);
  await expect(cell(other, 1, 0)).toHaveText('Blind');
  await field(other, 'Customer').fill('Theirs');
  await isSaved(other);
  await field(page, 'Customer').fill('Mine');
  await expect(page.getByText('Both versions are kept')).toBeVisible();
  await expect(tabs(page)).toHaveText(['Theirs', 'Mine']);

  await other.reload();
  await expect(field(other, 'Customer')).toHaveValue('Theirs');
  await field(other, 'Customer').fill('Theirs again');
  await isSaved(other);
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await expect(tabs(page)).toHaveText(['Theirs again', 'Mine']);
});

test('one’s own job file leads back to its job and its plan, even after an edit', async ({ app }) => {
  const { page } = app;
  await solveSample(page);
  await button(page, 'Export…').click();
  const { bytes } = await app.savedFile(() => button(page, /^Job file/).click());
  await goTo(page, 'Order');
  await field(page, 'Kerf').fill('3');
  await solve(page);
  await goTo(page, 'Order');
  await button(page, 'New').click();

  await openFile(app, 'own.rollcut', bytes);
  await expect(page.getByText('already in the history')).toBeVisible();
  await planIsReady(page);
  expect((await app.call('history.search', {})).total).toBe(1);
  expect((await app.call('job.get', { jobId: 1 })).plans).toHaveLength(2);
  await goTo(page, 'Order');
  await expect(field(page, 'Kerf')).toHaveValue('2');
});
