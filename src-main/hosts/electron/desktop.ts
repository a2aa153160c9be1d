import { app, type BrowserWindow } from 'electron';
import type { EventMessage } from '../../../src-shared/api/index.ts';
import { nearestLocale, type Locale } from '../../../src-shared/text/format.ts';
import { translator, type Translate } from '../../../src-shared/text/translate.ts';
import type { App } from '../../app/app.ts';
import type { Log } from '../../app/context/log.ts';
import { CHANNELS } from './channels.ts';
import type { DesktopMemory } from './desktop-memory.ts';

/** The running app, as each part of this host sees it. */
export interface Desktop {
  backEnd: App;
  window: BrowserWindow;
  memory: DesktopMemory;
  dataDir: string;
  log: Log;
}

export function tellPage({ window }: Desktop, message: EventMessage): void {
  if (!window.isDestroyed()) window.webContents.send(CHANNELS.event, message);
}

export function languageOf({ backEnd }: Desktop): Locale {
  return backEnd.settings().language ?? nearestLocale(app.getLocale());
}

export function translatorOf(desktop: Desktop): Translate {
  return translator(languageOf(desktop));
}
