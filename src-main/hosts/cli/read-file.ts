import { closeSync, openSync, readSync } from 'node:fs';
import { LIMITS, MEGABYTE } from '../../../src-shared/model/limits.ts';
import { BadInput } from './bad-input.ts';

export const STANDARD_INPUT = '-';
const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You are not allowed to read this file.',
  EPERM: 'You are not allowed to read this file.',
  EBUSY: 'Another program has locked this file. Close it there.',
};

/** The file as messages name it. */
export function placeOf(path: string): string {
  return path === STANDARD_INPUT ? 'Standard input' : path;
}

/** Stops one byte past the size limit, so that a huge file or an endless pipe is refused at once. */
export async function readFile(path: string): Promise<Uint8Array> {
  // Memory that is never written to costs nothing.
  const bytes = Buffer.allocUnsafeSlow(LIMITS.fileMegabytes * MEGABYTE + 1);
  let size = 0;
  if (path === STANDARD_INPUT) {
    for await (const chunk of process.stdin) if ((size += (chunk as Buffer).copy(bytes, size)) === bytes.length) break;
    return bytes.subarray(0, size);
  }
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    for (let read = 1; read > 0 && size < bytes.length; size += read)
      read = readSync(file, bytes, size, bytes.length - size, null);
    return bytes.subarray(0, size);
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
    throw cause ? new BadInput(`${path}: ${cause}`) : error;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
