import type { Packing } from '../instance.ts';
import type { Work } from '../work.ts';

/** Some levels of a plan, and others for the same pieces. */
export interface Change {
  taken: Packing;
  given: Packing;
}

/** A way to look for a better plan than the one that it is given, again and again. */
export type Move = (packing: Packing) => Work<Change>;
