import type { Pattern } from '../instance.ts';

/** A cap that no count reaches. */
export const UNCAPPED = 2 ** 30;

/**
 * A branching row. A level counts in it ⌊Σ min(copies, cap) / divisor⌋ times, summed over its terms, provided
 * that the level's leading shape is `firstLeader` or later. That one form covers a shape's number of copies and the
 * levels that hold a given set of pieces.
 */
export interface BranchingRow {
  /** Flat (shape, cap) pairs, by falling shape. */
  terms: readonly number[];
  divisor: number;
  firstLeader: number;
  /** Instead of terms, a whole combination of the level counts, as flat (step, coefficient) pairs. */
  counts?: readonly number[];
}

/** Bounds on how often the levels of a plan count in a row. */
export interface BranchingConstraint {
  row: BranchingRow;
  lower: number;
  upper: number;
}

/** Counts the levels that hold at least these pieces. */
export function levelsHolding(pieces: Pattern): BranchingRow {
  let divisor = 0;
  for (let at = 1; at < pieces.length; at += 2) divisor += pieces[at];
  return { terms: pieces, divisor, firstLeader: 0 };
}

export function onCounts(counts: readonly number[]): BranchingRow {
  return { terms: [], divisor: 1, firstLeader: 0, counts };
}

const areSame = (a: readonly number[] = [], b: readonly number[] = []): boolean =>
  a.length === b.length && a.every((entry, at) => entry === b[at]);

export function isSameRow(a: BranchingRow, b: BranchingRow): boolean {
  return (
    areSame(a.terms, b.terms) &&
    areSame(a.counts, b.counts) &&
    a.divisor === b.divisor &&
    a.firstLeader === b.firstLeader
  );
}

export function coefficient({ terms, divisor, firstLeader }: BranchingRow, pattern: Pattern): number {
  if (pattern[0] < firstLeader) return 0;
  let sum = 0;
  for (let term = 0, at = 0; term < terms.length && at < pattern.length;) {
    if (terms[term] > pattern[at]) term += 2;
    else if (terms[term] < pattern[at]) at += 2;
    else {
      sum += Math.min(pattern[at + 1], terms[term + 1]);
      term += 2;
      at += 2;
    }
  }
  return Math.floor(sum / divisor);
}
