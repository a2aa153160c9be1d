import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/app.ts';
import { putOnRack, rackRow } from './support/rack.ts';
import {
  button,
  field,
  fillFields,
  goTo,
  paste,
  planIsReady,
  pdfText,
  printed,
  solve,
  totals,
  typeOrder,
} from './support/steps.ts';

test('the rack is typed, pasted, changed, exported and imported', async ({ app }) => {
  const { page } = app;
  await goTo(page, 'Rack');
  await expect(page.getByText('The rack is empty')).toBeVisible();
  await fillFields(page, { Material: 'Velvet', Width: 600 });
  await page.keyboard.press('Enter');
  await expect(field(page, 'Length')).toBeFocused();
  await page.keyboard.type('1.3 m\n');
  await expect(rackRow(page, 'R1')).toContainText('Offcut600 mm1300 mm');
  await field(page, 'Kind').selectOption('Roll');
  await fillFields(page, { Width: 1400 });
  await button(page, 'Add').click();
  await expect(rackRow(page, 'Velvet 1400 mm')).toContainText('Any length');

  await paste(
    page,
    'Id\tMaterial\tWidth\tLength (m)\tOffcut\nR1\tVelvet\t600\t1.1\tyes\nL4\tLining\t1370\t12.5\tno\n\t=Voile\t300\t2\tyes',
  );
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText('New: 2. Replaced: 1.');
  await app.expectAccessible();
  await button(page, 'Add to the rack').click();
  await expect(rackRow(page, 'R1')).toContainText('1100 mm');

  await button(page, 'Change L4').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Price', { exact: true }).fill('4.5');
  await dialog.getByLabel('Id', { exact: true }).fill('r1');
  await button(page, 'Save').click();
  await expect(dialog).toContainText('The rack has a “r1” already.');
  await app.expectAccessible();
  await dialog.getByLabel('Id', { exact: true }).fill('L4');
  await button(page, 'Save').click();
  await expect(rackRow(page, 'L4')).toContainText('Part roll1370 mm12.5 m4.50/m');
  await app.expectAccessible();

  const table = await page.getByRole('table').textContent();
  const file = join(app.dataDir, 'rack.csv');
  writeFileSync(file, (await app.savedFile(() => button(page, 'Export…').click())).bytes);
  await button(page, 'Take L4 off the rack').click();
  await button(page, 'Undo').click();
  await expect(page.getByRole('table')).toHaveText(table);
  for (const name of ['L4', 'R1', 'Velvet 1400 mm']) await button(page, `Take ${name} off the rack`).click();
  await expect(page.getByRole('row')).toHaveCount(3);
  await app.chooseFile(file, () => button(page, 'Import…').click());
  await button(page, 'Add to the rack').click();
  await expect(page.getByRole('table')).toHaveText(table);
});

test('an order takes stock from the rack, and finishing takes it off, keeps leftovers and is undone', async ({
  app,
  host,
}) => {
  const { page } = app;
  await putOnRack(app, 'X7', 600, 1300);
  await putOnRack(app, 'P1', 1000, 2000, false);
  await page.reload();
  await typeOrder(
    page,
    [
      ['Cushion', 600, 700, 1],
      ['Drop', 700, 2000, 1],
    ],
    { 'Roll width': 1000, Material: 'Velvet' },
  );
  await button(page, 'Use the rack: 2 rolls and offcuts').click();
  await expect(field(page, 'Part rolls')).toHaveValue('2');
  await solve(page);
  await goTo(page, 'Cutting');
  await button(page, 'Finish the job…').click();
  await expect(page.getByRole('dialog')).toContainText('P1 Velvet2 m of 2 m');
  await app.expectAccessible();
  await button(page, 'Finish').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([
    /X7.*600 mm × 600 mm/,
    /R3.*300 mm × 2000 mm/,
  ]);
  await app.expectAccessible();
  if (host === 'browser') {
    const labels = await printed(page, () => button(page, 'Print the labels').click());
    expect(await pdfText(labels)).toMatch(/X7.*600 × 600.*Velvet.*R3.*300 × 2000/);
  }
  await page.keyboard.press('Escape');

  await goTo(page, 'Rack');
  await expect(page.getByRole('rowheader')).toHaveText(['Velvet', 'R3', 'X7']);
  await goTo(page, 'History');
  await button(page, 'Undo the finish').click();
  await expect(button(page, 'Undo the finish')).toBeHidden();
  await goTo(page, 'Rack');
  await expect(page.getByRole('rowheader')).toHaveText(['Velvet', 'P1', 'X7']);
  await expect(rackRow(page, 'X7')).toContainText('1300 mm');
});

test('a plan whose stock has gone says so before it is printed or cut', async ({ app }) => {
  const { page } = app;
  await putOnRack(app, 'X7', 600, 1300);
  await page.reload();
  await typeOrder(page, [['Cushion', 600, 700, 1]], { 'Roll width': 1000 });
  await button(page, 'From the rack').click();
  await page.getByRole('menuitem', { name: 'Velvet' }).click();
  await expect(button(page, 'Leave out X7')).toBeVisible();
  await solve(page);
  await goTo(page, 'Cutting');

  // Another window gets there first.
  const { job, plan } = await app.call('plan.get', { planId: 1 });
  const { planId } = await app.call('plan.keep', { job: { ...job, name: 'Sofa' }, plan });
  await app.call('plan.tick', { planId, pattern: 0, change: 1 });
  const warning = 'X7 (Velvet) has 0.6 m left, and this plan needs 0.7 m. “Sofa” is cutting from it.';
  for (const attempt of [() => button(page, 'Level cut').click(), () => page.keyboard.press('Control+p')]) {
    await attempt();
    await expect(page.getByRole('dialog', { name: 'Stock has gone' })).toContainText(warning);
    await button(page, 'Cancel').click();
  }
  expect((await app.call('plan.get', { planId: 1 })).levelsCut).toEqual([0]);
  await app.expectAccessible();
  await button(page, 'Plan again from the rack').click();
  await planIsReady(page);
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect((await app.call('plan.get', { planId: 3 })).plan.levels[0].stock).toBeUndefined();
});

test('too little stock says what can be cut now, what is short and how much to buy', async ({ app }) => {
  const { page } = app;
  await putOnRack(app, 'P1', 1000, 2500, false);
  await page.reload();
  await typeOrder(page, [['Drop', 500, 1000, 6]], { Material: 'Velvet' });
  await button(page, 'Use the rack: 1 roll or offcut').click();
  await expect(button(page, 'Leave out P1')).toBeVisible();
  await solve(page);
  await expect(page.getByRole('alert')).toContainText('Not enough stock. This plan is what can be cut now.');
  await expect(page.getByRole('alert')).toContainText('Velvet. Short: 2 × Drop. Buy 1 m, 1000 mm wide.');
  await app.expectAccessible();
  await button(page, 'Plan with it bought').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await planIsReady(page);
  await expect(totals(page)).toContainText('3 m');
});

test('a database of the release opens with its saved rolls and its ticks', async ({ app }) => {
  await app.stop();
  copyFileSync('test/fixtures/databases/schema-1.sqlite', join(app.dataDir, 'rollcut.sqlite'));
  const page = await app.start();
  await goTo(page, 'Estoque');
  await expect(rackRow(page, 'Linho')).toContainText('1600 mm');
  await goTo(page, 'Histórico');
  await page.getByRole('row').filter({ hasText: 'Em corte' }).click();
  await expect(page.getByText('Cortado em parte')).toBeVisible();
});
