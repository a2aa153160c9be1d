import type { Instance, Pattern } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { Frames } from '../master/frames.ts';
import type { Cut } from '../master/cut.ts';
import { coefficient, type BranchingRow } from '../master/branching-row.ts';
import type { Priced, Pricer, PricingTask } from '../pricing/pricer.ts';
import type { SafeBound } from '../pricing/safe-bound.ts';

/** A cut with its coefficient for each pattern of the pool. */
export interface PoolCut extends Cut {
  values: Float64Array;
}

/** Dual values stay under 2^51, so each product and each sum that involves a cut is off by less than a half. */
const roundingOf = ({ cuts, constraints }: PricingTask): number => cuts.length && cuts.length + constraints.length;

function pick(values: Float64Array, places: number[]): Float64Array {
  const picked = new Float64Array(places.length);
  for (let at = 0; at < places.length; at++) picked[at] = values[places[at]];
  return picked;
}

/** Prices from a pool that holds every pattern of interest, so that a row may have any coefficients at all. */
export class ColumnPool implements Pricer {
  patterns: Pattern[] = [];
  leaders = new Int32Array(0);
  private readonly kernels: Kernels;
  private readonly instance: Instance;
  private readonly frames: Frames;
  /** The patterns again, flat: each one's entries end at `ends`. */
  private ends = new Int32Array(0);
  private items = new Int32Array(0);
  private copies = new Int32Array(0);
  /** From the last pricing, and how far each may be off. */
  private dualValues = new Float64Array(0);
  private rounding = 0;
  private ranking?: { safe: SafeBound; dualValues: Float64Array; cutoff: number };
  /** Of the patterns that pricing has given out. */
  private readonly places = new Map<Pattern, number>();
  /** Flat (place, coefficient) pairs. */
  private branchingEntries = new WeakMap<BranchingRow, number[]>();

  constructor(kernels: Kernels, instance: Instance, patterns: Pattern[]) {
    this.kernels = kernels;
    this.instance = instance;
    this.frames = new Frames(instance);
    this.fill(patterns);
  }

  private fill(patterns: Pattern[]): void {
    const entries = patterns.reduce((total, pattern) => total + pattern.pieces.length / 2, 0);
    this.patterns = patterns;
    this.ends = new Int32Array(patterns.length);
    this.leaders = new Int32Array(patterns.length);
    this.dualValues = new Float64Array(patterns.length);
    this.items = new Int32Array(entries);
    this.copies = new Int32Array(entries);
    this.branchingEntries = new WeakMap();
    for (let place = 0, entry = 0; place < patterns.length; place++) {
      const { pieces } = patterns[place];
      for (let at = 0; at < pieces.length; at += 2) {
        this.items[entry] = this.instance.shapes[pieces[at]].item;
        this.copies[entry++] = pieces[at + 1];
      }
      this.ends[place] = entry;
      this.leaders[place] = this.instance.stacking === 'none' ? pieces[0] : this.frames.of(patterns[place]);
    }
    this.kernels.work += 30 * entries;
  }

  /** A pattern that has left the pool is of no use, so it gets the worst coefficient. */
  toCut(values: Float64Array, lower: number): PoolCut {
    const cut: PoolCut = {
      values,
      lower,
      coefficient: (pattern) => cut.values[this.places.get(pattern) ?? -1] ?? -1,
    };
    this.kernels.work += 15 * values.length;
    return cut;
  }

