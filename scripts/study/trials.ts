import { localLauncher } from '../../src-main/runner/local-launcher.ts';
import type { SolveStats } from '../../src-main/usecases/solving/search-record.ts';
import { findByMethod } from '../../src-main/usecases/solving/by-method.ts';
import { HEURISTICS, type Method } from '../../src-main/solver/classical/method.ts';
import type { NamedJob } from '../job-folder.ts';

/** One job solved one way. A method that refuses the job has no trial. */
export interface Trial {
  job: string;
  /** As its flag: `--lp glpk`. */
  choice: string;
  length: number;
  lowerBound: number;
  proved: boolean;
  /** The time in the search's parts, which leaves out starting a process and loading a library. */
  seconds: number;
  stats: SolveStats;
}

export const DEFAULT = 'default';

/** The choices that are compared with the default, one changed at a time. */
export const COMPARED = {
  start: ['bfdh', 'knapsack', 'best'],
  lp: ['highs', 'glpk'],
  pricing: ['mip'],
  columns: ['best', 'first'],
  branching: ['pairs', 'patterns'],
  method: ['compact'],
} satisfies { [Part in keyof Method]: Method[Part][] };

export const flagOf = (part: string, word: string): string => `--${part} ${word}`;

const CHOICES: [string, Method][] = [
  [DEFAULT, {}],
  ...Object.entries({ ...COMPARED, method: [...COMPARED.method, ...HEURISTICS] }).flatMap(([part, words]) =>
    words.map((word): [string, Method] => [flagOf(part, word), { [part]: word }]),
  ),
];

/** Solves the job in every way. `faults` names each failure, and any plan that is shorter than a bound. */
export async function tryJob(
  { name, job }: NamedJob,
  timeLimit: number,
): Promise<{ trials: Trial[]; faults: string[] }> {
  const trials: Trial[] = [];
  const faults: string[] = [];
  for (const [choice, method] of CHOICES) {
    // One warm process serves all alike, but for the compact model, which can be stopped only by killing it.
    const launch = method.method === 'compact' ? undefined : localLauncher;
    const result = await findByMethod(job, { ...method, stats: true }, { timeLimit, asFound: true, launch });
    if (!result.ok) continue;
    const { plan, stats, detail, ending } = result.value;
    if (detail) faults.push(`${name}, ${choice}: ${ending}: ${detail.split('\n')[0]}`);
    const seconds = Object.values(stats!.seconds).reduce((total, part) => total + part, 0);
    const { length, lowerBound } = plan;
    trials.push({ job: name, choice, length, lowerBound, proved: plan.status === 'optimal', seconds, stats: stats! });
  }
  const shortest = trials.reduce((best, trial) => (trial.length < best.length ? trial : best));
  for (const { choice, lowerBound } of trials)
    if (lowerBound > shortest.length)
      faults.push(
        `${name}: ${choice} has the bound ${lowerBound}, and ${shortest.choice} a plan of ${shortest.length}.`,
      );
  return { trials, faults };
}

/** How far each of a heuristic's plans is above the best bound of any method, in percent. */
export function gapsOf(trials: readonly Trial[], heuristic: string): number[] {
  const bestBound = (job: string): number =>
    Math.max(...trials.filter((trial) => trial.job === job).map(({ lowerBound }) => lowerBound));
  return trials
    .filter(({ choice }) => choice === flagOf('method', heuristic))
    .map(({ job, length }) => 100 * (length / bestBound(job) - 1));
}
