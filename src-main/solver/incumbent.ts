import { type Instance, type Packing, packingLength } from './instance.ts';
import { isSound, mergeEqualRuns } from './packing.ts';

export interface IncumbentListener {
  betterPacking?(packing: Packing): void;
  betterBound?(bound: number): void;
}

/** The best packing so far, and the dual bound that no packing is below. Every part of the solver reports here. */
export class Incumbent {
  packing: Packing = [];
  length = Infinity;
  dualBound = 0;
  private readonly instance: Instance;
  private readonly listener: IncumbentListener;

  constructor(instance: Instance, listener: IncumbentListener = {}) {
    this.instance = instance;
    this.listener = listener;
  }

  get proved(): boolean {
    return this.dualBound >= this.length;
  }

  /** Keeps the packing if it is the shortest yet. An unsound one would cut off better plans, so it is a fault. */
  offer(packing: Packing | undefined): boolean {
    if (!packing || packingLength(this.instance, packing) >= this.length) return false;
    if (!isSound(this.instance, packing)) throw new Error('The solver made an unsound packing.');
    this.packing = mergeEqualRuns(packing);
    this.length = packingLength(this.instance, this.packing);
    const refuted = this.length < this.dualBound;
    if (refuted) this.dualBound = 0;
    this.listener.betterPacking?.(this.packing);
    if (refuted) throw new Error('The solver found a packing below its own bound.');
    return true;
  }

  raiseDualBound(bound: number): void {
    const raised = Math.min(bound, this.length);
    if (raised <= this.dualBound) return;
    this.dualBound = raised;
    this.listener.betterBound?.(raised);
  }
}
