import type { Instance, Packing } from '../instance.ts';
import { deduct, remainderOf } from '../packing.ts';
import { seededRandom } from '../random.ts';
import type { Context } from '../search/plugin.ts';
import type { Work } from '../work.ts';
import { completed, firstFit } from '../heuristics/first-fit.ts';
import { repack } from './repack.ts';

const ITEMS_PER_BAND = 60;
const EFFORT = 20e6;
/** A band's shortest levels hold its leftovers, so this share of them goes on to the next band. */
const CARRIED = 0.2;
const OFFERS = 10;

/** The items by falling length, each lying its narrower way, with equal lengths in mixed order. */
function byLength({ shapes, demands }: Instance): number[] {
  const random = seededRandom(0);
  const keys = demands.map(() => 0);
  for (const { item, length } of shapes) keys[item] = length + random();
  return [...keys.keys()].sort((a, b) => keys[b] - keys[a]);
}

/** Packs an order that is too large for one LP in bands of similar length, from the longest down. */
export function* packInBands({ kernels, instance, incumbent }: Context): Work {
  const items = byLength(instance);
  const bands = Math.ceil(items.length / ITEMS_PER_BAND);
  const band = instance.demands.map(() => 0);
  const fixed: Packing = [];
  for (let left = bands - 1; left >= 0; left--) {
    for (const item of items.splice(0, ITEMS_PER_BAND)) band[item] = instance.demands[item];
    const first = firstFit(remainderOf(instance, fixed), band);
    if (!first) return;
    const { packing } = yield* repack(kernels, instance, first, EFFORT, fixed);
    packing.sort((a, b) => a.pattern.pieces[0] - b.pattern.pieces[0]);
    for (const run of packing.slice(left > 0 ? Math.floor(CARRIED * packing.length) : 0)) {
      fixed.push(run);
      deduct(instance, run, band);
    }
    if (left % Math.ceil(bands / OFFERS) === 0) incumbent.offer(completed(instance, fixed));
    yield;
  }
}
