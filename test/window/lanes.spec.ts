import type { Page } from '@playwright/test';
import { expect, test, type App } from './support/app.ts';
import { openJob } from './support/jobs.ts';
import { button, goTo, pdfText, planIsReady, solve, totals } from './support/steps.ts';

const offer = (page: Page) => page.getByRole('region', { name: 'A plan that takes less' });

async function planTheBench(app: App) {
  await app.call('settings.save', { totalUnit: 'yd' });
  await app.page.reload();
  await openJob(app, {
    unit: 'in',
    machine: { name: 'Table' },
    roll: { width: 54, price: { amount: 18, per: 'yd', currency: 'USD' } },
    pieces: [
      { name: 'Bench', width: 30, length: 108 },
      { name: 'Cushion', width: 22, length: 27, quantity: 4 },
    ],
  });
  await solve(app.page);
}

test('the cushions are offered end to end beside the bench, and their third cuts are on the sheet', async ({ app }) => {
  const { page } = app;
  await planTheBench(app);
  await expect(totals(page)).toContainText(/4.5 yd.*Shortest possible with one piece to a lane/);
  await expect(offer(page)).toContainText(/Save 1.5 yd \(33.3%\) and \$27.00.*Now: 4.5 yd.*End to end: 3 yd/);
  await expect(offer(page).getByRole('img')).toHaveCount(2);
  await app.expectAccessible();

  await button(page, 'Use this plan').click();
  await expect(totals(page)).toContainText(/Roll length3 yd.*\$54.00/);
  await expect(totals(page).getByRole('status')).toHaveText('Shortest possible');
  await planIsReady(page);
  await expect(offer(page)).toBeHidden();
  const cushions = await page.getByRole('listbox', { name: 'Patterns' }).getByTitle('Cushion').all();
  const boxes = await Promise.all(cushions.map((cushion) => cushion.boundingBox()));
  expect([new Set(boxes.map((box) => box!.x)).size, new Set(boxes.map((box) => box!.y)).size]).toEqual([1, 4]);
  await app.expectAccessible();

  const { bytes } = await app.savedFile(() => page.keyboard.press('ControlOrMeta+s'));
  const text = await pdfText(bytes);
  expect(text).toContain(/\d{4}-\d{4}/.exec(await page.getByText(/Plan \d{4}-\d{4}/).innerText())![0]);
  expect(text).toMatch(/Third cuts lane \d: 27 54 81/);
});

test('a machine that cannot stack keeps its plan, and says so from then on', async ({ app }) => {
  const { page } = app;
  await app.call('machines.save', { preset: { name: 'Table', unit: 'in', kerf: 0, machine: { name: 'Table' } } });
  await planTheBench(app);
  await button(page, 'My machine can’t').click();
  await expect(offer(page)).toBeHidden();
  await expect(button(page, 'Print…')).toBeEnabled();
  await expect.poll(() => app.call('machines.list')).toMatchObject([{ machine: { stacking: 'none' } }]);
  await goTo(page, 'Order');
  await solve(page);
  const [{ jobId }] = (await app.call('history.search', {})).rows;
  expect((await app.call('job.get', { jobId })).job.machine.stacking).toBe('none');
});
