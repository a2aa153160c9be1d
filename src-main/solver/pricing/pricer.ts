import type { Instance, Pattern } from '../instance.ts';
import type { Cut } from '../master/cut.ts';
import type { Restriction } from '../master/side-row.ts';
import type { Prices } from './prices.ts';

export interface PricingTask {
  /** With the demands in force: no pattern may hold more than these. */
  instance: Instance;
  restrictions: readonly Restriction[];
  /** Only a pricer that works from a list of patterns is given any. */
  cuts: readonly Cut[];
  prices: Prices;
  /** For each leading shape, the worth that a pattern must exceed to be of use. */
  toBeat: number[];
  /** Counts up from 0 while rounds end cut short and with nothing found. */
  effort: number;
}

/** A pattern's worth is the sum of its items' prices and, by its coefficients, of the side rows' prices. */
export interface Priced {
  /** Patterns that beat their mark, and by how much at most. */
  found: { pattern: Pattern; margin: number }[];
  /** For each leading shape, a whole number that no pattern's worth exceeds, and that is `toBeat` at least. */
  ceilings: number[];
  /** Some search was given up, so a useful pattern may have been missed. The ceilings hold all the same. */
  cutShort: boolean;
}

export interface Pricer {
  price(task: PricingTask): Priced;
  dispose(): void;
}
