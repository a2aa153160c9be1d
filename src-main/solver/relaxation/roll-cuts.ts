// The LP fills a short roll to its very end with fractions of levels. Rounding the roll's row rules that out.
import type { Run } from '../instance.ts';
import { type BranchingConstraint, roundedLength, weightOf } from '../master/branching-row.ts';
import type { Master } from '../master/master.ts';
import { byRoll } from '../packing.ts';

/** A roll with more levels than this loses too little at its end. */
const MOST_LEVELS = 12;
const MOST_DIVISORS = 400;
/** As a share of the roll. */
const LEAST_VIOLATION = 0.004;

/** Those that a level's length, or what it leaves, just reaches; and an even choice of all the others. */
function divisorsFor(stock: number, lengths: readonly number[]): Set<number> {
  const divisors = new Set<number>();
  for (const length of lengths) {
    for (let parts = 1; parts <= 4; parts++)
      divisors.add(Math.floor(length / parts)).add(Math.floor((stock - length) / parts) + 1);
  }
  for (let at = 0; at < MOST_DIVISORS; at++) divisors.add(Math.ceil(stock * MOST_LEVELS ** (-at / MOST_DIVISORS)));
  divisors.delete(0);
  return divisors;
}

function deepestCut(master: Master, roll: number, runs: readonly Run[]): BranchingConstraint | undefined {
  const { frames } = master.steps;
  const stock = master.instance.rolls[roll].length;
  if (stock === undefined || runs.reduce((total, { repeat }) => total + repeat, 0) > MOST_LEVELS) return undefined;
  if (runs.every(({ repeat }) => Math.abs(repeat - Math.round(repeat)) < 1e-6)) return undefined;
  const lengths = runs.map(({ pattern }) => frames.lengths[frames.of(pattern)]);
  let best: BranchingConstraint | undefined;
  let deepest = 1 + LEAST_VIOLATION;
  for (const divisor of divisorsFor(stock, lengths)) {
    const row = roundedLength(roll, stock, divisor);
    const upper = weightOf(row, stock);
    const filled = runs.reduce((total, { repeat }, at) => total + repeat * weightOf(row, lengths[at]), 0) / upper;
    if (filled > deepest) [best, deepest] = [{ row, lower: -Infinity, upper }, filled];
  }
  return best;
}

/** For each limited roll, the mixed-integer rounding of its row that the LP's solution breaks most. */
export function rollCuts(master: Master): BranchingConstraint[] {
  return byRoll(master.instance, master.solution()).flatMap(([roll = 0, runs]) => deepestCut(master, roll, runs) ?? []);
}
