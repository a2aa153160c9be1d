import type { Pattern, Pieces } from '../instance.ts';

/** A cap that no count reaches. */
export const UNCAPPED = 2 ** 30;
const PARTS = 512;

/**
 * A branching row. A level counts in it ⌊Σ min(copies, cap) / divisor⌋ times, summed over its terms, provided
 * that it is at least `leastLength` long, and on `roll` if that is given. That one form covers a shape's number of
 * copies and the levels that hold a given set of pieces. Without terms, a level counts by its length alone.
 */
export interface BranchingRow {
  /** Flat (shape, cap) pairs, by falling shape. */
  terms: readonly number[];
  divisor: number;
  leastLength: number;
  roll?: number;
  /** Instead of terms, a whole combination of the level counts, as flat (step, coefficient) pairs. */
  counts?: readonly number[];
  /** Makes a row without terms the rounding of a roll's length, which leaves this remainder by `divisor`. */
  remainder?: number;
  /** By term, what each copy adds to the sum, if that is not one. */
  weights?: readonly number[];
  /** Flat (length, bonus) pairs, by rising length: what a level adds to the sum for being at least so long. */
  bonuses?: readonly number[];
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

/** Counts a roll's levels from some length up, which must be that of a frame. */
export function levelsFrom(roll: number, leastLength: number): BranchingRow {
  return { terms: [], divisor: 1, leastLength, roll };
}

/** Levels that fit in `stock` weigh no more in this row than one level of that length would. */
export function roundedLength(roll: number, stock: number, divisor: number): BranchingRow {
  return { terms: [], divisor, leastLength: 0, roll, remainder: stock % divisor };
}

export function isOnFrames(row: BranchingRow): row is BranchingRow & { roll: number } {
  return row.terms.length === 0 && !row.counts;
}

/** What a level of its roll counts in a row on frames. The rounding is Gomory's mixed-integer one, in whole parts. */
export function weightOf({ leastLength, divisor, remainder }: BranchingRow, length: number): number {
  if (remainder === undefined) return Number(length >= leastLength);
  const over = length % divisor;
  const part = Math.floor((PARTS * Math.max(0, over - remainder)) / (divisor - remainder));
  return (PARTS * (length - over)) / divisor + part;
}

const areSame = (a: readonly number[] = [], b: readonly number[] = []): boolean =>
  a.length === b.length && a.every((entry, at) => entry === b[at]);

export function isSameRow(a: BranchingRow, b: BranchingRow): boolean {
  return (
    areSame(a.terms, b.terms) &&
    areSame(a.counts, b.counts) &&
    areSame(a.weights, b.weights) &&
    areSame(a.bonuses, b.bonuses) &&
    a.divisor === b.divisor &&
    a.remainder === b.remainder &&
    a.leastLength === b.leastLength &&
    a.roll === b.roll
  );
}

export function bonusOf({ bonuses }: BranchingRow, length: number): number {
  let bonus = 0;
  for (let at = 0; bonuses && at < bonuses.length && bonuses[at] <= length; at += 2) bonus += bonuses[at + 1];
  return bonus;
}

export function coefficient(row: BranchingRow, { pieces, length, roll }: Pattern): number {
  const { terms, weights } = row;
  if (length < row.leastLength || (row.roll ?? roll) !== roll) return 0;
  if (isOnFrames(row)) return weightOf(row, length);
  let sum = bonusOf(row, length);
  for (let term = 0, at = 0; term < terms.length && at < pieces.length;) {
    if (terms[term] > pieces[at]) term += 2;
    else if (terms[term] < pieces[at]) at += 2;
    else {
      sum += Math.min(pieces[at + 1], terms[term + 1]) * (weights ? weights[term >> 1] : 1);
      term += 2;
      at += 2;
    }
  }
  return Math.floor(sum / row.divisor);
}
