import { BranchAndCut } from '../branch-and-cut/search.ts';
import { patternsWithin } from '../enumeration/patterns-within.ts';
import { Incumbent } from '../incumbent.ts';
import { partOf } from '../parts.ts';
import type { Context } from '../search/plugin.ts';
import { withinWork } from '../work.ts';
import { choose } from './choice.ts';
import type { Move } from './move.ts';

const EFFORT = 25e6;
const MOST_PATTERNS = 1000;
/** How much nearer to the part's bound the patterns must lie, each time that they are too many. */
const RETREAT = 0.6;
/** How many patterns are taken out. It grows while the search ends within the effort. */
const SIZE = { first: 12, least: 6, growth: 1.08, decay: 0.92 };

/** Solves for the stacked pieces of some patterns afresh, by branch-and-cut on the patterns that cost them least. */
export function cutMove({ kernels, instance }: Context, random: () => number): Move {
  let size = SIZE.first;
  return function* (all) {
    const taken = choose(all, size, random(), random);
    const { part, toPart, toWhole } = partOf(instance, taken);
    const incumbent = new Incumbent(part);
    incumbent.offer(toPart(taken));
    const root = yield* patternsWithin(kernels, part, incumbent);
    let patterns;
    for (let gap = incumbent.length - (root?.bound ?? Infinity); root && !patterns && gap >= 1; gap *= RETREAT)
      patterns = root.below(root.bound + Math.ceil(gap), MOST_PATTERNS);
    root?.dispose();
    const search = new BranchAndCut(kernels, part, incumbent, Infinity);
    const ended = !patterns || (yield* withinWork(kernels, search.run(patterns), EFFORT));
    size = Math.max(SIZE.least, Math.min(all.length, size * (ended ? SIZE.growth : SIZE.decay)));
    return { taken, given: toWhole(incumbent.packing) };
  };
}
