// The only place where a path comes from a user: through a native dialog or the system, and never from the page.
import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { app, dialog } from 'electron';
import { FILE_EXTENSIONS, type FilePurpose } from '../../../src-shared/api/bridge.ts';
import { refuseIfTooLarge } from '../../../src-shared/api/file-limits.ts';
import type { NamedFile } from '../../../src-shared/api/index.ts';
import { refuse, type Result } from '../../../src-shared/model/problem.ts';
import { writeWhole } from '../../storage/write-whole.ts';
import { translatorOf, type Desktop } from './desktop.ts';

function lastFolder({ memory }: Desktop, use: FilePurpose | 'export'): string {
  const folder = memory.values[`${use}Folder`];
  return folder && existsSync(folder) ? folder : app.getPath('documents');
}

export async function readUsersFile(path: string, purpose: FilePurpose): Promise<Result<NamedFile>> {
  const name = basename(path);
  try {
    const tooLarge = refuseIfTooLarge(purpose, (await stat(path)).size);
    return tooLarge ?? { ok: true, value: { name, bytes: new Uint8Array(await readFile(path)) } };
  } catch {
    return refuse('cannotRead', { name });
  }
}

export async function chooseFile(desktop: Desktop, purpose: FilePurpose): Promise<Result<NamedFile | null>> {
  const t = translatorOf(desktop);
  const { canceled, filePaths } = await dialog.showOpenDialog(desktop.window, {
    defaultPath: lastFolder(desktop, purpose),
    properties: ['openFile'],
    filters: [
      { name: t(`desktop.${purpose}Files`), extensions: FILE_EXTENSIONS[purpose] },
      { name: t('desktop.allFiles'), extensions: ['*'] },
    ],
  });
  if (canceled) return { ok: true, value: null };
  desktop.memory.remember({ [`${purpose}Folder`]: dirname(filePaths[0]) });
  return readUsersFile(filePaths[0], purpose);
}

export async function saveFile(desktop: Desktop, { name, bytes }: NamedFile): Promise<string | null> {
  const extension = extname(name).slice(1);
  const use = FILE_EXTENSIONS.backup.includes(extension) ? 'backup' : 'export';
  const { canceled, filePath } = await dialog.showSaveDialog(desktop.window, {
    defaultPath: join(lastFolder(desktop, use), name),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
    filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
  });
  if (canceled) return null;
  await writeWhole(filePath, bytes);
  desktop.memory.remember({ [`${use}Folder`]: dirname(filePath) });
  return basename(filePath);
}
