// The two hosts, behind what the flows need of them.
import { readFileSync } from 'node:fs';
import type { Browser, Page } from '@playwright/test';
import { startHost } from '../../support/browser-host.ts';
import { startElectron } from '../../support/real-electron.ts';

type Action = () => Promise<unknown>;

export interface RunningHost {
  page: Page;
  url?: string;
  /** The back end's process. */
  pid: number;
  stop(): Promise<unknown>;
  kill(): Promise<unknown>;
  savedFile(action: Action): Promise<{ name: string; bytes: Buffer }>;
  chooseFile(path: string, action: Action): Promise<void>;
}

export async function inBrowser(browser: Browser, dataDir: string): Promise<RunningHost> {
  const [host, page] = await Promise.all([startHost({ dataDir }), browser.newContext().then((own) => own.newPage())]);
  await page.goto(host.url);
  return {
    page,
    url: host.url,
    pid: host.pid,
    stop: () => page.context().close().finally(host.stop),
    kill: () => host.kill().then(() => page.context().close()),
    async savedFile(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
    async chooseFile(path, action) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()]);
      await chooser.setFiles(path);
    },
  };
}

export async function inElectron(dataDir: string): Promise<RunningHost> {
  const electron = await startElectron(dataDir);
  return {
    ...electron,
    savedFile: (action) => action().then(electron.nextSavedFile),
    async chooseFile(path, action) {
      await electron.answerOpenDialog(path);
      await action();
    },
  };
}
