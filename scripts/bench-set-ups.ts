// Counts the patterns of each job's plan: as the search found it, at the same length, and within an allowance.
import { parseArgs } from 'node:util';
import { refinePlan } from '../src-main/usecases/solving/refine-plan.ts';
import { findPlan } from '../src-main/usecases/solving/find-plan.ts';
import type { Plan } from '../src-shared/model/plan.ts';
import { knifeMoves } from '../src-shared/layout/knife-moves.ts';
import { hardware, markdownTable, mean } from './figures.ts';
import { positiveNumber, readJobs } from './job-folder.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'time-limit': { type: 'string', default: '10' }, 'max-extra-length': { type: 'string', default: '1' } },
});
const timeLimit = positiveNumber(values['time-limit'], 'time-limit');
const percent = positiveNumber(values['max-extra-length'], 'max-extra-length');
const jobs = readJobs(positionals, 'npm run bench:set-ups -- DIR [--time-limit SECONDS] [--max-extra-length PERCENT]');

/** For how many patterns a line stays half cut, on average. */
function meanWait({ levels }: Plan): number {
  const spans = new Map<string, [first: number, last: number]>();
  levels.forEach(({ pieces }, place) =>
    pieces.forEach(({ id }) => spans.set(id, [spans.get(id)?.[0] ?? place, place])),
  );
  return mean(Array.from(spans.values(), ([first, last]) => last - first));
}

const stages = [
  { name: 'As found', maxExtraLength: undefined },
  { name: 'Same length', maxExtraLength: 0 },
  { name: `Within ${percent}%`, maxExtraLength: percent },
].map((stage) => ({ ...stage, figures: [] as Record<'patterns' | 'knives' | 'wait' | 'extra' | 'seconds', number>[] }));

for (const { name, job } of jobs) {
  const { plan: found } = await findPlan(job, { timeLimit, asFound: true });
  for (const { maxExtraLength, figures } of stages) {
    const started = performance.now();
    const plan = maxExtraLength === undefined ? found : await refinePlan(job, found, { maxExtraLength });
    figures.push({
      seconds: (performance.now() - started) / 1000,
      patterns: plan.levels.length,
      knives: knifeMoves(job, plan),
      wait: meanWait(plan),
      extra: 100 * (plan.length / found.length - 1),
    });
  }
  console.error(name.padEnd(20), ...stages.map(({ figures }) => String(figures.at(-1)!.patterns).padStart(5)));
}

type Stage = (typeof stages)[number];
const total = ({ figures }: Stage, figure: 'patterns' | 'knives'): number =>
  figures.reduce((sum, each) => sum + each[figure], 0);
console.log(`${jobs.length} jobs, ${timeLimit} s of search each; ${hardware()}\n`);
console.log(
  markdownTable([
    ['Plan', 'Patterns', 'Fewer', 'More roll', 'Knife moves', 'Wait of a line', 'Longest time (s)'],
    ...stages.map((stage) => [
      stage.name,
      total(stage, 'patterns'),
      `${(100 * (1 - total(stage, 'patterns') / total(stages[0], 'patterns'))).toFixed(1)}%`,
      `${mean(stage.figures.map(({ extra }) => extra)).toFixed(2)}%`,
      total(stage, 'knives'),
      mean(stage.figures.map(({ wait }) => wait)).toFixed(1),
      Math.max(...stage.figures.map(({ seconds }) => seconds)).toFixed(2),
    ]),
  ]),
);
