import { planNumber } from '../../src-shared/layout/plan-number.ts';
import { expect, test } from './support/app.ts';
import { button, cell, field, fillFields, goTo, planIsReady, solve, totals, typeOrder } from './support/steps.ts';

/** Six drops in three levels, of which two are cut. */
async function beginCutting(page) {
  await typeOrder(page, [['Drop', 500, 1000, 6]], { 'Roll width': 1000, Material: 'Velvet' });
  await solve(page);
  await goTo(page, 'Cutting');
  for (let level = 0; level < 2; level++) await button(page, 'Level cut').click();
  await expect(page.getByText('2 of 3 levels')).toBeVisible();
}

async function retype(page, texts) {
  await goTo(page, 'Order');
  for (const [column, text] of Object.entries(texts)) {
    await cell(page, 1, Number(column)).click();
    await page.keyboard.type(`${text}\n`);
  }
}

test('a spoiled piece and a flaw lead to a plan of the rest, which the history counts as one job', async ({ app }) => {
  const { page } = app;
  await beginCutting(page);
  await app.savedFile(() => app.call('document.save', { planId: 1, kind: 'labels', language: 'en' }));
  await button(page, 'Something went wrong…').click();
  await fillFields(page, { 'Spoiled: Drop': 1, 'Length lost to a flaw': '0.3 m' });
  await app.expectAccessible();
  await button(page, 'Plan the rest').click();
  await expect(page.getByText('This is the rest of the job. 3 pieces were cut before.')).toBeVisible();
  await expect(totals(page)).toContainText('2 m');
  await button(page, 'Labels…').click();
  await expect(page.getByLabel('Leave out 2 pieces that have their labels')).toBeChecked();
  await page.keyboard.press('Escape');
  await goTo(page, 'Order');
  await expect(cell(page, 1, 3)).toHaveText('6');

  const { job, plan } = await app.call('plan.get', { planId: 1 });
  await goTo(page, 'History');
  await field(page, 'Search').fill(planNumber(job, plan));
  await expect(page.getByRole('row')).toHaveText([/Job/, /4\.3 m30\.2% waste.*Being cut/]);
  await expect(page.getByRole('complementary').locator('.badge')).toHaveText(['Rest 1', 'First plan', 'Partly cut']);
  await button(page, 'Reprint').last().click();
  await expect(page.getByRole('dialog')).toContainText('This job is being cut by another of its plans.');
  await button(page, 'Cancel').click();
  await app.expectAccessible();

  await goTo(page, 'Cutting');
  await button(page, 'Back to the plan before').click();
  await expect(page.getByText('2 of 3 levels')).toBeVisible();
  await button(page, 'Something went wrong…').click();
  await expect(field(page, 'Spoiled: Drop')).toHaveValue('1');
  await field(page, 'Is there more on it?').selectOption('No, and there is no other like it');
  await page.getByRole('dialog').getByRole('button', { name: 'Plan the rest' }).click();
  await expect(page.getByRole('alert')).toContainText('Nothing can be cut now.Velvet. Short: 3 × Drop. Buy 2 m');
  await button(page, 'Plan with it bought').click();
  await expect(page.getByText('This is the rest of the job. 3 pieces were cut before.')).toBeVisible();
});

test('an order that changes after cutting has begun is not cut again', async ({ app }) => {
  const { page } = app;
  await beginCutting(page);
  await retype(page, { 3: 10 });
  await button(page, 'Make the plan').click();
  await expect(page.getByRole('dialog')).toContainText('Pieces cut already: 4. Still needed: 6.');
  await button(page, 'Plan the rest').click();
  await planIsReady(page);
  await expect(totals(page)).toContainText('3 m');
  await app.kill();
  await goTo(app.page, 'History');
  await expect(app.page.getByRole('row')).toHaveText([/Job/, /5 m0% waste/]);
});

test('a new order typed over a planned one leaves that job in the history and the totals', async ({ app }) => {
  const { page } = app;
  await typeOrder(page, [['Drop', 500, 1000, 6]], { 'Roll width': 1000 });
  await solve(page);
  await retype(page, { 0: 'Blind', 1: 900, 2: 700, 3: 2 });
  await solve(page);
  await expect(page.getByText('This is saved as a new job.')).toBeVisible();
  await goTo(page, 'History');
  await expect(page.getByRole('row')).toHaveText([/Job/, /1\.4 m/, /3 m/]);
  await page.getByText('Material use', { exact: true }).click();
  await expect(page.getByRole('row').last()).toContainText('Total24.4 m');
});