  /** For each pattern, the sum over its pieces and over the cuts, with these weights. */
  weigh(byItem: number[], cuts: readonly Cut[], byCut: number[], into?: Float64Array): Float64Array {
    const sums = into ?? new Float64Array(this.ends.length);
    const { ends, items, copies } = this;
    const weights = new Float64Array(byItem);
    for (let place = 0, entry = 0; place < ends.length; place++) {
      let sum = 0;
      for (const end = ends[place]; entry < end; entry++) sum += copies[entry] * weights[items[entry]];
      sums[place] = sum;
    }
    const live = [...byCut.keys()].filter((cut) => byCut[cut] !== 0);
    // Four cuts to a pass; the last pass is filled up with weightless ones.
    for (let at = 0; at < live.length; at += 4) {
      const group = [0, 1, 2, 3].map((next) => live[at + next] ?? live[at]);
      const [a, b, c, d] = group.map((cut) => (cuts[cut] as PoolCut).values);
      const [byA, byB, byC, byD] = group.map((cut, next) => (at + next < live.length ? byCut[cut] : 0));
      for (let place = 0; place < sums.length; place++)
        sums[place] += byA * a[place] + byB * b[place] + (byC * c[place] + byD * d[place]);
    }
    this.kernels.work += 2.5 * items.length + 0.7 * live.length * sums.length;
    return sums;
  }

  price(task: PricingTask): Priced {
    const { constraints, cuts, duals, toBeat } = task;
    const { leaders } = this;
    const dualValues = this.weigh(duals.items, cuts, duals.cuts, this.dualValues);
    constraints.forEach(({ row }, branching) => {
      const entries = duals.branchings[branching] === 0 || row.counts ? [] : this.entriesIn(row);
      for (let at = 0; at < entries.length; at += 2)
        dualValues[entries[at]] += duals.branchings[branching] * entries[at + 1];
    });
    const tops = new Float64Array(toBeat);
    const best = new Int32Array(tops.length).fill(-1);
    for (let place = 0; place < dualValues.length; place++) {
      if (dualValues[place] <= tops[leaders[place]]) continue;
      tops[leaders[place]] = dualValues[place];
      best[leaders[place]] = place;
    }
    this.kernels.work += 15_000 + 300 * tops.length + dualValues.length;
    this.rounding = roundingOf(task);
    const priced: Priced = { found: [], ceilings: [], cutShort: false };
    best.forEach((place, shape) => {
      priced.ceilings.push(Math.ceil(tops[shape]) + this.rounding);
      if (place < 0) return;
      this.places.set(this.patterns[place], place);
      priced.found.push({ pattern: this.patterns[place], margin: tops[shape] - toBeat[shape] });
    });
    return priced;
  }

  /** Remembers the last pricing, which was at the root and proved `safe`, to shorten the pool by. */
  rank(safe: SafeBound): void {
    this.ranking = {
      safe,
      dualValues: this.dualValues.map((dualValue) => dualValue + this.rounding),
      cutoff: Infinity,
    };
  }

  /** Drops the patterns that no plan shorter than the cutoff can use. */
  shorten(cutoff: number, cuts: readonly Cut[]): void {
    const { ranking, patterns, leaders, places } = this;
    if (!ranking || cutoff >= ranking.cutoff) return;
    ranking.cutoff = cutoff;
    const least = ranking.safe.leastValues(cutoff);
    const kept: number[] = [];
    for (let place = 0; place < patterns.length; place++)
      if (ranking.dualValues[place] >= least[leaders[place]]) kept.push(place);
    this.kernels.work += 20 * patterns.length;
    if (kept.length > 0.9 * patterns.length) return;
    const givenOut = new Set(places.values());
    places.clear();
    kept.forEach((was, place) => givenOut.has(was) && places.set(patterns[was], place));
    for (const cut of cuts as PoolCut[]) cut.values = pick(cut.values, kept);
    ranking.dualValues = pick(ranking.dualValues, kept);
    this.fill(kept.map((place) => patterns[place]));
  }

  private entriesIn(row: BranchingRow): number[] {
    if (!this.branchingEntries.has(row)) {
      const entries: number[] = [];
      this.patterns.forEach((pattern, place) => {
        const times = coefficient(row, pattern);
        if (times > 0) entries.push(place, times);
      });
      this.kernels.work += 15 * this.patterns.length;
      this.branchingEntries.set(row, entries);
    }
    return this.branchingEntries.get(row)!;
  }

  dispose(): void {
    this.fill([]);
  }
}
