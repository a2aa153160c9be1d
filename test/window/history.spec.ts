import type { Page } from '@playwright/test';
import { expect, test } from './support/app.ts';
import { hardJob } from './support/jobs.ts';
import { backdate, jobOf, keep } from './support/saved-jobs.ts';
import { button, field, goTo, pdfText, solve, totals } from './support/steps.ts';

const names = (page: Page) => page.getByRole('table', { name: 'Jobs' }).getByRole('button');
const plans = (page: Page) => page.getByRole('listitem').filter({ has: button(page, 'Reprint') });

test('jobs are found by name, customer, material, piece and date', async ({ app }) => {
  const { page } = app;
  await goTo(page, 'History');
  await expect(page.getByText('No jobs yet')).toBeVisible();
  await goTo(page, 'Order');
  for (let number = 1; number <= 50; number++) await app.call('job.save', { job: jobOf(`Filler ${number}`) });
  const old = await keep(app, jobOf('Lobby', { customer: 'Hotel Conceição' }));
  backdate(app, old.jobId, new Date(2024, 2, 9, 23, 30));
  await keep(app, jobOf('<b>50%', { material: 'Kraft', piece: 'Sleeve' }));

  await goTo(page, 'History');
  await expect(page.getByText('1–50 of 52')).toBeVisible();
  await button(page, 'Older jobs').click();
  await expect(names(page)).toHaveText(['Filler 1', 'Lobby']);
  await app.expectAccessible();
  for (const [text, found] of [
    ['kraft', '<b>50%'],
    ['conceicao', 'Lobby'],
    ['sleev', '<b>50%'],
    ['lob linen', 'Lobby'],
    ['%', '<b>50%'],
  ]) {
    await field(page, 'Search').fill(text);
    await expect(names(page)).toHaveText([found]);
  }

  await field(page, 'To').fill('2024-03-09');
  await button(page, 'Show all jobs').click();
  await field(page, 'From').fill('2024-03-09');
  await field(page, 'To').fill('2024-03-09');
  await expect(names(page)).toHaveText(['Lobby']);
  await field(page, 'From').fill('2024-03-10');
  await expect(page.getByRole('alert')).toHaveText('The first day is after the last.');
  await expect(page.getByText('No job matches')).toBeVisible();
});

