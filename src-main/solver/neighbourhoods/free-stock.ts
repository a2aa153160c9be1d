// The LP of a large job with many offcuts is slow to settle, and to a band of it, waste on a free roll is no loss.
import { leastOfItems } from '../area-bound.ts';
import { completed, firstFit } from '../heuristics/first-fit.ts';
import { Incumbent } from '../incumbent.ts';
import { type Instance, onRolls, type Packing, packingLength } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { Frames } from '../master/frames.ts';
import { wholeOffcuts } from '../master/whole-offcuts.ts';
import { deduct, remainderOf } from '../packing.ts';
import { partOf } from '../parts.ts';
import { OffcutPricer } from '../pricing/offcut-pricer.ts';
import type { Pricer } from '../pricing/pricer.ts';
import type { Context } from '../search/plugin.ts';
import type { Work } from '../work.ts';
import { packInBands } from './bands.ts';

/** A piece is worth a little more than its area, so that the small ones are kept to fill gaps. */
const POWER_OF_AREA = 1.04;
const WORTH_OF_LARGEST = 2 ** 30;
const NO_OTHERS: Pricer = {
  price: ({ toBeat }) => ({ found: [], ceilings: toBeat.slice(), cutShort: false }),
  dispose: () => undefined,
};

/** Fills each offcut in turn as well as it can be, the smallest first, as it has the fewest choices. */
function* fillOffcuts(kernels: Kernels, whole: Instance): Work<Packing> {
  const size = (roll: number): number => whole.rolls[roll].capacity * whole.rolls[roll].length!;
  const isOffcut = wholeOffcuts({ ...whole, stacking: 'none' });
  const offcuts = [...isOffcut.keys()].filter((roll) => isOffcut[roll]).sort((a, b) => size(a) - size(b));
  if (offcuts.length === 0) return [];
  const demands = [...whole.demands];
  const instance: Instance = {
    ...whole,
    ...onRolls(offcuts.map((roll) => whole.rolls[roll])),
    demands,
    stacking: 'none',
  };
  const pricer = new OffcutPricer(
    kernels,
    instance,
    new Frames(
      instance,
      offcuts.map(() => true),
    ),
    NO_OTHERS,
  );
  const areas = leastOfItems(instance, (width, length) => width * length);
  const largest = areas.reduce((a, b) => Math.max(a, b));
  const items = areas.map((area) => Math.ceil(WORTH_OF_LARGEST * (area / largest) ** POWER_OF_AREA));
  const duals = { bits: 0, items, steps: [], rolls: [], cuts: [], branchings: [], levels: [] };
  const spent = instance.rolls.map((roll) => ({ ...roll, length: 0 }));
  const packing: Packing = [];
  for (const [at, roll] of offcuts.entries()) {
    const alone = { ...instance, rolls: spent.with(at, { ...spent[at], length: whole.rolls[roll].length! }) };
    const { found } = pricer.price({
      instance: alone,
      constraints: [],
      cuts: [],
      duals,
      toBeat: offcuts.map(() => 0),
      effort: 2,
    });
    for (const { pattern, repeat } of found[0]?.pattern.levels ?? []) {
      packing.push({ pattern: { ...pattern, roll }, repeat });
      deduct(instance, { pattern, repeat }, demands);
    }
    yield;
  }
  pricer.dispose();
  return packing;
}

/** The instance with its free rolls at half the price, by area, of the cheapest that is paid for. */
function withFreeRollsPriced(instance: Instance): Instance {
  const paid = instance.rolls.filter(({ rate }) => rate > 0).map(({ rate, capacity }) => rate / capacity);
  if (paid.length === 0) return instance;
  const cheapest = Math.min(...paid);
  const rolls = instance.rolls.map((roll) => ({
    ...roll,
    rate: roll.rate > 0 ? Math.ceil((2 * roll.rate) / cheapest) : roll.capacity,
    opening: Math.ceil((2 * roll.opening) / cheapest),
  }));
  return { ...instance, rolls };
}

/** A plan that fills the offcuts first, and packs the rest in bands. */
export function* openWithFreeStock(context: Context): Work {
  const { kernels, instance, incumbent } = context;
  const fixed = yield* fillOffcuts(kernels, instance);
  incumbent.offer(completed(instance, fixed));
  yield;
  const rest = firstFit(remainderOf(instance, fixed));
  if (!rest?.length) return;
  const { part, toPart, toWhole } = partOf(instance, rest, fixed);
  const priced = withFreeRollsPriced(part);
  if (!Number.isSafeInteger(packingLength(priced, toPart(rest)))) return;
  const own = new Incumbent(priced, { betterPacking: (packing) => incumbent.offer([...fixed, ...toWhole(packing)]) });
  yield* packInBands({ ...context, instance: priced, incumbent: own });
}
