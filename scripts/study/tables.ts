import Papa from 'papaparse';
import { HEURISTICS } from '../../src-main/solver/classical/method.ts';
import { markdownTable, mean, SHIFT_SECONDS, shiftedGeometricMean } from '../figures.ts';
import { COMPARED, DEFAULT, flagOf, gapsOf, type Trial } from './trials.ts';

const percent = (value: number): string => `${value.toFixed(1)}%`;

export function heuristicsTable(trials: readonly Trial[]): string {
  const rows = HEURISTICS.map((heuristic) => {
    const gaps = gapsOf(trials, heuristic);
    return [heuristic, gaps.filter((gap) => gap === 0).length, percent(mean(gaps)), percent(Math.max(...gaps))];
  });
  return markdownTable([['Heuristic', 'Optimal', 'Mean gap', 'Worst gap'], ...rows]);
}

/** The default first, and then each choice that is compared with it. */
export const EXACT_CHOICES = [
  DEFAULT,
  ...Object.entries(COMPARED).flatMap(([part, words]) => words.map((word) => flagOf(part, word))),
];

/** A search that is cut short counts with the time limit, and with the tree and the columns that it had by then. */
export function choicesTable(trials: readonly Trial[], jobs: number, timeLimit: number): string {
  const rows = EXACT_CHOICES.map((choice) => {
    const own = trials.filter((trial) => trial.choice === choice);
    const proved = own.filter((trial) => trial.proved);
    const times = Array.from({ length: jobs }, (_, index) => Math.min(timeLimit, proved[index]?.seconds ?? timeLimit));
    const counts = (figure: 'nodes' | 'depth' | 'columns' | 'pricingRounds'): number[] =>
      own.map(({ stats }) => stats[figure]);
    const typical = (values: number[], digits = 0): string => shiftedGeometricMean(values, 1).toFixed(digits);
    const search = [
      typical(counts('nodes'), 1),
      Math.max(...counts('nodes')),
      Math.max(...counts('depth')),
      typical(counts('columns')),
      typical(counts('pricingRounds')),
    ];
    return [
      choice === DEFAULT ? choice : `\`${choice}\``,
      proved.length,
      shiftedGeometricMean(times, SHIFT_SECONDS).toFixed(3),
      ...(choice === flagOf('method', 'compact') ? search.map(() => '–') : search),
    ];
  });
  return markdownTable([
    ['Choice', 'Proved', 'Seconds', 'Nodes', 'Most nodes', 'Deepest', 'Columns', 'Rounds'],
    ...rows,
  ]);
}

export function trialsCsv(trials: readonly Trial[]): string {
  const rows = trials.map(({ stats: { seconds: parts, ...counts }, ...trial }) => ({
    ...trial,
    ...counts,
    ...Object.fromEntries(Object.entries(parts).map(([part, seconds]) => [`${part}Seconds`, seconds])),
  }));
  return `${Papa.unparse(rows, { newline: '\n', escapeFormulae: /^[=+@]|^-[^-]/ })}\n`;
}