test('the keyboard alone deletes, undoes and reopens', async ({ app }) => {
  const { page } = app;
  for (const name of ['Third', 'Second', 'First']) await keep(app, jobOf(name));
  await page.keyboard.press('ControlOrMeta+4');
  await expect(field(page, 'Search')).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await expect(button(page, 'First')).toBeFocused();
  for (const next of ['Second', 'Third']) {
    await page.keyboard.press('Delete');
    await expect(button(page, next)).toBeFocused();
  }
  await expect(names(page)).toHaveText(['Third']);
  for (const listed of [2, 3]) {
    await page.keyboard.press('ControlOrMeta+z');
    await expect(names(page)).toHaveCount(listed);
  }
  await page.keyboard.press('ArrowUp');
  await expect(button(page, 'Second')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(totals(page)).toContainText('1 m');
  await expect(page.getByRole('main')).toContainText('Second');
});

test('a copy is a new job, and a deleted job comes back with its plan', async ({ app }) => {
  const { page } = app;
  await keep(app, jobOf('Lobby'));
  await goTo(page, 'History');
  await button(page, 'Copy as new').click();
  await expect(field(page, 'Job name')).toHaveValue('Lobby (copy)');
  await solve(page);
  await goTo(page, 'History');
  await expect(names(page)).toHaveText(['Lobby (copy)', 'Lobby']);

  await button(page, 'Lobby').click();
  await expect(page.getByRole('heading', { name: 'Lobby', exact: true })).toBeVisible();
  await button(page, 'Delete').click();
  await expect(names(page)).toHaveText(['Lobby (copy)']);
  await button(page, 'Undo').click();
  await expect(button(page, 'Lobby')).toHaveAttribute('aria-current', 'true');
  await expect(plans(page)).toHaveCount(1);
});

test('a reprint is the plan that was cut, and an out-of-date one asks first', async ({ app }) => {
  const { page } = app;
  const first = await keep(app, jobOf('Lobby', { width: 450 }));
  const cut = await keep(app, jobOf('Lobby'), { perLevel: 1, over: first });
  await app.call('plan.tick', { planId: cut.planId, pattern: 0, change: 4 });
  backdate(app, cut.jobId, new Date(2024, 2, 9, 12));
  await keep(app, jobOf('Lobby'), { over: cut });

  await goTo(page, 'History');
  await expect(plans(page)).toHaveText([/^1 m.*waste\s*$/, /^2 m.*Cut$/, /^1 m.*Out of date$/]);
  await app.expectAccessible();
  const reprint = await pdfText((await app.savedFile(() => page.keyboard.press('ControlOrMeta+s'))).bytes);
  for (const expected of ['Mar 9, 2024', '400 × 500', 'Cut 4 times']) expect(reprint).toContain(expected);

  const reprintOldest = () => plans(page).last().getByText('Reprint').click();
  await reprintOldest();
  await expect(page.getByRole('dialog')).toContainText('This plan is out of date');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await reprintOldest();
  await button(page, 'Use the old plan').click();
  expect(await pdfText((await app.savedFile(() => button(page, 'Save PDF').click())).bytes)).toContain('450 × 500');
  await page.keyboard.press('Escape');
  expect((await app.call('job.get', { jobId: cut.jobId })).plans).toHaveLength(3);

  await plans(page).nth(1).getByLabel('More').click();
  await page.getByRole('menuitem', { name: 'Open this plan' }).click();
  await expect(totals(page)).toContainText('2 m');
});

test('the overview adds up use and waste by month and material', async ({ app }) => {
  const { page } = app;
  const today = new Date();
  const monthsAgo = (months: number) => new Date(today.getFullYear(), today.getMonth() - months, 15);
  const nameOf = (date: Date) => date.toLocaleDateString('en', { month: 'long', year: 'numeric' });
  for (const [months, more] of [
    [1, { quantity: 40 }],
    [1, { quantity: 20, width: 500 }],
    [1, { material: 'Kraft', quantity: 8, width: 250 }],
    [3, { quantity: 4 }],
  ] as const)
    backdate(app, (await keep(app, jobOf('Job', more))).jobId, monthsAgo(months));

  await goTo(page, 'History');
  await field(page, 'Material use').check();
  const month = nameOf(monthsAgo(1));
  const row = (name: string) => page.getByRole('row', { name, exact: true });
  await expect(row(`${month} Linen 2 15 m 15 m² 2 m² 13.3%`)).toBeVisible();
  await expect(row('Total 4 18 m 18 m² 3.2 m² 17.8%')).toBeVisible();
  await expect(page.getByRole('img', { name: `${month}: 17 m² used, 17.6% waste` })).toBeVisible();
  const [short, tall] = await page.locator('figure .bar').evaluateAll((bars) => bars.map((bar) => bar.clientHeight));
  expect(short / tall).toBeCloseTo(1 / 17, 1);
  await app.expectAccessible();
  await field(page, 'Material').selectOption('Kraft');
  await expect(row('Total 1 2 m 2 m² 1 m² 50%')).toBeVisible();
});

test('jobs are combined, and each piece keeps its order', async ({ app }) => {
  const { page } = app;
  const roll = { width: 1000, material: 'Linen', price: { amount: 10, per: 'm', currency: 'USD' } };
  await app.call('job.save', { job: jobOf('Hotel', { width: 600, quantity: 2, roll }) });
  await app.call('job.save', { job: jobOf('School', { quantity: 2, piece: 'Blind' }) });
  await app.call('job.save', { job: jobOf('Shop', { material: 'Kraft' }) });
  await goTo(page, 'History');
  const dialog = page.getByRole('dialog');
  const combine = dialog.getByRole('button', { name: 'Combine' });
  for (const name of ['School', 'Hotel', 'Shop']) await field(page, `Select ${name}`).check();
  await button(page, 'Combine').click();
  await expect(combine).toBeEnabled();
  await app.expectAccessible();
  await button(page, 'Cancel').click();

  await field(page, 'Select Shop').uncheck();
  await button(page, 'Combine').click();
  await combine.click();
  await expect(dialog).toContainText('Together they save 0.5 m (33.3%).');
  await button(page, 'Discard').click();
  await expect(dialog).toHaveCount(0);

  await button(page, 'Combine').click();
  await field(page, 'Use the roll and machine of').selectOption('Hotel · Linen · 1000 mm');
  await field(page, 'Name of the new job').fill('Monday');
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText('0.5 m (33.3%) and $5.00.');
  await expect(dialog.getByRole('row')).toHaveText([
    /Hotel1 m/,
    /School0.5 m/,
    /apart\s*1.5 m/,
    /Shortest possible1 m/,
  ]);
  await app.expectAccessible();
  await page.keyboard.press('Enter');
  await expect(totals(page)).toContainText('1 m');
  const text = await pdfText((await app.savedFile(() => page.keyboard.press('ControlOrMeta+s'))).bytes);
  for (const expected of ['Monday', 'Curtain Hotel', 'Blind School']) expect(text).toContain(expected);
  await goTo(page, 'History');
  await expect(names(page)).toHaveText(['Monday', 'Shop', 'School', 'Hotel']);
});

test('a long combining that is cancelled leaves no job, and one that is stopped keeps its plan', async ({ app }) => {
  const { page } = app;
  await app.call('settings.save', { timeLimit: 600, goodEnoughPercent: 0 });
  for (const name of ['B', 'A']) await app.call('job.save', { job: { ...hardJob, name } });
  await goTo(page, 'History');
  for (const name of ['A', 'B']) await field(page, `Select ${name}`).check();
  for (const ending of ['Cancel', 'Stop']) {
    await button(page, 'Combine').click();
    await field(page, 'Name of the new job').fill(ending);
    await page.keyboard.press('Enter');
    await page.getByRole('progressbar').waitFor();
    await button(page, ending).click();
  }
  await expect(page.getByRole('dialog')).toContainText(/not proved the shortest.*At most/);
  await page.keyboard.press('Escape');
  await expect(names(page)).toHaveText(['Stop', 'A', 'B']);
});
