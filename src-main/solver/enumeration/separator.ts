import { rise } from '../by-step.ts';
import type { Kernels } from '../kernels/kernels.ts';
import type { Duals } from '../master/duals.ts';
import type { CountBounds } from '../master/level-counts.ts';
import type { CheapColumn, Master } from '../master/master.ts';
import { GomoryCut } from './gomory.ts';
import type { PoolCut, ColumnPool } from './column-pool.ts';
import { reduceRows } from './row-reduction.ts';

const CUTS_PER_ROUND = 10;
const SAMPLED_COLUMNS = 60;
/** No column counts as cheaper than this share of the gap. */
const LEAST_COST = 0.003;
/** A whole column's coefficient counts only by its fraction, so making it small matters less. */
const WEIGHT_OF_WHOLE = 0.1;

/** Finds the most promising Gomory cuts that the LP's solution breaks, from the tableau's rows and sums of them. */
export class Separator {
  private readonly kernels: Kernels;
  private readonly master: Master;
  private readonly pool: ColumnPool;

  // Of the present round.
  private duals: Duals = { items: [], steps: [], rolls: [], cuts: [], branchings: [] };
  private sample: CheapColumn[] = [];
  private leastCost = 0;

  constructor(kernels: Kernels, master: Master, pool: ColumnPool) {
    this.kernels = kernels;
    this.master = master;
    this.pool = pool;
  }

  separate(counts: CountBounds, gap: number): PoolCut[] {
    const { master } = this;
    const values = master.counts();
    this.duals = master.duals();
    this.sample = master.cheapColumns(SAMPLED_COLUMNS);
    this.leastCost = LEAST_COST * gap;
    const rows = master.wholeRows();
    const measures = rows.map((row) => this.measure(row));
    rows.push(...reduceRows(rows, measures));
    const candidates = rows
      .flatMap((row) => {
        const cut = new GomoryCut(master, counts, values, master.byKind(row));
        return cut.usable ? { cut, weakness: this.weakness(cut, row) } : [];
      })
      .sort((a, b) => a.weakness - b.weakness);
    this.kernels.work += rows.length * (25_000 + 125 * rows.length);
    // Cuts of equal weakness are nearly always the same cut.
    return candidates
      .filter(({ weakness }, rank) => rank === 0 || weakness > (1 + 1e-6) * candidates[rank - 1].weakness)
      .slice(0, CUTS_PER_ROUND)
      .flatMap(({ cut }) => cut.on(this.pool) ?? []);
  }

  private perCost(coefficient: number, cost: number): number {
    return coefficient / (Math.abs(cost) + this.leastCost);
  }

  private onSample(row: Float64Array): number[] {
    return this.sample.map(({ entries }) => {
      let sum = 0;
      for (let at = 0; at < entries.length; at += 2) sum += row[entries[at]] * entries[at + 1];
      return sum;
    });
  }

  /** What a row should be small on: the slacks of earlier cuts above all. */
  private measure(row: Float64Array): Float64Array {
    const { duals, sample } = this;
    const { steps, cuts } = this.master.byKind(row);
    const whole = this.onSample(row).map((sum, at) => this.perCost(sum, sample[at].cost));
    steps.forEach((_, step) => {
      const cost = rise(duals.steps, step);
      if (Math.abs(cost) > 1e-6) whole.push(this.perCost(rise(steps, step), cost));
    });
    const slacks = cuts.map((weight, cut) => this.perCost(weight, duals.cuts[cut]));
    return new Float64Array([...slacks, ...whole.map((entry) => WEIGHT_OF_WHOLE * entry)]);
  }

  /** The smaller a cut's coefficients on the cheap columns, the more it costs to meet. */
  private weakness(cut: GomoryCut, row: Float64Array): number {
    const { duals, sample } = this;
    const { items, steps, cuts } = cut.onSlacks;
    return Math.hypot(
      ...this.onSample(row).map((sum, at) => this.perCost(cut.ofWhole(sum), sample[at].cost)),
      ...items.map((coefficient, item) => this.perCost(coefficient, duals.items[item])),
      ...steps.map((coefficient, step) => this.perCost(coefficient, rise(duals.steps, step))),
      ...cuts.map((coefficient, old) => this.perCost(coefficient, duals.cuts[old])),
    );
  }
}
