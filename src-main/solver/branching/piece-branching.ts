import type { Pattern, Run } from '../instance.ts';
import type { Master } from '../master/master.ts';
import { coefficient, levelsHolding, type BranchingRow, UNCAPPED } from '../master/branching-row.ts';
import { fraction, type FractionalRow } from './branch.ts';

export function activity(row: BranchingRow, runs: readonly Run[]): number {
  return runs.reduce((total, { pattern, repeat }) => total + repeat * coefficient(row, pattern), 0);
}

/** How many copies of a shape lie in levels from some length up; from length 0, that is how many are turned. */
export function fractionalPlacements({ instance, steps }: Master, runs: readonly Run[]): FractionalRow[] {
  const copies = instance.shapes.map(() => 0);
  const lastStep = instance.shapes.map(() => -1);
  const rows: FractionalRow[] = [];
  const note = (shape: number, firstLeader: number): void => {
    if (fraction(copies[shape]) > 0)
      rows.push({ row: { terms: [shape, UNCAPPED], divisor: 1, firstLeader }, value: copies[shape] });
  };
  for (const { pattern, repeat } of [...runs].sort((a, b) => b.pattern[0] - a.pattern[0])) {
    const step = steps.ofShape[pattern[0]];
    for (let at = 0; at < pattern.length; at += 2) {
      const shape = pattern[at];
      if (lastStep[shape] > step) note(shape, steps.ofShape.indexOf(step + 1));
      lastStep[shape] = step;
      copies[shape] += repeat * pattern[at + 1];
    }
  }
  copies.forEach((_, shape) => note(shape, 0));
  return rows;
}

/** How many levels hold two given pieces: Ryan and Foster's rule, with quantities. */
export function fractionalPairs(shapes: number, runs: readonly Run[]): FractionalRow[] {
  const together = new Map<number, number>();
  for (const { pattern, repeat } of runs) {
    if (fraction(repeat) === 0) continue;
    for (let first = 0; first < pattern.length; first += 2) {
      for (let second = pattern[first + 1] > 1 ? first : first + 2; second < pattern.length; second += 2) {
        const key = pattern[first] * shapes + pattern[second];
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
 * How many levels hold a whole set of pieces. A largest fractional pattern lies in no other fractional one, so this
 * finds a row whenever the solution is fractional, and that makes the search complete.
 */
export function fractionalSets(runs: readonly Run[]): FractionalRow[] {
  const holding = (pieces: Pattern): FractionalRow => {
    const row = levelsHolding(pieces);
    return { row, value: activity(row, runs) };
  };
  const rows: FractionalRow[] = [];
  for (const { pattern, repeat } of runs) {
    let best = holding(pattern);
    if (fraction(repeat) === 0 || fraction(best.value) === 0) continue;
    for (let at = pattern.length - 2; at >= 0 && best.row.terms.length > 2; at -= 2) {
      const smaller = holding(best.row.terms.toSpliced(at, 2));
      if (fraction(smaller.value) >= fraction(best.value) / 2) best = smaller;
    }
    rows.push(best);
  }
  return rows;
}
