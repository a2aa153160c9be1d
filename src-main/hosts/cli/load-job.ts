import { parse as parsePath } from 'node:path';
import { UNITS, type Job } from '../../../src-shared/model/job.ts';
import type { Problem, Result } from '../../../src-shared/model/problem.ts';
import { isRecord } from '../../../src-shared/parse/fields.ts';
import { parseJob } from '../../../src-shared/parse/job.ts';
import { unknownFields } from '../../../src-shared/parse/mistaken-fields.ts';
import { jobInputOf, parseOrder } from '../../../src-shared/parse/order-job.ts';
import type { TableReading } from '../../../src-shared/parse/order-reading.ts';
import type { JobSource } from '../../orders/job-json.ts';
import { openOrder } from '../../orders/open-order.ts';
import { BadInput, valueOf, type PlacedProblem } from './bad-input.ts';
import type { Flags } from './commands.ts';
import { FLAG_OF_FIELD, readChoices, withFlags } from './job-flags.ts';
import { printNotes, settleQuestions } from './questions.ts';
import { placeOf, readFile } from './read-file.ts';
import { warn } from './terminal.ts';

export interface LoadedJob {
  job: Job;
  /** Each piece's line in the file, where that is not its place in the list. */
  lines?: number[];
  /** The job file, where it carries a plan. The plan is not yet checked. */
  carried?: JobSource;
}

function inFlagOrFile(problem: Problem, flags: Flags, place: string): PlacedProblem {
  const flag = problem.line === undefined ? FLAG_OF_FIELD[problem.field ?? ''] : undefined;
  if (problem.entry !== undefined && flags.stock) return { ...problem, place: placeOf(flags.stock) };
  return { ...problem, place: flag && flags[flag] !== undefined ? `--${flag}` : place };
}

function statedUnit(written: unknown): unknown {
  return isRecord(written) ? (written.displayUnit ?? written.unit) : undefined;
}

function warnOfUnit(read: JobSource | TableReading, job: Job, flags: Flags, place: string): void {
  const stated = read.kind === 'json' ? statedUnit(read.job) : undefined;
  const shown = job.displayUnit ?? job.unit;
  if (flags.unit && stated && stated !== shown)
    warn(`${place}: The file says ${String(stated)}, but its numbers were read in ${shown}, as --unit says.`);
  if (flags.json && shown !== job.unit) warn(`${place}: Sizes in the JSON are in ${job.unit}.`);
}

/** The entries of `--stock` join those that the job has. */
async function withStock(written: unknown, flags: Flags): Promise<unknown> {
  if (flags.stock === undefined || !isRecord(written)) return written;
  const own = Array.isArray(written.stock) ? written.stock : [];
  const unit = UNITS.find((each) => each === statedUnit(written));
  return {
    ...written,
    stock: [...own, ...(await (await import('./load-stock.ts')).loadStock(flags, unit, own.length))],
  };
}

/** A table's unit is the one that it is shown in. Sizes in flags stay in `--unit`, since a script cannot know it. */
function parseTable(
  table: TableReading,
  given: unknown,
  doubts: readonly Problem[],
  flags: Flags,
): Result<Job> & { notes: Problem[] } {
  const reading = { ...table, problems: [...doubts, ...table.problems] };
  const parsed = parseOrder(reading, given as Record<string, unknown>, readChoices(flags));
  const withBareUnit = (problem: Problem): Problem => ({
    ...problem,
    params: { ...problem.params, bareUnit: table.choices.unit! },
  });
  return parsed.ok ? parsed : { ...parsed, problems: parsed.problems.map(withBareUnit) };
}

/**
 * Reads a job or an order, lays the flags over it, and says on standard error what was passed over. `moreFlags` are
 * those that depend on what was read.
 */
export async function loadJob(path: string, flags: Flags, moreFlags?: (read: unknown) => Flags): Promise<LoadedJob> {
  const [place, choices] = [placeOf(path), readChoices(flags)];
  const read = valueOf(await openOrder({ name: path, bytes: await readFile(path) }, choices), place);
  const table = read.kind === 'table' ? read : undefined;
  const doubts = table ? await settleQuestions(table, flags, place) : [];
  await printNotes(table?.notes ?? [], place);

  const name = path === place ? parsePath(path).name : undefined;
  const written = await withStock(read.kind === 'table' ? { name, pieces: jobInputOf(read).pieces } : read.job, flags);
  const input = withFlags(written, { ...moreFlags?.(written), ...flags });
  const parsed = table ? parseTable(table, input, doubts, flags) : { ...parseJob(input, choices), notes: [] };
  await printNotes(read.kind === 'json' && parsed.ok ? unknownFields(read.job) : parsed.notes, place);
  if (!parsed.ok) throw new BadInput(parsed.problems.map((problem) => inFlagOrFile(problem, flags, place)));
  warnOfUnit(read, parsed.value, flags, place);
  const lines = table?.lines.map(({ line }) => line);
  return { job: parsed.value, lines, carried: read.kind === 'json' && read.plan ? read : undefined };
}
