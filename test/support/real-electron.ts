// The built app under Electron's own binary, for Playwright. Only the native dialogs and the viewer are answered for it.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join, sep } from 'node:path';
import { _electron, expect } from '@playwright/test';
import { findElectron } from '../../scripts/installed.ts';

export async function startElectron(dataDir: string) {
  const executablePath = findElectron();
  // Without a path Playwright would ask the package for one, and so start its download.
  if (!executablePath) throw new Error('Electron’s binary is not installed.');
  const outbox = join(dataDir, 'outbox');
  mkdirSync(outbox, { recursive: true });
  writeFileSync(join(dataDir, 'xdg-open'), '#!/bin/sh\n', { mode: 0o755 });
  const env =
    process.platform === 'linux' ? { ...process.env, PATH: dataDir + delimiter + process.env.PATH } : undefined;
  const app = await _electron.launch({ executablePath, env, args: ['dist/electron-main.js', `--data-dir=${dataDir}`] });
  await app.evaluate((electron, folder) => electron.app.setPath('downloads', folder), dataDir);
  await app.evaluate(({ dialog, shell }, folder) => {
    const showSaveDialog = async (_: unknown, { defaultPath = '' }: Electron.SaveDialogOptions) => ({
      canceled: false,
      filePath: folder + defaultPath.split(/[\\/]/).at(-1),
    });
    Object.assign(dialog, { showSaveDialog, showMessageBox: async () => ({ response: 0 }) });
    Object.assign(shell, { openPath: async () => '' });
  }, outbox + sep);

  const savedNames = () => readdirSync(outbox).filter((name) => !name.endsWith('.partial'));
  return {
    page: await app.firstWindow(),
    pid: await app.evaluate(() => process.pid),
    stop: () => app.close(),
    async kill() {
      const closed = app.waitForEvent('close');
      // On Windows, `app.process()` is the shell that started it.
      process.kill(await app.evaluate(() => process.pid), 'SIGKILL');
      await closed;
    },
    async nextSavedFile() {
      await expect.poll(savedNames, { timeout: 30_000 }).toHaveLength(1);
      const [name] = savedNames();
      const bytes = readFileSync(join(outbox, name));
      rmSync(join(outbox, name));
      return { name, bytes };
    },
    answerOpenDialog: (path: string) =>
      app.evaluate(({ dialog }, chosen) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [chosen] });
      }, path),
  };
}
