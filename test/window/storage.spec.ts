import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from './support/app.ts';
import { button, cell, field, goTo, solve, solveSample } from './support/steps.ts';

test('a backup is saved to a file and restored from it', async ({ app }) => {
  const { page } = app;
  await solveSample(page);
  await goTo(page, 'Settings');
  const backup = await app.savedFile(() => button(page, 'Back up…').click());
  const path = join(app.dataDir, 'saved-backup.sqlite');
  writeFileSync(path, backup.bytes);
  await page.keyboard.press('Escape');

  await app.call('job.delete', { jobId: 1 });
  await page.keyboard.press('ControlOrMeta+1');
  await field(page, 'Job name').fill('After the backup');
  await goTo(page, 'Settings');
  await app.chooseFile(path, () => button(page, 'Restore from a file…').click());
  await page.getByRole('dialog', { name: 'Restore this backup?' }).getByRole('button', { name: 'Restore' }).click();
  await expect(field(page, 'Job name')).toHaveValue('Dining room set');
  expect((await app.call('history.search', {})).total).toBe(1);
  await goTo(page, 'Settings');
  await expect(page.getByRole('dialog')).toContainText('Before a restore');
  await app.expectAccessible();
});

test('a damaged database is set aside, and its newest backup is offered', async ({ app }) => {
  await solveSample(app.page);
  await app.stop();
  for (const name of readdirSync(app.dataDir).filter((file) => /\.sqlite/.test(file))) {
    if (name.endsWith('.sqlite')) writeFileSync(join(app.dataDir, name), 'This was once a database. '.repeat(400));
    else rmSync(join(app.dataDir, name));
  }
  const page = await app.start();
  await expect(page.getByRole('alert')).toContainText('It was set aside');
  await app.expectAccessible();
  await button(page, 'Restore it').click();
  await expect(cell(page, 1, 0)).toHaveText('Curtain');
  await expect(page.getByRole('alert')).toBeHidden();
});

test('a newer version’s database is left alone, and the window says that nothing is saved', async ({ app }) => {
  await app.stop();
  const name = readdirSync(app.dataDir).find((file) => file.endsWith('.sqlite'))!;
  new Database(join(app.dataDir, name)).exec('PRAGMA user_version = 999').close();
  const page = await app.start();
  await expect(page.getByRole('alert')).toContainText('saved by a newer Rollcut');
  await solveSample(page);
  await expect(page.getByRole('alert').last()).toContainText('This plan is not saved.');
  await expect(page.getByText('Shortest possible')).toBeVisible();
});

test('what another window has saved is never overwritten in silence', async ({ app }) => {
  const { page } = app;
  await solveSample(page);
  const { job, revision } = await app.call('job.get', { jobId: 1 });
  await app.call('job.save', { job: { ...job, name: 'Changed elsewhere' }, over: { id: 1, revision } });
  await goTo(page, 'Order');
  await field(page, 'Kerf').fill('1');
  await solve(page);
  await expect(page.getByText('so this one was saved as a new job')).toBeVisible();
  expect((await app.call('history.search', {})).rows.map(({ name }) => name)).toEqual([job.name, 'Changed elsewhere']);
});
