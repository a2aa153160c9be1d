import type { Instance, Packing } from '../instance.ts';
import { deduct, mostRepeats } from '../packing.ts';
import { toPattern } from '../pattern.ts';
import type { Work } from '../work.ts';
import { flatShapes } from './level-heuristics.ts';

/** A finer roll is measured on a grid of this many cells, with every width rounded up. */
const MOST_CELLS = 50_000;

type Entry = [shape: number, count: number];

/** The copies of greatest area that fit the room and the knives, by dynamic programming. `offered` is longest first. */
function* greatestArea({ shapes }: Instance, offered: Entry[], room: number, knives: number): Work<Entry[]> {
  const narrowest = offered.reduce((least, [shape]) => Math.min(least, shapes[shape].width), Infinity);
  const limited = knives < Math.floor(room / narrowest);
  const layers = limited ? knives + 1 : 1;
  const step = Math.max(1, Math.ceil((room * layers) / MOST_CELLS));
  const cells = Math.floor(room / step) + 1;
  const area = new Float64Array(layers * cells);
  const last = area.length - 1;
  const bundles: { entry: Entry; shift: number; taken: Uint8Array }[] = [];
  const canGain = (length: number): boolean => {
    for (let free = Math.ceil(narrowest / step); free < cells; free++)
      if (area[last - free] + free * step * length > area[last]) return true;
    return false;
  };

  for (const [shape, copies] of offered) {
    const { width, length } = shapes[shape];
    if (!canGain(length)) break;
    let left = Math.min(copies, knives, Math.floor(room / width));
    for (let count = 1; left > 0; left -= count, count = Math.min(2 * count, left)) {
      const across = Math.ceil((count * width) / step);
      const down = limited ? count : 0;
      const bundle = { entry: [shape, count] as Entry, shift: down * cells + across, taken: new Uint8Array(last + 1) };
      for (let layer = layers - 1; layer >= down; layer--) {
        for (let at = (layer + 1) * cells - 1; at >= layer * cells + across; at--) {
          const withBundle = area[at - bundle.shift] + count * width * length;
          if (withBundle <= area[at]) continue;
          area[at] = withBundle;
          bundle.taken[at] = 1;
        }
      }
      bundles.push(bundle);
    }
    yield;
  }

  const chosen: Entry[] = [];
  let at = last;
  for (const { entry, shift, taken } of bundles.reverse()) {
    if (!taken[at]) continue;
    chosen.push(entry);
    at -= shift;
  }
  return chosen;
}

/** Opens a level with the longest piece left, fills the rest with the greatest area, and cuts it while it can. */
export function* greedyKnapsack(instance: Instance): Work<Packing> {
  const { shapes, capacity, maxPieces, exactLevels } = instance;
  const wanted = [...instance.demands];
  const packing: Packing = [];
  for (let open = flatShapes(instance); open.length > 0; open = open.filter((shape) => wanted[shapes[shape].item])) {
    const opener = open[0];
    const offered = open
      .filter((shape) => !exactLevels || shapes[shape].length === shapes[opener].length)
      .map((shape): Entry => [shape, wanted[shapes[shape].item] - Number(shape === opener)]);
    const rest = yield* greatestArea(instance, offered, capacity - shapes[opener].width, maxPieces - 1);
    const pattern = toPattern(instance, [[opener, 1], ...rest]);
    const run = { pattern, repeat: mostRepeats(instance, pattern, wanted) };
    deduct(instance, run, wanted);
    packing.push(run);
    yield;
  }
  return packing;
}
