// The main process's end of the bridge.
import { ipcMain, nativeTheme, type IpcMainInvokeEvent, type WebContents } from 'electron';
import { FILE_EXTENSIONS, type FilePurpose } from '../../../src-shared/api/bridge.ts';
import type { CallName } from '../../../src-shared/api/index.ts';
import { refuse, type Result } from '../../../src-shared/model/problem.ts';
import { CHANNELS } from './channels.ts';
import { tellPage, type Desktop } from './desktop.ts';
import { chooseFile, saveFile } from './files.ts';
import { setMenu } from './menu.ts';
import type { OpenedFiles } from './opened-files.ts';
import { PAGE_URL } from './page-protocol.ts';
import { printFile } from './printing.ts';
import { clearProgressIfIdle, showProgress } from './task-bar.ts';

const CHANGE_SETTINGS: unknown[] = ['settings.save', 'backup.restore'] satisfies CallName[];

/** A frame that has navigated or closed is null. */
function isOwnPage({ window }: Desktop, { sender, senderFrame }: IpcMainInvokeEvent): boolean {
  if (window.isDestroyed() || sender !== window.webContents) return false;
  return senderFrame?.parent === null && senderFrame.url.startsWith(PAGE_URL);
}

/** Gives the signal that is aborted when the page now showing is reloaded, crashes or closes. */
function watchPage(contents: WebContents): () => AbortSignal {
  let page = new AbortController();
  const leave = (): void => {
    page.abort();
    page = new AbortController();
  };
  contents.on('did-navigate', leave).on('render-process-gone', leave).on('destroyed', leave);
  return () => page.signal;
}

async function answerCall(
  desktop: Desktop,
  gone: AbortSignal,
  name: unknown,
  input: unknown,
): Promise<Result<unknown>> {
  const result = await desktop.backEnd.call(name, input, {
    gone,
    emit(message) {
      if (gone.aborted) return;
      tellPage(desktop, message);
      showProgress(desktop, message);
    },
    saveFile: (file) => saveFile(desktop, file),
    printFile: (file) => printFile(desktop.dataDir, file),
  });
  clearProgressIfIdle(desktop);
  if (CHANGE_SETTINGS.includes(name)) {
    nativeTheme.themeSource = desktop.backEnd.settings().theme;
    setMenu(desktop);
  }
  return result;
}

function isFilePurpose(value: unknown): value is FilePurpose {
  return typeof value === 'string' && Object.hasOwn(FILE_EXTENSIONS, value);
}

export function answerPage(desktop: Desktop, openedFiles: OpenedFiles): void {
  const currentPage = watchPage(desktop.window.webContents);
  const handle = (channel: string, answer: (...message: unknown[]) => unknown): void =>
    ipcMain.handle(channel, (event, ...message) =>
      isOwnPage(desktop, event) ? answer(...message) : refuse('invalidMessage', { detail: 'Unknown sender' }),
    );
  handle(CHANNELS.call, (name, input) => answerCall(desktop, currentPage(), name, input));
  handle(CHANNELS.chooseFile, (purpose) =>
    isFilePurpose(purpose) ? chooseFile(desktop, purpose) : refuse('invalidMessage', { detail: 'No such purpose' }),
  );
  handle(CHANNELS.readyForFiles, () => openedFiles.sendTo(desktop, currentPage()));
}
