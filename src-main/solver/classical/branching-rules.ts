import { fraction, type FractionalRow } from '../branching/branch.ts';
import { activity, fractionalPairs, fractionalSets } from '../branching/piece-branching.ts';
import type { Instance, Run } from '../instance.ts';
import { levelsHolding, type BranchingRow } from '../master/branching-row.ts';

function mostFractional(rows: readonly BranchingRow[], runs: readonly Run[]): FractionalRow | undefined {
  let best: FractionalRow | undefined;
  for (const row of rows) {
    const value = activity(row, runs);
    if (fraction(value) > fraction(best?.value ?? 0)) best = { row, value };
  }
  return best;
}

/**
 * Branches on how many levels hold two given pieces. With quantities, every pair can be whole in a fractional
 * solution, and then a larger set of pieces takes its place.
 */
export function onPairs({ shapes }: Instance, runs: readonly Run[]): FractionalRow | undefined {
  const pairs = fractionalPairs(shapes.length, runs);
  const rows = (pairs.length > 0 ? pairs : fractionalSets(runs)).map(({ row }) => row);
  return mostFractional(rows, runs);
}

/** Branches on how often a pattern is cut, counting with it any pattern that holds it whole. */
export function onPatterns(_: Instance, runs: readonly Run[]): FractionalRow | undefined {
  const rows = runs.filter(({ repeat }) => fraction(repeat) > 0).map(({ pattern }) => levelsHolding(pattern.pieces));
  return mostFractional(rows, runs);
}
