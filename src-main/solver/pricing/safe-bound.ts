import type { CountBounds, Steps } from '../master/level-counts.ts';
import type { PricingTask } from './pricer.ts';

/**
 * The Lagrangian bound of one pricing round. Any plan's length equals what its demands and side rows are worth, plus
 * what each level costs above its worth. The ceilings bound that last part from below for each step, which leaves a
 * linear function of the level counts. Nothing here rests on the LP being right, and the sum is exact.
 */
export class SafeBound {
  private readonly bits: number;
  /** The bound is the sum of the products of these pairs. */
  private readonly factors: number[] = [];
  /** What one more level of each step adds. */
  private readonly slopes: number[];
  private readonly counts: CountBounds;

  constructor({ instance, restrictions, prices }: PricingTask, ceilings: number[], steps: Steps, counts: CountBounds) {
    const { factors } = this;
    const least = steps.lengths.map(() => Infinity);
    ceilings.forEach((ceiling, shape) => {
      const step = steps.ofShape[shape];
      least[step] = Math.min(least[step], prices.levels[shape] - ceiling);
    });
    this.bits = prices.bits;
    this.counts = counts;
    this.slopes = least.map((cost, step) => (step > 0 ? cost - least[step - 1] : cost));
    this.slopes.forEach((slope, step) => factors.push(slope, slope > 0 ? counts.lower[step] : counts.upper[step]));
    prices.items.forEach((price, item) => factors.push(price, instance.demands[item]));
    prices.sides.forEach((price, side) => {
      if (price !== 0) factors.push(price, price > 0 ? restrictions[side].lower : restrictions[side].upper);
    });
  }

  /** The bound in floating point: cheap, and only ever a guide. */
  estimate(): number {
    let total = 0;
    for (let at = 0; at < this.factors.length; at += 2) total += this.factors[at] * this.factors[at + 1];
    return total / 2 ** this.bits;
  }

  private total(): bigint {
    let total = 0n;
    for (let at = 0; at < this.factors.length; at += 2)
      total += BigInt(this.factors[at]) * BigInt(this.factors[at + 1]);
    return total;
  }

  /** No plan within the counts and side rows is shorter than this. */
  proved(): number {
    return Number(-(-this.total() >> BigInt(this.bits)));
  }

  /** Narrows the counts to what a plan shorter than `cutoff` can have. Call it once, and only below the cutoff. */
  tighten(cutoff: number): void {
    const room = (BigInt(cutoff - 1) << BigInt(this.bits)) + (this.bits < 0 ? 1n : 0n) - this.total();
    const { lower, upper } = this.counts;
    const roughRoom = Number(room);
    this.slopes.forEach((slope, step) => {
      if (room < 0n || Math.abs(slope) * (upper[step] - lower[step]) <= roughRoom) return;
      const reach = Number(room / BigInt(Math.abs(slope)));
      if (slope > 0) upper[step] = Math.min(upper[step], lower[step] + reach);
      else lower[step] = Math.max(lower[step], upper[step] - reach);
    });
  }
}
