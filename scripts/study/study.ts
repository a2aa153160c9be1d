// Compares the classical methods on a folder of jobs, and writes tables and plots. It fails if two methods disagree.
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { HEURISTICS } from '../../src-main/solver/classical/method.ts';
import { hardware } from '../figures.ts';
import { positiveNumber, readJobs } from '../job-folder.ts';
import { type Panel, stripPlot } from './strip-plot.ts';
import { choicesTable, EXACT_CHOICES, heuristicsTable, trialsCsv } from './tables.ts';
import { flagOf, gapsOf, type Trial, tryJob } from './trials.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'time-limit': { type: 'string', default: '3' }, out: { type: 'string' } },
});
const timeLimit = positiveNumber(values['time-limit'], 'time-limit');
const jobs = readJobs(positionals, 'npm run study -- DIR [--time-limit SECONDS] [--out DIR]');
const folder = values.out ?? join('study-results', basename(resolve(positionals[0]), '.json'));
mkdirSync(folder, { recursive: true });

// A first pass loads the libraries and warms the code, so that no choice pays for coming first.
await tryJob(jobs[0], timeLimit);
const trials: Trial[] = [];
for (const job of jobs) {
  const tried = await tryJob(job, timeLimit);
  trials.push(...tried.trials);
  const exact = tried.trials.filter(({ choice }) => EXACT_CHOICES.includes(choice));
  console.error(`${job.name}: proved by ${exact.filter(({ proved }) => proved).length} of ${exact.length}`);
  for (const fault of tried.faults) console.error(fault);
  if (tried.faults.length > 0) process.exitCode = 1;
}

function searchPanel(title: string, logFrom: number, figure: (trial: Trial) => number, noTree?: string): Panel {
  const strips = EXACT_CHOICES.map((label) => ({
    label,
    dots: trials
      .filter(({ choice }) => choice === label && choice !== noTree)
      .map((trial) => ({ value: figure(trial), hollow: !trial.proved })),
  }));
  return { title, logFrom, strips };
}

const compact = flagOf('method', 'compact');
const gaps = HEURISTICS.map((label) => ({ label, dots: gapsOf(trials, label).map((value) => ({ value })) }));
const solved = new Set(trials.filter(({ proved }) => proved).map(({ job }) => job));
const summary = `# The methods compared

${jobs.length} jobs, ${timeLimit} s for each search, one thread; ${hardware()}.
Some method proved the optimum of ${solved.size}. For any other, gaps are measured to the best bound.

${heuristicsTable(trials)}

![Each heuristic’s gap on each job](heuristics.svg)

${choicesTable(trials, jobs.length, timeLimit)}

Seconds, nodes, columns and pricing rounds are geometric means, shifted by 0.1 s or by 1. A search that is cut short,
a hollow dot in the plot, counts with the time limit and with the figures that it had by then.

![Seconds, nodes and columns of each choice on each job](choices.svg)
`;
const files = {
  'study.md': summary,
  'trials.csv': trialsCsv(trials),
  'heuristics.svg': stripPlot([{ title: 'Gap to the optimum (%)', strips: gaps }]),
  'choices.svg': stripPlot([
    searchPanel('Seconds', 0.001, ({ seconds }) => seconds),
    searchPanel('Nodes', 1, ({ stats }) => stats.nodes, compact),
    searchPanel('Columns', 1, ({ stats }) => stats.columns, compact),
  ]),
};
for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
console.log(`${summary}\nWritten to ${folder}: ${Object.keys(files).join(', ')}.`);
