import type { Context } from '../search/plugin.ts';
import { byWholeRolls, choose } from './choice.ts';
import type { Move } from './move.ts';
import { repack } from './repack.ts';

const EFFORT = 10e6;
/** How many patterns are taken out. It grows while they can be proved within the effort. */
const SIZE = { first: 8, least: 4, growth: 1.05, decay: 0.92 };

/** Solves for the pieces of a few patterns afresh, by branch-and-price. */
export function exactMove({ kernels, instance }: Context, random: () => number): Move {
  let size = SIZE.first;
  return function* (all) {
    const taken =
      instance.rolls.length > 1 && random() < 0.7
        ? byWholeRolls(instance, all, size, random)
        : choose(all, size, random(), random);
    const others = all.filter((run) => !taken.includes(run));
    const { packing, proved } = yield* repack(kernels, instance, taken, EFFORT, others);
    size = Math.max(SIZE.least, Math.min(all.length, size * (proved ? SIZE.growth : SIZE.decay)));
    return { taken, given: packing };
  };
}
