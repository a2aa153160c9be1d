import { countStacked, lengthOf, type SetUp } from '../levels/set-ups.ts';
import type { PatternFinder } from './pattern-finder.ts';
import type { Remainder } from './remainder.ts';

/** How many next patterns are tried, by how many may still be cut. */
const BREADTH = [0, 1, 8, 4, 3, 2];
/** The share of a level's length by which the prices may be wrong. */
const PRICE_ERROR = 0.1;
/** In patterns: over-run is worth having only where it drops one. */
const OVER_RUN_COST = 0.3;
/** In patterns: what one with third cuts costs on top. */
const STACKING_COST = 0.5;

export interface Terms {
  /** The length of roll that one pattern fewer is worth. */
  patternCost: number;
  /** How much more than the old patterns the new ones may cost. */
  leeway: number;
  mostLength: number;
  mostPatterns: number;
  /** How much finishing lines counts, against waste, in choosing the patterns to try. */
  eagerness: number;
}

function fingerprint(setUps: readonly SetUp[]): number {
  let total = 0;
  for (const { groups, lanes, repeat } of setUps) {
    let pattern = lanes ? -repeat : repeat;
    for (const { way, count } of groups)
      pattern += Math.imul((2 * way.line + +way.rotated + 1) ** 2, count * 0x9e3779b1);
    total += Math.imul(pattern, pattern ^ (pattern >>> 15));
  }
  return total;
}

/** The cheapest other way that it finds to cut what the `old` patterns cut, if that meets the terms. */
export function recut(
  old: readonly SetUp[],
  remainder: Remainder,
  finder: PatternFinder,
  capacity: number,
  { patternCost, leeway, mostLength, mostPatterns, eagerness }: Terms,
): SetUp[] | undefined {
  const costOf = (length: number, setUps: readonly SetUp[]): number => {
    const patterns = setUps.length + STACKING_COST * countStacked(setUps);
    const { overRun } = remainder;
    return length + patternCost * (patterns + (OVER_RUN_COST * overRun) / (overRun + 10));
  };
  const oldLength = lengthOf(old);
  const oldPrint = fingerprint(old);
  const doubt = Math.max(0, remainder.worth - oldLength) + PRICE_ERROR * old[0].length;
  for (const setUp of old) remainder.deduct(setUp, 1);
  let costToBeat = costOf(oldLength, old) + leeway;
  for (const setUp of old) remainder.deduct(setUp, -1);
  let best: SetUp[] | undefined;
  const chosen: SetUp[] = [];

  const extend = (length: number): void => {
    const { openWidth } = remainder;
    finder.steps -= remainder.needs.length;
    if (openWidth === 0) {
      const cost = costOf(length, chosen);
      if (cost >= costToBeat || length > mostLength || fingerprint(chosen) === oldPrint) return;
      costToBeat = cost;
      best = [...chosen];
      return;
    }
    const expected = length + remainder.worth - doubt;
    const spare = costToBeat - expected - patternCost * chosen.length;
    const fewest = Math.ceil(openWidth / capacity);
    const most = Math.min(mostPatterns - chosen.length, Math.floor(spare / patternCost));
    if (most < fewest) return;
    const candidates = finder.find(remainder, {
      patterns: BREADTH[Math.min(most, BREADTH.length - 1)],
      mostExcess: Math.min(mostLength - expected, spare - patternCost * fewest),
      leastFinished: openWidth - (most - 1) * capacity,
      reward: (eagerness * patternCost) / capacity,
    });
    for (const candidate of candidates) {
      remainder.deduct(candidate, 1);
      chosen.push(candidate);
      extend(length + candidate.length * candidate.repeat);
      chosen.pop();
      remainder.deduct(candidate, -1);
    }
  };
  extend(0);
  return best;
}
