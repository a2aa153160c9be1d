import { fewestLevels } from '../area-bound.ts';
import { lastAtMost } from '../by-step.ts';
import { type Instance, type Pattern, piecesIn, type Roll } from '../instance.ts';
import { Frames } from './frames.ts';
import { wholeOffcuts } from './whole-offcuts.ts';

/** For each step, bounds on the number of its roll's levels that are at least as long as the step. */
export interface CountBounds {
  lower: number[];
  upper: number[];
}

/**
 * The lengths at which each roll's levels are counted: all that occur, or an even choice of them if they are too many.
 * The levels of a roll that costs nothing are only counted as a whole.
 */
export class Steps {
  readonly frames: Frames;
  /** By step: by roll, and then rising. */
  readonly lengths: number[] = [];
  readonly rolls: number[] = [];
  /** Each roll's first step, and then the number of steps. */
  readonly starts: number[] = [0];
  /** The highest step that each frame reaches. */
  readonly ofFrame: number[];

  constructor(instance: Instance, most: number) {
    const frames = (this.frames = new Frames(instance, wholeOffcuts(instance)));
    const each = Math.ceil(most / Math.max(1, instance.rolls.filter(({ rate }) => rate > 0).length));
    instance.rolls.forEach(({ rate }, roll) => {
      const all = [...new Set(frames.lengths.slice(frames.starts[roll], frames.starts[roll + 1]))];
      const stride = rate > 0 ? Math.ceil(all.length / each) : all.length;
      for (let index = 0; index < all.length; index += stride) {
        this.lengths.push(all[index]);
        this.rolls.push(roll);
      }
      this.starts.push(this.lengths.length);
    });
    this.ofFrame = frames.lengths.map((length, frame) => this.of({ roll: frames.rolls[frame], length }));
  }

  get count(): number {
    return this.lengths.length;
  }

  of({ roll, length }: Pick<Pattern, 'roll' | 'length'>): number {
    return lastAtMost(this.lengths, length, this.starts[roll], this.starts[roll + 1]);
  }

  isFirst(step: number): boolean {
    return this.starts[this.rolls[step]] === step;
  }

  /** How far a step's number lies above that of the step before it on its roll, or above zero for the first. */
  rise(byStep: readonly number[], step: number): number {
    return byStep[step] - (this.isFirst(step) ? 0 : byStep[step - 1]);
  }

  /** What it counts to open the rolls from which these counts take a level. */
  opening(rolls: readonly Roll[], { lower }: CountBounds): number {
    const { starts } = this;
    return rolls.reduce(
      (total, { opening }, roll) =>
        starts[roll] < starts[roll + 1] && lower[starts[roll]] > 0 ? total + opening : total,
      0,
    );
  }

  /** No plan with at least these counts is shorter. */
  leastLength({ rolls }: Instance, counts: CountBounds): number {
    return counts.lower.reduce(
      (total, count, step) => total + count * rolls[this.rolls[step]].rate * this.rise(this.lengths, step),
      this.opening(rolls, counts),
    );
  }

  /** Bounds that hold for every packing of the demands that is shorter than `cutoff`. */
  boundsFor(instance: Instance, cutoff: number): CountBounds {
    const pieces = piecesIn(instance);
    return {
      lower: instance.rolls.length === 1 ? fewestLevels(instance, this.lengths) : this.lengths.map(() => 0),
      upper: this.lengths.map((length, step) => {
        const { rate, length: stock = Infinity } = instance.rolls[this.rolls[step]];
        return Math.min(pieces, Math.floor(Math.min(stock / length, rate > 0 ? cutoff / (rate * length) : pieces)));
      }),
    };
  }

  /** Narrows the bounds to lie within others, and so that counts never rise with length. False if nothing is left. */
  narrow({ lower, upper }: CountBounds, within: CountBounds): boolean {
    const { starts } = this;
    for (let roll = 1; roll < starts.length; roll++) {
      for (let step = starts[roll - 1], most = Infinity; step < starts[roll]; step++) {
        upper[step] = most = Math.min(most, upper[step], within.upper[step]);
      }
      for (let step = starts[roll] - 1, least = 0; step >= starts[roll - 1]; step--) {
        lower[step] = least = Math.max(least, lower[step], within.lower[step]);
        if (least > upper[step]) return false;
      }
    }
    return true;
  }
}

export function copyBounds({ lower, upper }: CountBounds): CountBounds {
  return { lower: lower.slice(), upper: upper.slice() };
}
