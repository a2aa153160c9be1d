import type { Pattern } from '../instance.ts';

/** An inequality on the repeats that every plan of interest meets: Σ coefficient × repeat ≥ `lower`. */
export interface Cut {
  lower: number;
  /** Between −1 and 1. */
  coefficient(pattern: Pattern): number;
}
