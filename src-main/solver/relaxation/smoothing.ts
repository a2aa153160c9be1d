import type { Instance } from '../instance.ts';
import { areaDuals, between, type Duals } from '../master/duals.ts';

const FIRST_PULL = 0.9;
const EASING = 0.15;

/**
 * A young LP has wild duals, which call for patterns that no plan uses. Pricing nearer to the best duals so far,
 * at first those of the pieces' areas, finds the lasting patterns in fewer rounds.
 */
export class Smoothing {
  private centre: Duals;
  private centreBound: number;
  private pull = FIRST_PULL;

  constructor(instance: Instance) {
    this.centre = areaDuals(instance);
    const { items, rolls } = this.centre;
    const ofRolls = rolls.reduce((total, dual, roll) => total + dual * (instance.rolls[roll].length ?? 0), 0);
    this.centreBound = items.reduce((total, dual, item) => total + dual * instance.demands[item], ofRolls);
  }

  get active(): boolean {
    return this.pull > 0;
  }

  smooth(duals: Duals): Duals {
    return between(duals, this.centre, this.pull);
  }

  /** `helped` says that the round gave the LP a pattern that it could use. */
  learn(duals: Duals, bound: number, helped: boolean): void {
    if (bound > this.centreBound || !helped) [this.centre, this.centreBound] = [duals, bound];
    if (!helped) this.pull -= EASING;
  }
}
