import { rise } from '../by-step.ts';
import type { Duals } from '../master/duals.ts';
import type { CountBounds } from '../master/level-counts.ts';
import type { Master } from '../master/master.ts';
import type { PoolCut, ColumnPool } from './column-pool.ts';

const LEAST_FRACTION = 0.02;
const MOST_NOISE = 0.01;

/**
 * Gomory's mixed-integer cut from a weighted sum of the master's rows. It holds for any weights, so the LP only
 * suggests them. Repeats, level counts and surplus pieces are whole; the slacks of earlier cuts are not.
 */
export class GomoryCut {
  private readonly master: Master;
  private readonly weights: Duals;
  /** The fractional part of the sum's right-hand side, with each slack measured from its nearer bound. */
  private readonly fraction: number;
  /** The cut's coefficients on those slacks; a count's is negative if it is measured from above. */
  readonly onSlacks: Duals;
  private readonly lower: number;
  /** The sum of the magnitudes in the right-hand sides, which bounds their rounding. */
  private readonly magnitude: number;
  private readonly mostLevels: number;

  constructor(master: Master, counts: CountBounds, values: number[], suggested: Duals) {
    // Whole multiples of whole rows change nothing but the rounding.
    const small = (weight: number): number => weight - Math.round(weight);
    const weights = { ...suggested, items: suggested.items.map(small), steps: suggested.steps.map(small) };
    const { demands } = master.instance;
    const ways = values.map((value, step) => (value - counts.lower[step] <= counts.upper[step] - value ? 1 : -1));
    const bounds: Duals = {
      items: demands,
      steps: ways.map((way, step) => (way > 0 ? counts.lower : counts.upper)[step]),
      rolls: [],
      cuts: master.cuts.map(({ lower }) => lower),
      branchings: [],
    };
    const onCounts = weights.steps.map((_, step) => rise(weights.steps, step));
    const sum = { ...weights, steps: onCounts };
    const rightSide = dot(sum, bounds);
    this.master = master;
    this.weights = weights;
    this.mostLevels = counts.upper[0];
    this.fraction = rightSide - Math.floor(rightSide);
    this.onSlacks = {
      items: weights.items.map((weight) => this.ofWhole(-weight)),
      steps: onCounts.map((weight, step) => ways[step] * this.ofWhole(-ways[step] * weight)),
      rolls: [],
      cuts: weights.cuts.map((weight) => (weight < 0 ? -weight / this.fraction : weight / (1 - this.fraction))),
      branchings: [],
    };
    this.lower = 1 + dot(this.onSlacks, bounds);
    this.magnitude = dot(sum, bounds, Math.abs) + dot(this.onSlacks, bounds, Math.abs);
  }

  get usable(): boolean {
    return this.fraction > LEAST_FRACTION && this.fraction < 1 - LEAST_FRACTION;
  }

  /** The cut's coefficient on a whole variable, from that variable's in the sum. */
  ofWhole(coefficient: number): number {
    const part = coefficient - Math.floor(coefficient);
    return Math.min(part / this.fraction, (1 - part) / (1 - this.fraction));
  }

  /** The cut on the repeats alone, eased by the most that rounding can have done; none if that is too much. */
  on(pool: ColumnPool): PoolCut | undefined {
    const { master, weights, onSlacks } = this;
    const noise = this.noise();
    if (!(noise < MOST_NOISE)) return undefined;
    const sums = pool.weigh(weights.items, master.cuts, weights.cuts);
    const values = pool.weigh(onSlacks.items, master.cuts, onSlacks.cuts);
    let soFar = 0;
    const ofStep = onSlacks.steps.map((coefficient) => (soFar += coefficient));
    let largest = 1;
    for (let place = 0; place < values.length; place++) {
      const step = master.steps.ofFrame[pool.leaders[place]];
      values[place] += ofStep[step] + this.ofWhole(sums[place] + weights.steps[step]);
      largest = Math.max(largest, Math.abs(values[place]));
    }
    // A power of two, so that scaling rounds nothing.
    const scale = 2 ** -Math.ceil(Math.log2(largest) + 1e-9);
    for (let place = 0; place < values.length; place++) values[place] *= scale;
    return pool.toCut(values, (this.lower - noise) * scale);
  }

  /**
   * A sum of n terms is off by at most n·ε times their magnitudes, once for each level of a plan and once for the
   * right-hand side. An error in the summed rows reaches the cut through a slope of at most 1 / the fraction.
   */
  private noise(): number {
    const { weights, onSlacks, master } = this;
    const { shapes, capacity, maxPieces } = master.instance;
    const lanes = Math.min(maxPieces, capacity / Math.min(...shapes.map(({ width }) => width)));
    const pieces = lanes * master.steps.frames.leaders.reduce((most, { copies }) => Math.max(most, copies), 1);
    const total = (numbers: number[]): number => numbers.reduce((sum, number) => sum + Math.abs(number), 0);
    const largest = (numbers: number[]): number => Math.max(...numbers.map(Math.abs));
    const perLevel = [weights, onSlacks].reduce(
      (sum, { items, steps, cuts }) => sum + pieces * largest(items) + 2 * total(steps) + total(cuts),
      1,
    );
    const terms = weights.items.length + weights.steps.length + weights.cuts.length + 8;
    const slope = 1 / Math.min(this.fraction, 1 - this.fraction);
    return 2 * slope * terms * Number.EPSILON * (this.mostLevels * perLevel + this.magnitude);
  }
}

function dot(a: Duals, b: Duals, of = (term: number): number => term): number {
  let sum = 0;
  for (const kind of ['items', 'steps', 'cuts'] as const)
    a[kind].forEach((value, at) => (sum += of(value * b[kind][at])));
  return sum;
}
