import { fewestLevels, levelLengths } from '../area-bound.ts';
import { lengthByCounts } from '../by-step.ts';
import type { Instance } from '../instance.ts';

/** For each step, bounds on the number of levels that are at least as long as the step. */
export interface CountBounds {
  lower: number[];
  upper: number[];
}

/** The lengths at which levels are counted: all that occur, or an even choice of them if they are too many. */
export class Steps {
  readonly lengths: number[];
  /** The highest step that each shape reaches. */
  readonly ofShape: number[];

  constructor(instance: Instance, most: number) {
    const all = levelLengths(instance);
    const stride = Math.ceil(all.length / most);
    this.lengths = all.filter((_, index) => index % stride === 0);
    let step = 0;
    this.ofShape = instance.shapes.map(({ length }) => (length === this.lengths[step + 1] ? ++step : step));
  }

  get count(): number {
    return this.lengths.length;
  }

  /** No plan with at least these counts is shorter. */
  leastLength({ lower }: CountBounds): number {
    return lengthByCounts(this.lengths, lower);
  }

  /** Bounds that hold for every packing of the demands that is shorter than `cutoff`. */
  boundsFor(instance: Instance, cutoff: number): CountBounds {
    const pieces = instance.demands.reduce((total, demand) => total + demand, 0);
    return {
      lower: fewestLevels(instance, this.lengths),
      upper: this.lengths.map((length) => Math.min(pieces, Math.floor(cutoff / length))),
    };
  }
}

export function copyBounds({ lower, upper }: CountBounds): CountBounds {
  return { lower: lower.slice(), upper: upper.slice() };
}

/** Narrows the bounds to lie within others, and so that counts never rise with length. False if nothing is left. */
export function narrow({ lower, upper }: CountBounds, within: CountBounds): boolean {
  for (let step = 0, most = Infinity; step < upper.length; step++) {
    upper[step] = most = Math.min(most, upper[step], within.upper[step]);
  }
  for (let step = lower.length - 1, least = 0; step >= 0; step--) {
    lower[step] = least = Math.max(least, lower[step], within.lower[step]);
    if (least > upper[step]) return false;
  }
  return true;
}
