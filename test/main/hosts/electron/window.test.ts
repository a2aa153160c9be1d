import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { endlessJob, startEndlessSolve, valueOf } from '../../../support/back-end.ts';
import { launch } from './launch.ts';

const PATIENTLY = { timeout: 60_000 };
const runningSolvers = ({ processes }) => processes.filter(({ exited }) => !exited);

test('the window fits the screen, and comes back as it was left', async () => {
  const first = await launch();
  const { dataDir } = first;
  expect(first.window.size).toEqual({ width: 1366, height: 728 });
  expect(existsSync(first.window.options.icon)).toBe(true);
  Object.assign(first.window, { size: { width: 1100, height: 700 }, mode: 'maximized' });
  first.window.close();
  expect(await first.app.exited).toBe(0);

  const second = await launch({ dataDir });
  expect(second.window).toMatchObject({ size: { width: 1100, height: 700 }, mode: 'maximized' });
  await second.stop();
  writeFileSync(join(dataDir, 'desktop.json'), '{"window":');
  expect((await launch({ dataDir })).window.mode).toBe('normal');
});

test('the window may be as small as a small screen', async () => {
  const { window } = await launch({ workArea: { width: 1024, height: 560 } });
  expect(window.options).toMatchObject({ width: 1024, height: 560, minHeight: 560 });
});

test('zooming takes the keys that a browser takes, and shows each command once', async () => {
  const { menus } = await launch();
  const keys = { zoomIn: ['Plus', '=', 'numadd'], zoomOut: ['-', 'numsub'], resetZoom: ['0', 'num0'] };
  for (const [role, names] of Object.entries(keys)) {
    for (const name of names) expect(menus.boundTo(`CmdOrCtrl+${name}`), name).toMatchObject([{ role }]);
    expect(menus.items.filter((item) => item.role === role && item.visible !== false)).toHaveLength(1);
  }
});

test('menus and the frame follow the settings', async () => {
  const electron = await launch({ locale: 'pt-PT' });
  const shortcutOf = (label) => electron.menus.items.find((item) => item.label === label)?.accelerator;
  expect(shortcutOf('Imprimir…')).toBe('CmdOrCtrl+P');
  await electron.call('settings.save', { language: 'en', theme: 'dark' });
  expect(shortcutOf('Print…')).toBe('CmdOrCtrl+P');
  expect(electron.module.nativeTheme.themeSource).toBe('dark');
  const shortcuts = electron.menus.items.flatMap(({ accelerator }) => accelerator ?? []);
  expect(shortcuts.filter((keys) => electron.menus.boundTo(keys).length !== 1)).toEqual([]);

  electron.window.webContents.emit('context-menu', {}, { isEditable: true });
  expect(electron.menus.popup.map(({ role }) => role)).toContain('paste');
  electron.menus.items.find(({ label }) => label === 'Show the log file').click();
  expect(readFileSync(electron.user.revealed[0], 'utf8')).toContain('Started the electron host');
});

test('a solve shows on the task bar, and quitting during it asks first', async () => {
  const electron = await launch();
  const { app, window, user } = electron;
  const { result } = await startEndlessSolve(electron);
  expect(window.progress.at(-1)).toBeGreaterThan(0);

  user.presses = 'Keep searching';
  app.quit();
  window.close();
  await electron.call('app.info');
  expect(user.dialogs).toMatchObject([{ type: 'question' }]);
  expect(window.isDestroyed()).toBe(false);

  await electron.call('task.stop', { taskId: 'long' });
  expect(valueOf(await result).ending).toBe('stopped');
  expect(window.progress.at(-1)).toBe(-1);
  app.quit();
  expect(await app.exited).toBe(0);
  expect(user.dialogs).toHaveLength(1);
  await expect.poll(() => runningSolvers(electron), PATIENTLY).toEqual([]);
});

test.each(['Windows', 'Linux'])('when %s shuts down, a search is saved and backed up unasked', async (system) => {
  const first = await launch();
  const { app, dataDir } = first;
  await startEndlessSolve(first);
  first.window.size = { width: 1100, height: 700 };
  app.endSession(system);
  expect(await app.exited).toBe(0);
  expect(first.user.dialogs).toEqual([]);
  expect(readdirSync(join(dataDir, 'backups'))).toEqual([expect.stringContaining('automatic')]);

  const second = await launch({ dataDir });
  expect(valueOf(await second.call('history.search', {})).rows).toMatchObject([{ name: 'Endless' }]);
  expect(second.window.size).toEqual({ width: 1100, height: 700 });
});

test('a solver that is stopped before it has spawned is still ended', async () => {
  const electron = await launch();
  const held = Promise.withResolvers();
  electron.system.maySpawn = held.promise;
  const result = electron.call('solve.run', { taskId: 't', job: endlessJob() });
  await expect.poll(() => electron.processes, PATIENTLY).not.toEqual([]);
  await electron.call('task.stop', { taskId: 't' });
  expect(valueOf(await result).ending).toBe('stopped');
  expect(runningSolvers(electron)).toEqual(electron.processes);
  held.resolve();
  await expect.poll(() => runningSolvers(electron), PATIENTLY).toEqual([]);
});

test('when the page crashes, it loads again and its search is saved', async () => {
  const electron = await launch();
  const { webContents } = electron.window;
  const { result } = await startEndlessSolve(electron);
  const crashed = webContents.renderer;
  webContents.emit('render-process-gone', {}, { reason: 'crashed' });
  expect(valueOf(await result)).toMatchObject({ ending: 'stopped', kept: { planId: 1 } });
  await expect.poll(() => webContents.renderer, PATIENTLY).not.toBe(crashed);
});

test('a fatal error that only Electron reports is told as a lack of memory', async () => {
  const electron = await launch();
  const { result } = await startEndlessSolve(electron);
  const [solver] = electron.processes;
  const report = JSON.stringify({ header: { event: 'Allocation failed - JavaScript heap out of memory' } });
  solver.emit('error', 'FatalError', 'MarkCompactCollector', report);
  await expect.poll(() => solver.kill(), PATIENTLY).toBe(true);
  expect(valueOf(await result).ending).toBe('outOfMemory');
});
