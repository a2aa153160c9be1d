import { parse as parsePath } from 'node:path';
import { isRecord } from '../../../src-shared/parse/fields.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import type { TableReading } from '../../../src-shared/parse/order-reading.ts';
import { parseJob } from '../../../src-shared/parse/job.ts';
import { byLine, type Problem } from '../../../src-shared/model/problem.ts';
import type { JobSource } from '../../orders/job-json.ts';
import { openOrder } from '../../orders/open-order.ts';
import { BadInput, placed, valueOf, type PlacedProblem } from './bad-input.ts';
import type { Flags } from './commands.ts';
import { FLAG_OF_FIELD, readChoices, withFlags } from './job-flags.ts';
import { placeOf, readFile } from './read-file.ts';
import { warn } from './terminal.ts';

export interface LoadedJob {
  job: Job;
  /** Each piece's line in the file, where that is not its place in the list. */
  lines?: number[];
  /** The job file, where it carries a plan. The plan is not yet checked. */
  carried?: JobSource;
}

/** Until these are settled, what the cells seem to say means nothing. */
function layoutQuestions({ questions, choices }: TableReading): Problem[] {
  const open = questions.filter(({ params }) => params?.choice !== 'decimal');
  const sheet = open.find(({ params }) => params?.choice === 'sheet');
  const proposals: Record<string, string | undefined> = { columns: choices.columns.join(','), sheet: choices.sheet };
  return (sheet ? [sheet] : open).map((question) => ({
    ...question,
    params: { ...question.params, proposal: proposals[String(question.params?.choice)] ?? '' },
  }));
}

/** The reader's problems, and those of the job's that do not merely follow from them. */
function together(ofReader: readonly Problem[], ofJob: readonly Problem[]): Problem[] {
  const cellOf = ({ line, field = 'all' }: Problem): string =>
    `${line} ${field.replace(/^(width|length|unit)$/, 'size')}`;
  const reported = new Set(ofReader.map(cellOf));
  const isNew = (problem: Problem): boolean => !reported.has(cellOf(problem)) && !reported.has(`${problem.line} all`);
  return [...ofReader, ...ofJob.filter(isNew)].sort(byLine);
}

function inFlagOrFile(problem: Problem, flags: Flags, place: string): PlacedProblem {
  const flag = problem.line === undefined ? FLAG_OF_FIELD[problem.field ?? ''] : undefined;
  return { ...problem, place: flag && flags[flag] !== undefined ? `--${flag}` : place };
}

function warnOfUnit(read: JobSource | TableReading, job: Job, flags: Flags, place: string): void {
  const stated = read.kind === 'json' && isRecord(read.job) ? (read.job.displayUnit ?? read.job.unit) : undefined;
  const shown = job.displayUnit ?? job.unit;
  if (flags.unit && stated && stated !== shown)
    warn(`${place}: The file says ${String(stated)}, but its numbers were read in ${shown}, as --unit says.`);
  if (flags.json && shown !== job.unit)
    warn(`${place}: Sizes in the JSON are in ${job.unit}, which holds them exactly.`);
}

/**
 * Reads a job or an order, lays the flags over it, and says on standard error what was passed over. `moreFlags` are
 * those that depend on what was read.
 */
export async function loadJob(path: string, flags: Flags, moreFlags?: (read: unknown) => Flags): Promise<LoadedJob> {
  const [place, choices] = [placeOf(path), readChoices(flags)];
  const read = valueOf(await openOrder({ name: path, bytes: await readFile(path) }, choices), place);
  const table = read.kind === 'table' ? read : undefined;
  const questions = table ? layoutQuestions(table) : [];
  if (questions.length) throw new BadInput(placed(questions, place));
  if (table?.notes.length) (await import('./explain.ts')).printProblems(placed(table.notes, place));

  const name = path === place ? parsePath(path).name : undefined;
  const written = read.kind === 'table' ? { name, pieces: read.lines } : read.job;
  const input = withFlags(written, { ...moreFlags?.(written), ...flags });
  const lines = table?.lines.map(({ line }) => line);
  const parsed = parseJob(input, { lines, decimal: choices.decimal });
  const problems = together(table ? [...table.questions, ...table.problems] : [], parsed.ok ? [] : parsed.problems);
  if (!parsed.ok || problems.length) throw new BadInput(problems.map((problem) => inFlagOrFile(problem, flags, place)));
  warnOfUnit(read, parsed.value, flags, place);
  return { job: parsed.value, lines, carried: read.kind === 'json' && read.plan ? read : undefined };
}
