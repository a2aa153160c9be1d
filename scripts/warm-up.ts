// Solves some made-up jobs with the built command, and keeps the bytecode that it compiled for them.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { BYTECODE_FILE, startCommand } from '../src-main/hosts/cli/compiled-command.ts';
import { seededRandom } from '../src-main/solver/random.ts';

export const COMMAND_CACHE = `dist/${BYTECODE_FILE}`;

/** Between them they reach the tree, long runs and the beam. */
const JOBS = [
  { lines: 30, quantity: 2 },
  { lines: 10, quantity: 500 },
  { lines: 80, quantity: 1 },
];

function madeUpJob({ lines, quantity }: (typeof JOBS)[number]): string {
  const random = seededRandom(lines);
  const upTo = (most: number): number => Math.ceil(most * random());
  const pieces = Array.from({ length: lines }, () => ({
    width: 100 + upTo(700),
    length: 100 + upTo(900),
    quantity: upTo(quantity),
    rotate: random() < 0.5,
  }));
  return JSON.stringify({ roll: { width: 1600 }, kerf: 2, pieces });
}

/** The command ends its process, so each job has one, which adds to the bytecode of the last. */
export function warmUpCommand(): void {
  const words = [import.meta.filename, 'solve', '-', '--json', '--time-limit', '0.4', '--threads', '1'];
  for (const job of JOBS) execFileSync(process.execPath, words, { input: madeUpJob(job) });
}

if (import.meta.main) {
  const script = startCommand(pathToFileURL('dist/'));
  process.on('exit', () => writeFileSync(COMMAND_CACHE, script.createCachedData()));
}
