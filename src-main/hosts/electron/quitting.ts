import { setTimeout as delay } from 'node:timers/promises';
import { app, dialog, powerMonitor } from 'electron';
import { translatorOf, type Desktop } from './desktop.ts';
import { rememberSize } from './window.ts';

/** Saves and backups are all or nothing, so one that is stuck may be cut short. */
const CLOSE_WITHIN_MS = 20_000;

async function wantsToQuit(desktop: Desktop): Promise<boolean> {
  const t = translatorOf(desktop);
  const { response } = await dialog.showMessageBox(desktop.window, {
    type: 'question',
    title: 'Rollcut',
    message: t('desktop.quitQuestion'),
    detail: t('desktop.quitDetail'),
    buttons: [t('desktop.stopAndQuit'), t('desktop.keepSearching')],
    defaultId: 1,
    cancelId: 1,
    noLink: true,
  });
  return response === 0;
}

/** Quitting closes the window first, so this one question serves the menu, the shortcut and the close button. */
function askDuringSolve(desktop: Desktop): void {
  let answer: 'none' | 'awaited' | 'quit' = 'none';
  desktop.window.on('close', async (event) => {
    if (answer === 'quit' || !desktop.backEnd.isSolving()) return;
    event.preventDefault();
    if (answer === 'awaited') return;
    answer = 'awaited';
    answer = (await wantsToQuit(desktop)) ? 'quit' : 'none';
    if (answer === 'quit') app.quit();
  });
}

export function quitInOrder(desktop: Desktop): void {
  const { window, memory, backEnd, log } = desktop;
  let closing: Promise<void> | undefined;
  const closeAndExit = (event?: Electron.Event): void => {
    event?.preventDefault();
    if (!window.isDestroyed()) rememberSize(window, memory);
    closing ??= Promise.race([backEnd.close(), delay(CLOSE_WITHIN_MS, undefined, { ref: false })])
      .catch((error: unknown) => log('Closing failed', error))
      .then(() => app.exit(0));
  };
  askDuringSolve(desktop);
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', closeAndExit);
  // A shutdown or a log-off sends no quit event, and `session-end` leaves no time to save. So it is held back until
  // we exit, with no question, and with the window open: Windows does not wait for a program that shows none.
  window.on('query-session-end', closeAndExit);
  powerMonitor.on('shutdown', closeAndExit);
}
