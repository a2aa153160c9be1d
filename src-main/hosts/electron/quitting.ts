import { setTimeout as delay } from 'node:timers/promises';
import { app, dialog } from 'electron';
import { translatorOf, type Desktop } from './desktop.ts';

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
  askDuringSolve(desktop);
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', (event) => {
    event.preventDefault();
    void Promise.race([desktop.backEnd.close(), delay(CLOSE_WITHIN_MS, undefined, { ref: false })])
      .catch((error: unknown) => desktop.log('Closing failed', error))
      .then(() => app.exit(0));
  });
}
