// Solves every job of the given folders and prints a table. A folder's known.csv, if it has one, checks the answers.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { findPlan, type SolveProgress } from '../src-main/usecases/solving/find-plan.ts';
import { checkPlan } from '../src-shared/checker/check-plan.ts';
import type { Job } from '../src-shared/model/job.ts';
import { gapPercent, type Plan } from '../src-shared/model/plan.ts';
import { hardware, markdownTable, mean, SHIFT_SECONDS, shiftedGeometricMean } from './figures.ts';
import { exitWith, positiveNumber, readJobs } from './job-folder.ts';

const USAGE = 'npm run bench -- DIR|FILE... [--time-limit SECONDS] [--threads N[,N...]] [--knives N] [--times N]';
/** The window ends a search about now if the gap is small, so this is the plan that an operator gets. */
const EARLY_SECONDS = 2;

interface Result {
  plan: Plan;
  seconds: number;
  /** Until the first plan was reported. */
  firstPlan: number;
  earlyGap: number;
  faults: string[];
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    'time-limit': { type: 'string', default: '10' },
    threads: { type: 'string' },
    knives: { type: 'string' },
    times: { type: 'string' },
  },
});
const threadCounts = values.threads?.split(',').map((count) => positiveNumber(count, 'threads')) ?? [undefined];
const [timeLimit, knives, times] = (['time-limit', 'knives', 'times'] as const).map((flag) =>
  values[flag] === undefined ? undefined : positiveNumber(values[flag], flag),
);

/** The bounds on each job's optimum. They say nothing of a job that a flag has changed. */
function readKnown(path: string): Map<string, number[]> {
  const file = join(path.endsWith('.json') ? dirname(path) : path, 'known.csv');
  const lines = existsSync(file) && !knives && !times ? readFileSync(file, 'utf8').split(/\r?\n/) : [];
  return new Map(lines.map((line) => line.split(',')).map(([name, ...bounds]) => [name, bounds.map(Number)]));
}

function changed(job: Job): Job {
  return {
    ...job,
    machine: knives ? { ...job.machine, maxPiecesPerLevel: knives } : job.machine,
    pieces: job.pieces.map((piece) => ({ ...piece, quantity: piece.quantity * (times ?? 1) })),
  };
}

async function measure(job: Job, threads: number | undefined, [lower, upper]: number[] = []): Promise<Result> {
  const reports: { seconds: number; gap: number }[] = [];
  const onProgress = ({ seconds, plan }: SolveProgress): void => void reports.push({ seconds, gap: gapPercent(plan) });
  const { plan, seconds, detail } = await findPlan(job, { timeLimit, threads, onProgress });
  const faults = [...checkPlan(job, plan), ...(detail ? [detail] : [])];
  if (plan.lowerBound > upper) faults.push(`the bound is above a known plan of ${upper}`);
  if (plan.length < lower) faults.push(`the plan is below the known bound of ${lower}`);
  reports.push({ seconds, gap: gapPercent(plan) });
  const earlyGap = reports.findLast((report) => report.seconds <= EARLY_SECONDS)?.gap ?? 100;
  return { plan, seconds, firstPlan: reports[0].seconds, earlyGap, faults };
}

function summary(label: string, results: Result[]): (string | number)[] {
  const count = (holds: (result: Result) => boolean): number => results.filter(holds).length;
  const seconds = results.map((result) => result.seconds);
  return [
    label,
    results.length,
    count(({ plan }) => plan.status === 'optimal'),
    count(({ faults }) => faults.length > 0),
    `${Math.max(...results.map(({ plan }) => gapPercent(plan))).toFixed(3)}%`,
    `${mean(results.map(({ plan }) => gapPercent(plan))).toFixed(3)}%`,
    `${mean(results.map(({ earlyGap }) => earlyGap)).toFixed(3)}%`,
    shiftedGeometricMean(seconds, SHIFT_SECONDS).toFixed(3),
    Math.max(...seconds).toFixed(2),
    Math.max(...results.map(({ firstPlan }) => firstPlan)).toFixed(2),
  ];
}

if (positionals.length === 0) exitWith(`Usage: ${USAGE}`);
const rows = [];
for (const { path, threads } of positionals.flatMap((path) => threadCounts.map((threads) => ({ path, threads })))) {
  const known = readKnown(path);
  const results: Result[] = [];
  for (const { name, job } of readJobs([path], USAGE)) {
    const result = await measure(changed(job), threads, known.get(name));
    const { plan, seconds, faults } = result;
    const outcome =
      plan.status === 'optimal' ? 'proved' : `bound ${plan.lowerBound}, gap ${gapPercent(plan).toFixed(4)}%`;
    console.error(`${name.padEnd(24)}${seconds.toFixed(2).padStart(6)} s  ${plan.length} ${outcome}`, ...faults);
    if (faults.length > 0) process.exitCode = 1;
    results.push(result);
  }
  rows.push(summary(basename(path, '.json') + (threads ? `, threads: ${threads}` : ''), results));
}
const heading = [
  'Jobs of',
  'Count',
  'Proved',
  'Wrong',
  'Worst gap',
  'Mean gap',
  `At ${EARLY_SECONDS} s`,
  'Mean, s',
  'Longest, s',
  'First plan, s',
];
console.log(`${markdownTable([heading, ...rows])}\n`);
console.log(`${timeLimit} s a job; the mean is geometric, shifted by ${SHIFT_SECONDS} s. ${hardware()}.`);
