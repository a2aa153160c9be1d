import { realpath, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { Refusal } from '../../storage/refusal.ts';
import type { Arguments } from './arguments.ts';
import { BadInput, placed } from './bad-input.ts';
import { wantedExports } from './export-flags.ts';

function truePath(path: string): Promise<string> {
  return realpath(path).catch(() => resolve(path));
}

/** Refuses a file to write that is a folder, lies in none, or would overwrite another of the command’s files. */
export async function checkTargets({ files, flags }: Arguments): Promise<void> {
  const taken = new Map<string, string>();
  for (const file of files) taken.set(await truePath(file), file);
  for (const flag of [...wantedExports(flags), ...(flags.tree ? (['tree'] as const) : [])]) {
    const path = flags[flag]!;
    const target = await truePath(path);
    const holder = taken.get(target);
    // A job file may be saved again with its new plan.
    if (holder && !(flag === 'save' && /\.rollcut$/i.test(holder)))
      throw new BadInput(`--${flag} ${path} would overwrite ${holder}. Choose another name.`);
    taken.set(target, `what --${flag} writes`);
    if ((await stat(target).catch(() => null))?.isDirectory())
      throw new BadInput(`--${flag} ${path} is a folder. Name a file.`);
    if (!(await stat(dirname(target)).catch(() => null))?.isDirectory())
      throw new Refusal(placed([{ code: 'folderMissing' }], path));
  }
}
