// What the measuring scripts are given: jobs, and numbers as flags.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Job } from '../src-shared/model/job.ts';
import { describeProblem } from '../src-shared/text/problems.ts';
import { parseJob } from '../src-shared/parse/job.ts';

export interface NamedJob {
  name: string;
  job: Job;
}

export function exitWith(message: string): never {
  console.error(message);
  process.exit(2);
}

function readJob(file: string): NamedJob {
  try {
    const parsed = parseJob(JSON.parse(readFileSync(file, 'utf8').replace(/^\ufeff/, '')));
    if (parsed.ok) return { name: basename(file, '.json'), job: parsed.value };
    return exitWith(`${file}: ${describeProblem(parsed.problems[0])}`);
  } catch (error) {
    return exitWith(`${file}: ${(error as Error).message}`);
  }
}

/** The given files, and the `.json` files of the given folders. */
export function jobFiles(paths: readonly string[], usage: string): string[] {
  const inFolder = (folder: string): string[] =>
    readdirSync(folder)
      .filter((file) => file.endsWith('.json'))
      .sort()
      .map((file) => join(folder, file));
  const files = paths.flatMap((path) =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory() ? inFolder(path) : path,
  );
  return files.length > 0 ? files : exitWith(`No jobs were found. Usage: ${usage}`);
}

export function readJobs(paths: readonly string[], usage: string): NamedJob[] {
  return jobFiles(paths, usage).map(readJob);
}

export function positiveNumber(text: string, flag: string): number {
  return Number(text) > 0 ? Number(text) : exitWith(`--${flag} must be a number above zero, not “${text}”.`);
}
