import { join } from 'node:path';
import { BrowserWindow, nativeTheme, screen, type BrowserWindowConstructorOptions } from 'electron';
import type { Log } from '../../app/context/log.ts';
import type { DesktopMemory, Remembered } from './desktop-memory.ts';

const FIRST_SIZE = { width: 1440, height: 900 };
const LEAST_SIZE = { width: 960, height: 600 };
const MAX_RELOADS = 3;

function windowOptions(buildDir: string, remembered: Remembered['window']): BrowserWindowConstructorOptions {
  const { width, height } = remembered ?? FIRST_SIZE;
  const room = screen.getPrimaryDisplay().workAreaSize;
  return {
    title: 'Rollcut',
    icon: join(buildDir, 'electron-icon.png'),
    width: Math.min(width, room.width),
    height: Math.min(height, room.height),
    minWidth: Math.min(LEAST_SIZE.width, room.width),
    minHeight: Math.min(LEAST_SIZE.height, room.height),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#111418' : '#f5f6f8',
    webPreferences: {
      preload: join(buildDir, 'electron-preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  };
}

/** The draft is in the database, so a page that has crashed loses nothing by loading again. */
function reloadAfterCrash({ webContents }: BrowserWindow, log: Log): void {
  let crashes = 0;
  webContents.on('render-process-gone', (_, details) => {
    log('The window’s process ended', details);
    if (details.reason === 'clean-exit' || ++crashes > MAX_RELOADS) return;
    // Not from within the event: the old process is still being taken down.
    setImmediate(() => webContents.isDestroyed() || webContents.reload());
  });
}

export function rememberSize(window: BrowserWindow, memory: DesktopMemory): void {
  const { width, height } = window.getNormalBounds();
  memory.remember({ window: { width, height, maximized: window.isMaximized() } });
}

export function createWindow(buildDir: string, memory: DesktopMemory, log: Log): BrowserWindow {
  const window = new BrowserWindow(windowOptions(buildDir, memory.values.window));
  if (memory.values.window?.maximized) window.maximize();
  window.on('close', () => rememberSize(window, memory));
  window.webContents.on('preload-error', (_event, _path, error) => log('The preload failed', error));
  reloadAfterCrash(window, log);
  return window;
}
