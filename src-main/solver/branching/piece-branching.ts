import type { Pieces, Run } from '../instance.ts';
import type { Master } from '../master/master.ts';
import { coefficient, levelsHolding, levelsFrom, type BranchingRow, UNCAPPED } from '../master/branching-row.ts';
import { byRoll, mergeEqualRuns } from '../packing.ts';
import { fraction, type FractionalRow } from './branch.ts';

export function activity(row: BranchingRow, runs: readonly Run[]): number {
  return runs.reduce((total, { pattern, repeat }) => total + repeat * coefficient(row, pattern), 0);
}

const longestFirst = (runs: readonly Run[]): Run[] =>
  runs.toSorted(({ pattern: a }, { pattern: b }) => b.length - a.length || b.pieces[0] - a.pieces[0]);

/** How many levels of a roll are at least some length long, where that is no step. */
export function fractionalLevels({ steps: { frames } }: Master, runs: readonly Run[]): FractionalRow[] {
  const rows: FractionalRow[] = [];
  const sorted = longestFirst(runs);
  for (const roll of new Set(runs.map(({ pattern }) => pattern.roll))) {
    const own = sorted.filter(({ pattern }) => pattern.roll === roll);
    let value = 0;
    own.forEach(({ pattern, repeat }, index) => {
      value += repeat;
      const frame = frames.of(pattern);
      const below = index + 1 < own.length ? frames.of(own[index + 1].pattern) : -1;
      if (below < 0 || below === frame || fraction(value) === 0) return;
      rows.push({ row: levelsFrom(roll, frames.lengths[(below + frame + 1) >> 1]), value });
    });
  }
  return rows;
}

/** How many copies of a shape lie in a roll's levels from some length up; from length 0, that is how many are turned. */
export function fractionalPlacements({ instance, steps }: Master, all: readonly Run[]): FractionalRow[] {
  const rows: FractionalRow[] = [];
  for (const [roll, runs] of byRoll(instance, all)) {
    const copies = instance.shapes.map(() => 0);
    const lastStep = instance.shapes.map(() => -1);
    const note = (shape: number, leastLength: number): void => {
      if (fraction(copies[shape]) > 0)
        rows.push({ row: { terms: [shape, UNCAPPED], divisor: 1, leastLength, roll }, value: copies[shape] });
    };
    for (const { pattern, repeat } of longestFirst(runs)) {
      const { pieces } = pattern;
      const step = steps.of(pattern);
      for (let at = 0; at < pieces.length; at += 2) {
        const shape = pieces[at];
        if (lastStep[shape] > step) note(shape, steps.lengths[step + 1]);
        lastStep[shape] = step;
        copies[shape] += repeat * pieces[at + 1];
      }
    }
    copies.forEach((_, shape) => note(shape, 0));
  }
  return rows;
}

/** How many levels hold two given pieces: Ryan and Foster's rule, with quantities. */
export function fractionalPairs(shapes: number, runs: readonly Run[]): FractionalRow[] {
  const together = new Map<number, number>();
  for (const { pattern, repeat } of runs) {
    const { pieces } = pattern;
    if (fraction(repeat) === 0) continue;
    for (let first = 0; first < pieces.length; first += 2) {
      for (let second = pieces[first + 1] > 1 ? first : first + 2; second < pieces.length; second += 2) {
        const key = pieces[first] * shapes + pieces[second];
        together.set(key, (together.get(key) ?? 0) + repeat);
      }
    }
  }
  const rows: FractionalRow[] = [];
  for (const [key, value] of together) {
    if (fraction(value) === 0) continue;
    const [first, second] = [Math.floor(key / shapes), key % shapes];
    rows.push({ row: levelsHolding(first === second ? [first, 2] : [first, 1, second, 1]), value });
  }
  return rows;
}

/**
 * How many levels of a roll hold a whole set of pieces. A largest fractional pattern lies in no other fractional one, so this
 * finds a row whenever the solution is fractional, and that makes the search complete.
 */
export function fractionalSets(runs: readonly Run[], roll?: number): FractionalRow[] {
  const holding = (pieces: Pieces): FractionalRow => {
    const row = levelsHolding(pieces, roll);
    return { row, value: activity(row, runs) };
  };
  const rows: FractionalRow[] = [];
  for (const { pattern, repeat } of mergeEqualRuns(runs)) {
    let best = holding(pattern.pieces);
    if (fraction(repeat) === 0 || fraction(best.value) === 0) continue;
    for (let at = pattern.pieces.length - 2; at >= 0 && best.row.terms.length > 2; at -= 2) {
      const smaller = holding(best.row.terms.toSpliced(at, 2));
      if (fraction(smaller.value) >= fraction(best.value) / 2) best = smaller;
    }
    rows.push(best);
  }
  return rows;
}
