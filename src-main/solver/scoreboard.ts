import { type Instance, type Packing, packingLength } from './instance.ts';
import { isSound, mergeEqualRuns } from './packing.ts';

export interface ScoreListener {
  betterPacking?(packing: Packing): void;
  betterBound?(bound: number): void;
}

/** The best packing and the best proved bound so far. Every part of the solver reports here. */
export class Scoreboard {
  packing: Packing = [];
  length = Infinity;
  bound = 0;
  private readonly instance: Instance;
  private readonly listener: ScoreListener;

  constructor(instance: Instance, listener: ScoreListener = {}) {
    this.instance = instance;
    this.listener = listener;
  }

  get proved(): boolean {
    return this.bound >= this.length;
  }

  /** Keeps the packing if it is the shortest yet. An unsound one would cut off better plans, so it is a fault. */
  offer(packing: Packing): boolean {
    const length = packingLength(this.instance, packing);
    if (length >= this.length) return false;
    if (!isSound(this.instance, packing)) throw new Error('The solver made an unsound packing.');
    this.packing = mergeEqualRuns(packing);
    this.length = length;
    const refuted = length < this.bound;
    if (refuted) this.bound = 0;
    this.listener.betterPacking?.(this.packing);
    if (refuted) throw new Error('The solver found a packing below its own bound.');
    return true;
  }

  raiseBound(bound: number): void {
    const raised = Math.min(bound, this.length);
    if (raised <= this.bound) return;
    this.bound = raised;
    this.listener.betterBound?.(raised);
  }
}
