import { T } from '../tune.ts';

/** Running means of how much the LP rose for each unit that a branch moved a quantity, down and up. */
export class PseudoCosts {
  private readonly gains: Float64Array;
  private readonly samples: Float64Array;

  constructor(quantities: number) {
    this.gains = new Float64Array(2 * quantities);
    this.samples = new Float64Array(2 * quantities);
  }

  learn(quantity: number, up: boolean, distance: number, gain: number): void {
    const at = 2 * quantity + Number(up);
    const perUnit = Math.max(0, gain) / Math.max(distance, T.get('minDist', 0.1));
    this.gains[at] += (perUnit - this.gains[at]) / Math.min(++this.samples[at], T.get('memory', 50));
  }

  guess(quantity: number, up: boolean, distance: number): number {
    const at = 2 * quantity + Number(up);
    return this.samples[at] > 0 ? distance * this.gains[at] : Infinity;
  }

  isReliable(quantity: number): boolean {
    return Math.min(this.samples[2 * quantity], this.samples[2 * quantity + 1]) >= T.get('reliable', 4);
  }
}
