import { randomUUID } from 'node:crypto';
import { open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { errorCode, problemsOf, Refusal } from './refusal.ts';

async function replace(target: string, content: Uint8Array | string, mode?: number): Promise<void> {
  const partial = join(dirname(target), `.rollcut-${randomUUID()}.partial`);
  try {
    await writeFile(partial, content, { flag: 'wx', flush: true, mode });
    await rename(partial, target).catch((error: unknown) => {
      // The folder took the partial file, so this is how Windows says that a viewer holds the target.
      throw errorCode(error) === 'EPERM' ? new Refusal('fileInUse') : error;
    });
  } finally {
    await rm(partial, { force: true }).catch(() => undefined);
  }
}

/** Writes the file whole, or leaves what was there and throws a `Refusal` whose `params.name` names it. */
export async function writeWhole(path: string, content: Uint8Array | string): Promise<void> {
  try {
    const existing = await stat(path).catch(() => null);
    if (!existing) return await replace(path, content);
    // A pipe or a device cannot be replaced.
    if (!existing.isFile()) return await writeFile(path, content);
    // A rename would pass over a file that is read-only or held by another program.
    await (await open(path, 'r+')).close();
    await replace(await realpath(path), content, existing.mode);
  } catch (error) {
    const name = basename(path);
    throw new Refusal(problemsOf(error).map((problem) => ({ ...problem, params: { ...problem.params, name } })));
  }
}
