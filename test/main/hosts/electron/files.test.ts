import { existsSync, readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { codesOf, valueOf } from '../../../support/back-end.ts';
import { mayProceed } from '../../../support/electron/app.ts';
import { tempDir } from '../../../support/temp-dir.ts';
import { launch, sheetsRequest } from './launch.ts';

function orderFile(name) {
  const path = join(tempDir(), name);
  writeFileSync(path, 'width,length\n5,7\n');
  return path;
}

function listenForFiles(electron) {
  const names = [];
  electron.on('file.opened', ({ name }) => names.push(name));
  return () => names;
}

test('dialogs start in Documents, and then where they last were, over a restart', async () => {
  const first = await launch();
  const [order, plans] = [orderFile('order.csv'), tempDir()];
  const sheets = await sheetsRequest(first);
  Object.assign(first.user, { opens: order, savesAs: () => join(plans, 'mine.pdf') });
  expect(Buffer.from(valueOf(await first.chooseFile('order')).bytes).toString()).toBe('width,length\n5,7\n');
  expect(valueOf(await first.call('document.save', sheets))).toEqual({ name: 'mine.pdf' });
  const startedIn = ({ user }) => user.dialogs.map(({ defaultPath }) => defaultPath);
  expect(startedIn(first)).toEqual([first.home, join(first.home, 'Order 1042.pdf')]);
  await first.stop();

  const second = await launch({ dataDir: first.dataDir });
  second.user.savesAs = () => undefined;
  expect(valueOf(await second.chooseFile('order'))).toBeNull();
  expect(valueOf(await second.call('document.save', sheets))).toEqual({ name: null });
  expect(startedIn(second)).toEqual([join(order, '..'), join(plans, 'Order 1042.pdf')]);
  expect(readdirSync(plans)).toEqual(['mine.pdf']);
});

test('a file that cannot be read, written or printed gives its cause', async () => {
  const electron = await launch();
  const { user, call, home } = electron;
  const sheets = await sheetsRequest(electron);
  user.opens = orderFile('huge.csv');
  truncateSync(user.opens, 21 * 1024 * 1024);
  expect(codesOf(await electron.chooseFile('order'))).toEqual(['messageTooLarge']);
  user.savesAs = () => join(home, 'unplugged', 'plan.pdf');
  expect(codesOf(await call('document.save', sheets))).toEqual(['folderMissing']);
  electron.viewer.uninstall();
  expect(codesOf(await call('document.print', sheets))).toEqual(['cannotOpenFile']);
});

test('printing and quitting do not wait for the viewer, whose file goes at the next start', async () => {
  const electron = await launch();
  const { viewer, dataDir, home } = electron;
  onTestFinished(viewer.keepOpen());
  expect(codesOf(await electron.call('document.print', await sheetsRequest(electron)))).toEqual([]);
  await expect.poll(() => electron.printed, { timeout: 30_000 }).toMatchObject([{ name: 'Order 1042.pdf' }]);
  const [path] = viewer.paths;
  await electron.stop();
  expect(readdirSync(join(dataDir, 'backups'))).toEqual([expect.stringContaining('automatic')]);
  expect(existsSync(path)).toBe(true);
  await launch({ dataDir, home });
  expect(existsSync(path)).toBe(false);
});

test('files opened by double-click wait until the page listens', async () => {
  const electron = await launch({
    argv: ['--flag=x.json', orderFile('A.ROLLCUT'), pathToFileURL(orderFile('b ç.csv')).href],
    beforeReady: (app) => expect(mayProceed(app, 'open-file', {}, orderFile('mac.rollcut'))).toBe(false),
  });
  await electron.call('app.info');
  await expect.poll(listenForFiles(electron), { timeout: 30_000 }).toEqual(['A.ROLLCUT', 'b ç.csv', 'mac.rollcut']);

  mayProceed(electron.app, 'open-file', {}, join(electron.home, 'gone.rollcut'));
  const told = [{ message: expect.stringContaining('“gone.rollcut” could not be read') }];
  await expect.poll(() => electron.user.dialogs, { timeout: 30_000 }).toMatchObject(told);
});

test('a second instance hands its file to the first, and quits', async () => {
  const first = await launch();
  const opened = listenForFiles(first);
  first.window.mode = 'minimized';
  const second = await launch({ dataDir: first.dataDir, running: first.app, argv: [orderFile('late.rollcut')] });
  expect(await second.app.exited).toBe(0);
  expect(second.window).toBeUndefined();
  expect(first.window).toMatchObject({ mode: 'normal', focused: true });
  await expect.poll(opened, { timeout: 30_000 }).toEqual(['late.rollcut']);
});
