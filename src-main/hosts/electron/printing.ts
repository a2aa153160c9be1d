// Printing opens the PDF in the system's viewer, since Electron's own printing of PDFs is not dependable.
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { app, shell } from 'electron';
import type { NamedFile } from '../../../src-shared/api/index.ts';
import { Refusal } from '../../storage/refusal.ts';
import { writeWhole } from '../../storage/write-whole.ts';
import { openWithSystem } from '../system-opener.ts';

const ON_LINUX = process.platform === 'linux';

/** A viewer that is a snap can read neither `/tmp` nor a hidden folder, such as the data folder's `~/.config`. */
function printedFolder(dataDir: string): string {
  return ON_LINUX ? join(app.getPath('downloads'), 'rollcut.tmp') : join(dataDir, 'printed');
}

export async function printFile(dataDir: string, { name, bytes }: NamedFile): Promise<void> {
  const printed = printedFolder(dataDir);
  await mkdir(printed, { recursive: true });
  // A folder each time, as a viewer may still hold the last file of this name.
  const path = join(await mkdtemp(join(printed, 'job-')), name);
  await writeWhole(path, bytes);
  // On Linux, `shell.openPath` never answers.
  const detail = await (ON_LINUX ? openWithSystem(path) : shell.openPath(path));
  if (detail) throw new Refusal('cannotOpenFile', { detail });
}

export async function removePrintedFiles(dataDir: string): Promise<void> {
  try {
    await rm(printedFolder(dataDir), { recursive: true, force: true });
  } catch {
    // Those that a viewer or a scanner still holds go the next time.
  }
}
