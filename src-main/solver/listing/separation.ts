import type { Kernels } from '../kernels/kernels.ts';
import type { CountBounds } from '../master/level-counts.ts';
import type { Master } from '../master/master.ts';
import { T } from '../tune.ts';
import { GomoryCut } from './gomory.ts';
import type { ListedCut, PatternList } from './pattern-list.ts';
import { reduceRows } from './row-reduction.ts';

const CUTS_PER_ROUND = 10;
const SAMPLED_COLUMNS = 60;
/** No column counts as cheaper than this share of the gap. */
const LEAST_COST = 0.003;
/** A whole column's coefficient counts only by its fraction, so making it small matters less. */
const WEIGHT_OF_WHOLE = 0.1;

/** The most promising Gomory cuts that the LP's solution breaks, from the tableau's rows and from sums of them. */
export function separate(
  kernels: Kernels,
  master: Master,
  list: PatternList,
  counts: CountBounds,
  gap: number,
): ListedCut[] {
  const duals = master.duals();
  const values = master.counts();
  const sample = master.cheapColumns(SAMPLED_COLUMNS);
  const perCost = (coefficient: number, cost: number): number => coefficient / (Math.abs(cost) + LEAST_COST * gap);
  const rise = (byStep: number[], step: number): number => byStep[step] - (byStep[step - 1] ?? 0);
  const onColumns = (row: Float64Array): number[] =>
    sample.map(({ entries }) => {
      let sum = 0;
      for (let at = 0; at < entries.length; at += 2) sum += row[entries[at]] * entries[at + 1];
      return sum;
    });

  const measure = (row: Float64Array): Float64Array => {
    const { steps, cuts } = master.byKind(row);
    const whole = onColumns(row).map((sum, at) => perCost(sum, sample[at].cost));
    steps.forEach((_, step) => {
      if (Math.abs(rise(duals.steps, step)) > 1e-6) whole.push(perCost(rise(steps, step), rise(duals.steps, step)));
    });
    const slacks = cuts.map((weight, cut) => perCost(weight, duals.cuts[cut]));
    return new Float64Array([...slacks, ...whole.map((entry) => WEIGHT_OF_WHOLE * entry)]);
  };

  /** The smaller a cut's coefficients on the cheap columns, the more it costs to meet. */
  const weakness = (cut: GomoryCut, row: Float64Array): number => {
    const { items, steps, cuts } = cut.onSlacks;
    return Math.hypot(
      ...onColumns(row).map((sum, at) => perCost(cut.ofWhole(sum), sample[at].cost)),
      ...items.map((coefficient, item) => perCost(coefficient, duals.items[item])),
      ...steps.map((coefficient, step) => perCost(coefficient, rise(duals.steps, step))),
      ...cuts.map((coefficient, old) => perCost(coefficient, duals.cuts[old])),
    );
  };

  const rows = master.wholeRows();
  const candidates = [...rows, ...reduceRows(rows, rows.map(measure))]
    .flatMap((row) => {
      const cut = new GomoryCut(master, counts, values, master.byKind(row));
      return cut.usable ? { cut, weakness: weakness(cut, row) } : [];
    })
    .sort((a, b) => a.weakness - b.weakness);
  kernels.work += rows.length * (50_000 + 500 * rows.length);
  return candidates
    .filter(({ weakness }, rank) => rank === 0 || weakness > (1 + 1e-6) * candidates[rank - 1].weakness)
    .slice(0, T.get('perRound', CUTS_PER_ROUND))
    .flatMap(({ cut }) => cut.on(list) ?? []);
}
