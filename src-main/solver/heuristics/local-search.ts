import type { Instance, Packing } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { without } from '../packing.ts';
import { seededRandom } from '../random.ts';
import type { Scoreboard } from '../scoreboard.ts';
import type { Work } from '../team.ts';
import { T } from '../tune.ts';
import { repack } from './repack.ts';

const EFFORT = 10e6;
const FIRST_SIZE = 8;
const LEAST_SIZE = 4;
/** How many levels from anywhere join a choice, on average. */
const STRAYS = 1.5;

/** A few patterns of similar length. */
function choose(packing: Packing, size: number, random: () => number): Packing {
  const centre = random() * packing.length;
  const spread = T.get('spread', 2) * size * random();
  return packing
    .toSorted((a, b) => a.pattern[0] - b.pattern[0])
    .map((run, place) => ({
      run,
      distance: random() * packing.length < T.get('stray', STRAYS) ? 0 : Math.abs(place - centre) + spread * random(),
    }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, Math.round(size))
    .map(({ run }) => run);
}

/** Improves the best plan without end, by taking out a few of its patterns and solving for their pieces afresh. */
export function* localSearch(kernels: Kernels, instance: Instance, score: Scoreboard, seed: number): Work<never> {
  const random = seededRandom(seed);
  // The number of patterns follows what can be solved within the effort.
  for (let size = FIRST_SIZE; ; yield) {
    const taken = choose(score.packing, size, random);
    const { packing, saving, proved } = yield* repack(kernels, instance, taken, T.get('effort', EFFORT / 1e6) * 1e6);
    size = Math.max(LEAST_SIZE, Math.min(score.packing.length, size * (proved ? 1.05 : T.get('shrink', 0.92))));
    T.count('lns');
    // The best plan may have changed meanwhile.
    const kept = saving > 0 && without(score.packing, taken);
    if (kept && score.offer([...kept, ...packing])) T.count('lnsWins');
  }
}
