// Files that the system asks us to open: on the command line, through a second instance, or by macOS's event.
import { extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dialog } from 'electron';
import { FILE_EXTENSIONS } from '../../../src-shared/api/bridge.ts';
import { describeProblem } from '../../../src-shared/text/problems.ts';
import { languageOf, tellPage, type Desktop } from './desktop.ts';
import { readUsersFile } from './files.ts';

/** Linux desktops may name a file by its URL. */
export function filesNamedIn(argv: string[]): string[] {
  return argv
    .filter((word) => !word.startsWith('-') && FILE_EXTENSIONS.order.includes(extname(word).slice(1).toLowerCase()))
    .map((word) => (word.startsWith('file:///') ? fileURLToPath(word) : resolve(word)));
}

async function show(desktop: Desktop, path: string): Promise<void> {
  const file = await readUsersFile(path, 'order');
  if (file.ok) return tellPage(desktop, { event: 'file.opened', payload: file.value });
  const message = describeProblem(file.problems[0], languageOf(desktop));
  if (!desktop.window.isDestroyed()) void dialog.showMessageBox(desktop.window, { type: 'error', message });
}

/** Holds files back until a page listens for them. */
export class OpenedFiles {
  readonly #waiting: string[] = [];
  #listener?: { desktop: Desktop; gone: AbortSignal };
  #shown = Promise.resolve();

  add(...paths: string[]): void {
    this.#waiting.push(...paths);
    if (!this.#listener || this.#listener.gone.aborted) return;
    const { desktop } = this.#listener;
    for (const path of this.#waiting.splice(0)) this.#shown = this.#shown.then(() => show(desktop, path));
  }

  sendTo(desktop: Desktop, gone: AbortSignal): void {
    this.#listener = { desktop, gone };
    this.add();
  }
}
