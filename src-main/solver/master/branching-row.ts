import type { Pattern, Pieces } from '../instance.ts';

/** A cap that no count reaches. */
export const UNCAPPED = 2 ** 30;

/**
 * A branching row. A level counts in it ⌊Σ min(copies, cap) / divisor⌋ times, summed over its terms, provided
 * that it is at least `leastLength` long, and on `roll` if that is given. That one form covers a shape's number of copies and the
 * levels that hold a given set of pieces.
 */
export interface BranchingRow {
  /** Flat (shape, cap) pairs, by falling shape. */
  terms: readonly number[];
  divisor: number;
  leastLength: number;
  roll?: number;
  /** Instead of terms, a whole combination of the level counts, as flat (step, coefficient) pairs. */
  counts?: readonly number[];
  /** Instead of terms, what a level of `roll` counts from each length up, as flat (length, weight) pairs. Both rise. */
  weights?: readonly number[];
}

/** Bounds on how often the levels of a plan count in a row. */
export interface BranchingConstraint {
  row: BranchingRow;
  lower: number;
  upper: number;
}

/** Counts the levels that hold at least these pieces. */
export function levelsHolding(pieces: Pieces, roll?: number): BranchingRow {
  let divisor = 0;
  for (let at = 1; at < pieces.length; at += 2) divisor += pieces[at];
  return { terms: pieces, divisor, leastLength: 0, roll };
}

export function onCounts(counts: readonly number[]): BranchingRow {
  return { terms: [], divisor: 1, leastLength: 0, counts };
}

/** The lengths must be those of frames. */
export function onFrames(roll: number, weights: readonly number[]): BranchingRow {
  return { terms: [], divisor: 1, leastLength: 0, roll, weights };
}

export function isOnFrames(row: BranchingRow): row is BranchingRow & { roll: number; weights: readonly number[] } {
  return row.weights !== undefined;
}

export function weightOn(weights: readonly number[], length: number): number {
  let at = weights.length - 2;
  while (at >= 0 && weights[at] > length) at -= 2;
  return at < 0 ? 0 : weights[at + 1];
}

const areSame = (a: readonly number[] = [], b: readonly number[] = []): boolean =>
  a.length === b.length && a.every((entry, at) => entry === b[at]);

export function isSameRow(a: BranchingRow, b: BranchingRow): boolean {
  return (
    areSame(a.terms, b.terms) &&
    areSame(a.counts, b.counts) &&
    a.divisor === b.divisor &&
    areSame(a.weights, b.weights) &&
    a.leastLength === b.leastLength &&
    a.roll === b.roll
  );
}

export function coefficient(row: BranchingRow, { pieces, length, roll }: Pattern): number {
  const { terms, weights } = row;
  if (length < row.leastLength || (row.roll ?? roll) !== roll) return 0;
  if (weights) return weightOn(weights, length);
  let sum = 0;
  for (let term = 0, at = 0; term < terms.length && at < pieces.length;) {
    if (terms[term] > pieces[at]) term += 2;
    else if (terms[term] < pieces[at]) at += 2;
    else {
      sum += Math.min(pieces[at + 1], terms[term + 1]);
      term += 2;
      at += 2;
    }
  }
  return Math.floor(sum / row.divisor);
}
