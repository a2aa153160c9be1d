import type { Page } from '@playwright/test';
import { expect, test } from './support/app.ts';
import { hardJob, openJob } from './support/jobs.ts';
import { solverProcesses } from './support/processes.ts';
import { button, field, goTo, pdfText, planIsReady, solve, solveSample, totals, typeOrder } from './support/steps.ts';

const drawing = (page: Page) => page.getByRole('img', { name: 'The roll, to scale' });
const picture = (page: Page) => drawing(page).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
const patterns = (page: Page) => page.getByRole('listbox', { name: 'Patterns' }).getByRole('option');

/** How many of the drawing's pixels have a piece's full colour. */
const colouredPixels = (page: Page) =>
  drawing(page).evaluate((canvas: HTMLCanvasElement) => {
    const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
    let count = 0;
    for (let at = 0; at < data.length; at += 4)
      if (Math.max(...data.subarray(at, at + 3)) - Math.min(...data.subarray(at, at + 3)) > 40) count++;
    return count;
  });

test('the plan shows its totals and its saving, zooms, and lights up a line’s pieces', async ({ app: { page } }) => {
  // First-fit cuts 5 + 4, 3 + 3 + 2 and 3 across a roll of 10, where two levels will do.
  const widths = [500, 400, 300, 300, 300, 200];
  const rows = widths.map((width, line) => [`Piece ${line + 1}`, width, 1000]);
  await typeOrder(page, rows, { 'Roll width': 1000, Price: 7, Currency: 'USD' });
  await solve(page);
  await expect(totals(page)).toContainText(/Roll length2 m.*Use100%.*Waste0%.*Cost\$14.00.*Patterns2.*Cuts6/);
  await expect(totals(page)).toContainText('Saves 1 m and $7.00 against first-fit cutting');
  await expect(patterns(page)).toHaveCount(2);

  const all = await colouredPixels(page);
  await page.getByRole('listbox', { name: 'Order lines' }).getByText('Piece 1').hover();
  await expect.poll(async () => (await colouredPixels(page)) / all).toBeCloseTo(0.25, 1);
  await page.mouse.move(0, 0);
  await expect.poll(() => colouredPixels(page)).toBe(all);
  await drawing(page).press('+');
  await expect.poll(async () => (await colouredPixels(page)) / all).toBeGreaterThan(1.4);
});

test('a million levels are one pattern, and the drawing reaches the last of them', async ({ app: { page } }) => {
  await typeOrder(page, [['Sheet', 500, 700, 2_000_000]], { 'Roll width': 1000 });
  await solve(page);
  await expect(patterns(page)).toHaveText([/1,000,000 ×/]);
  const start = await picture(page);
  await drawing(page).press('End');
  await expect.poll(() => picture(page)).not.toBe(start);
  expect(await colouredPixels(page)).toBeGreaterThan(50_000);
});

test('a plan whose order has changed cannot be printed, and solving again keeps it', async ({ app }) => {
  const { page } = app;
  await solveSample(page);
  const firstLength = await totals(page).getByRole('definition').first().innerText();
  await goTo(page, 'Order');
  await field(page, 'Roll width').fill('2200');
  await goTo(page, 'Plan');
  await expect(page.getByRole('alert')).toContainText('Out of date');
  await expect(button(page, 'Print…')).toBeDisabled();
  await app.expectAccessible();
  await page.keyboard.press('ControlOrMeta+p');
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText('cannot be printed');
  await expect(page.getByRole('dialog')).toBeHidden();

  await page.getByRole('alert').getByRole('button').click();
  await planIsReady(page);
  await expect(totals(page)).not.toContainText(firstLength);
  await button(page, 'Plan 2 of 2').click();
  await page.getByRole('menuitem', { name: 'Plan 1' }).click();
  await expect(totals(page)).toContainText(firstLength);

  await goTo(page, 'Order');
  await expect(field(page, 'Roll width')).toHaveValue('1600');
  await field(page, 'Customer').fill('Typed after solving');
  const { bytes } = await app.savedFile(() => page.keyboard.press('ControlOrMeta+s'));
  expect(await pdfText(bytes)).toContain('Typed after solving');
  await goTo(page, 'Plan');
  await expect(button(page, 'Plan 1 of 2')).toBeVisible();
});

test('the search shows its plan live, stops, and goes on', async ({ app }) => {
  const { page } = app;
  await app.call('settings.save', { timeLimit: 3600, goodEnoughPercent: 0 });
  await openJob(app, hardJob);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(totals(page)).toContainText(/At most [\d.]+ m \([\d.]+%\) above the shortest possible/);
  await expect(page.getByRole('progressbar')).toBeVisible();
  const first = await totals(page).getByRole('status').innerText();
  await expect(totals(page).getByRole('status')).not.toHaveText(first);
  await button(page, 'Stop').click();
  await planIsReady(page);
  const length = async () => (await app.call('history.search', {})).rows[0].plan!.length;
  const stoppedAt = await length();

  await button(page, 'Keep searching').click();
  await expect(button(page, 'Print…')).toBeDisabled();
  await page.keyboard.press('ControlOrMeta+.');
  await planIsReady(page);
  expect(await length()).toBeLessThanOrEqual(stoppedAt);
  await app.expectAccessible();
});

test('the search ends by itself once little could still be saved', async ({ app }) => {
  const { page } = app;
  await openJob(app, hardJob);
  await goTo(page, 'Settings');
  await field(page, 'Search for at most').fill('3600');
  await field(page, 'Stop when the most left to save is').fill('50');
  await page.keyboard.press('Escape');
  await solve(page);
  await expect(button(page, 'Keep searching')).toBeVisible();
});

test('a solver that crashes leaves its best plan, and the window can solve again', async ({ app }) => {
  test.skip(process.platform === 'win32', 'Finding the solver’s processes needs ps.');
  const { page } = app;
  await app.call('settings.save', { timeLimit: 3600, goodEnoughPercent: 0 });
  await openJob(app, hardJob);
  await button(page, 'Make the plan').click();
  await expect(totals(page)).toBeVisible();
  await expect(async () => {
    for (const pid of solverProcesses(app.pid)) process.kill(pid, 'SIGKILL');
    await expect(page.getByRole('alert')).toContainText('The search broke off unexpectedly.', { timeout: 1000 });
  }).toPass();
  await planIsReady(page);

  await goTo(page, 'Order');
  await button(page, 'More').click();
  await page.getByRole('menuitem', { name: 'Try a sample order' }).click();
  await expect(field(page, 'Job name')).toHaveValue('Dining room set');
  await solve(page);
  await expect(totals(page)).toContainText('Shortest possible');
});
