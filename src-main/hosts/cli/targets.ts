// The files that a command writes. None may replace an input with something that holds less or other than it did.
import { fstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Job } from '../../../src-shared/model/job.ts';
import type { Plan } from '../../../src-shared/model/plan.ts';
import { measuredJob } from '../../../src-shared/model/units.ts';
import { Refusal } from '../../storage/refusal.ts';
import { readOrder } from '../../usecases/read-order.ts';
import type { Arguments } from './arguments.ts';
import { BadInput, placed } from './bad-input.ts';
import type { Flags } from './commands.ts';
import { wantedExports } from './export-flags.ts';
import { placeOf, readFile, STANDARD_INPUT } from './read-file.ts';

function statOf(path: string | 0): ReturnType<typeof statSync> {
  try {
    return path === 0 ? fstatSync(path, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** The same for every name of one file: through links, or in another case. */
function identityOf(path: string | 0): string | undefined {
  const found = statOf(path);
  if (found?.ino || path === 0) return found && `${found.dev} ${found.ino}`;
  return statOf(dirname(path)) && join(realpathSync(dirname(path)), basename(path));
}

/**
 * Refuses a file to write that is a folder, lies in none, or would overwrite another of the command’s files.
 * Only a job file may be saved over, and then its path is the answer.
 */
export async function checkTargets({ files, flags }: Arguments): Promise<string | undefined> {
  const taken = new Map(files.map((file) => [identityOf(file === STANDARD_INPUT ? 0 : file), placeOf(file)]));
  let replaced: string | undefined;
  for (const flag of [...wantedExports(flags), ...(flags.tree ? (['tree'] as const) : [])]) {
    const path = flags[flag]!;
    if (statOf(path)?.isDirectory()) throw new BadInput(`--${flag} ${path} is a folder. Name a file.`);
    if (!statOf(dirname(path))?.isDirectory()) throw new Refusal(placed([{ code: 'folderMissing' }], path));
    const holder = taken.get(identityOf(path));
    if (holder && flag === 'save' && /\.rollcut$/i.test(path) && !holder.startsWith('what --')) replaced = path;
    else if (holder) throw new BadInput(`--${flag} ${path} would overwrite ${holder}. Choose another name.`);
    taken.set(identityOf(path), `what --${flag} writes`);
  }
  return replaced;
}

function holdsAll(now: unknown, before: unknown): boolean {
  if (typeof before !== 'object' || typeof now !== 'object') return before === undefined || now === before;
  if (Array.isArray(before) && before.length !== (now as unknown[]).length) return false;
  return Object.entries(before!).every(([key, value]) => holdsAll((now as Record<string, unknown>)[key], value));
}

/** Refuses at once to save another job over the file at `path`, and gives the check that refuses a worse plan. */
export async function loseNothingOf(path: string, job: Job, flags: Flags): Promise<(plan: Plan) => void> {
  const refusal = (loss: string): BadInput =>
    new BadInput(`--save ${path} would overwrite ${loss}. Choose another name.`);
  const read = await readOrder({ name: path, bytes: await readFile(path) });
  const held = read.ok && read.value.kind === 'job' ? read.value : undefined;
  if (!held || !holdsAll(measuredJob(job), measuredJob(held.job))) throw refusal('its job with another');
  return (plan) => {
    if (!held.plan) return;
    const buysPatterns = flags['max-extra-length'] !== undefined && plan.levels.length < held.plan.levels.length;
    if (plan.length > held.plan.length && !buysPatterns) throw refusal('its plan with a longer one');
    if (plan.lowerBound < held.plan.lowerBound) throw refusal('its proof with a weaker one');
  };
}
