// What the measuring scripts share: the jobs that they are given, and how they say what they found.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { basename, join } from 'node:path';
import type { Job } from '../src-shared/job.ts';
import { describeProblem } from '../src-shared/messages/problems.ts';
import { parseJob } from '../src-shared/parse-job.ts';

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

/** The jobs of the given `.json` files and folders. */
export function readJobs(paths: readonly string[], usage: string): NamedJob[] {
  const inFolder = (folder: string): string[] =>
    readdirSync(folder)
      .filter((file) => file.endsWith('.json'))
      .sort()
      .map((file) => join(folder, file));
  const files = paths.flatMap((path) =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory() ? inFolder(path) : path,
  );
  return files.length > 0 ? files.map(readJob) : exitWith(`No jobs were found. Usage: ${usage}`);
}

export function positiveNumber(text: string, flag: string): number {
  return Number(text) > 0 ? Number(text) : exitWith(`--${flag} must be a number above zero, not “${text}”.`);
}

export function hardware(): string {
  return `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`;
}

export function mean(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0) / values.length;
}

/** The shift keeps the smallest values from ruling the mean. */
export function shiftedGeometricMean(values: readonly number[], shift: number): number {
  return Math.exp(mean(values.map((value) => Math.log(value + shift)))) - shift;
}

/** A Markdown table, with the first column to the left and the figures to the right. */
export function markdownTable(rows: readonly (readonly (string | number)[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => String(row[column]).length)));
  const pad = (cell: string | number, column: number): string =>
    column === 0 ? String(cell).padEnd(widths[0]) : String(cell).padStart(widths[column]);
  const rule = widths.map((width, column) => (column === 0 ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`));
  return [rows[0], rule, ...rows.slice(1)].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}
