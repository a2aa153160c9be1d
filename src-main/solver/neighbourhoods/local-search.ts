import { Allowance } from '../heuristics/allowance.ts';
import type { Packing } from '../instance.ts';
import { isInStock, without } from '../packing.ts';
import { seededRandom } from '../random.ts';
import { type Context, HEAD_START, type Task } from '../search/plugin.ts';
import type { Work } from '../work.ts';
import { repack } from './repack.ts';

const SHARE = { least: 0.1, most: 0.3 };
const EFFORT = 10e6;
/** How many patterns are taken out. It grows while they can be proved within the effort. */
const SIZE = { first: 8, least: 4, growth: 1.05, decay: 0.92 };
/** The patterns come from a stretch of up to this many times their number. */
const SPREAD = 2;
/** How many levels from anywhere join a choice, on average. */
const STRAYS = 1.5;

/** A few patterns of similar length. */
function choose(packing: Packing, size: number, random: () => number): Packing {
  const centre = random() * packing.length;
  const spread = SPREAD * size * random();
  return packing
    .toSorted((a, b) => a.pattern.pieces[0] - b.pattern.pieces[0])
    .map((run, place) => ({
      run,
      distance: random() * packing.length < STRAYS ? 0 : Math.abs(place - centre) + spread * random(),
    }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, Math.round(size))
    .map(({ run }) => run);
}

/** Improves the best plan without end, by taking out a few of its patterns and solving for their pieces afresh. */
function* localSearch({ kernels, instance, incumbent, channel }: Context): Work<never> {
  const random = seededRandom(channel.rank);
  for (let size = SIZE.first; ; yield) {
    const taken = choose(incumbent.packing, size, random);
    const others = incumbent.packing.filter((run) => !taken.includes(run));
    const { packing, saving, proved } = yield* repack(kernels, instance, taken, EFFORT, others);
    size = Math.max(SIZE.least, Math.min(incumbent.packing.length, size * (proved ? SIZE.growth : SIZE.decay)));
    // The best plan may have changed meanwhile.
    const kept = saving > 0 && without(incumbent.packing, taken);
    if (kept && isInStock(instance, [...kept, ...packing])) incumbent.offer([...kept, ...packing]);
  }
}

export function startLocalSearch(context: Context): Task {
  const { tree } = context;
  const allowance = new Allowance(SHARE);
  return {
    steps: localSearch(context),
    activity: 'heuristics',
    isDue: () => !tree.busy || allowance.allows(tree.work - HEAD_START),
    charge: (work, gained) => tree.busy && allowance.spend(work, gained),
  };
}
