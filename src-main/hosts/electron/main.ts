// Electron's main process.
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app, BrowserWindow, dialog, nativeTheme } from 'electron';
import * as z from 'zod';
import { openApp } from '../../app/app.ts';
import { createLog } from '../../app/context/log.ts';
import { defaultDataDir } from '../platform.ts';
import { DesktopMemory } from './desktop-memory.ts';
import type { Desktop } from './desktop.ts';
import { answerPage } from './ipc.ts';
import { offerTextMenu, setMenu } from './menu.ts';
import { filesNamedIn, OpenedFiles } from './opened-files.ts';
import { PAGE_URL, registerPageScheme, servePageFiles } from './page-protocol.ts';
import { removePrintedFiles } from './printing.ts';
import { quitInOrder } from './quitting.ts';
import { confinePages, confineSession } from './security.ts';
import { utilityLauncher } from './utility-launcher.ts';
import { createWindow } from './window.ts';

const buildDir = fileURLToPath(new URL('.', import.meta.url));
const dataDir = resolve(app.commandLine.getSwitchValue('data-dir') || defaultDataDir());
const log = createLog(dataDir);
const openedFiles = new OpenedFiles();
const fromSecondInstance = z.object({ files: z.array(z.string()) }).catch({ files: [] });

/** Chromium's caches, and the single-instance lock. */
function keepBrowserFilesIn(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    app.setPath('userData', folder);
  } catch (error) {
    log('The data folder could not be made', error);
  }
}

function comeForward(): void {
  for (const window of BrowserWindow.getAllWindows()) {
    if (window.isMinimized()) window.restore();
    window.focus();
  }
}

async function open(): Promise<void> {
  confineSession();
  servePageFiles(buildDir);
  await removePrintedFiles(dataDir);
  const backEnd = await openApp({ kind: 'electron', dataDir, buildDir, launch: utilityLauncher(buildDir), log });
  nativeTheme.themeSource = backEnd.settings().theme;
  const memory = new DesktopMemory(dataDir, log);
  const desktop: Desktop = { backEnd, window: createWindow(buildDir, memory, log), memory, dataDir, log };
  answerPage(desktop, openedFiles);
  setMenu(desktop);
  offerTextMenu(desktop);
  quitInOrder(desktop);
  // Closing or reloading the window while it loads rejects too, and is no reason to give up.
  desktop.window.loadURL(PAGE_URL).catch((error: unknown) => log('The page did not load', error));
}

app.setName('Rollcut');
// Windows ties the task-bar button to the installer's shortcut by this, the `appId` of electron-builder.ts.
if (process.platform === 'win32') app.setAppUserModelId('app.rollcut.desktop');
keepBrowserFilesIn(join(dataDir, 'electron'));
const files = filesNamedIn(process.argv);

if (app.requestSingleInstanceLock({ files })) {
  openedFiles.add(...files);
  app.on('second-instance', (_event, _argv, _folder, data) => {
    openedFiles.add(...fromSecondInstance.parse(data).files);
    comeForward();
  });
  app.on('open-file', (event, path) => {
    event.preventDefault();
    openedFiles.add(path);
    if (app.isReady()) comeForward();
  });
  process.on('uncaughtExceptionMonitor', (error) => log('Uncaught error', error));
  registerPageScheme();
  confinePages();
  // Not a top-level await: the app becomes ready only once this module has loaded.
  app
    .whenReady()
    .then(open)
    .catch((error: unknown) => {
      log('Starting failed', error);
      dialog.showErrorBox('Rollcut could not start', String(error));
      app.exit(1);
    });
} else {
  app.quit();
}
