import type { Instance, Pattern } from '../instance.ts';
import type { Cut } from '../master/cut.ts';
import type { BranchingConstraint } from '../master/branching-row.ts';
import type { ScaledDuals } from './scaled-duals.ts';

export interface PricingTask {
  /** With the demands in force: no pattern may hold more than these. */
  instance: Instance;
  constraints: readonly BranchingConstraint[];
  /** Only a pricer that works from a pool of patterns is given any. */
  cuts: readonly Cut[];
  duals: ScaledDuals;
  /** For each frame, the dual value that a pattern must exceed to be of use. */
  toBeat: number[];
  /** Counts up from 0 while rounds end cut short and with nothing found. */
  effort: number;
}

/** A pattern's dual value is the sum of the duals of its rows, by its coefficients. */
export interface Priced {
  /** Patterns that beat their mark, and by how much at most. */
  found: { pattern: Pattern; margin: number }[];
  /** For each frame, a whole number that no pattern's dual value exceeds, and that is `toBeat` at least. */
  ceilings: number[];
  /** Some search was given up, so a useful pattern may have been missed. The ceilings hold all the same. */
  cutShort: boolean;
}

export interface Pricer {
  price(task: PricingTask): Priced;
  dispose(): void;
}
