// With a long table, a plan comes near to slitting the roll first. Wherever the roll is crossed, the pieces that are met
// lie side by side, so the least roll that such cross-sections need is a bound for any way of cutting.
import type { Instance, Pattern } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { DenseSimplex } from '../master/dense-simplex.ts';
import { Frames } from '../master/frames.ts';
import { entriesOf } from '../pattern.ts';
import { TablePricer } from '../pricing/table-pricer.ts';
import type { Work } from '../work.ts';

const MOST_ROUNDS = 1000;
const TOLERANCE = 1e-6;
/** Far more than rounding can do to the bound's sums, as a share of their terms. */
const MARGIN = 1e-11;
/** What a whole cross-section of the dearest roll is worth, in the whole numbers that are priced. */
const SCALE = 2 ** 30;
const MOST_NEW_COLUMNS = 20;

/** A cross-section is a level one step long, in which each shape is an item of its own. */
function crossSections(instance: Instance): Instance {
  return {
    ...instance,
    stacking: 'none',
    rolls: instance.rolls.map((roll) => ({ ...roll, table: 1 })),
    demands: instance.shapes.map(({ item }) => instance.demands[item]),
    shapes: instance.shapes.map(({ width }, item) => ({ item, width, length: 1 })),
  };
}

/** From any prices of the pieces, and the most that a cross-section of each roll is worth at those. */
function boundFrom({ rolls, demands }: Instance, prices: number[], worths: number[]): number {
  const share = Math.min(
    1,
    ...rolls.map(({ rate, length }, at) => (length === undefined && worths[at] > rate ? rate / worths[at] : 1)),
  );
  const gained = share * prices.reduce((total, price, item) => total + price * demands[item], 0);
  const lost = rolls.reduce(
    (total, { rate, length = 0 }, at) => total + length * Math.max(0, share * worths[at] * (1 + MARGIN) - rate),
    0,
  );
  return Math.ceil(gained * (1 - MARGIN) - lost * (1 + MARGIN));
}

/** Column generation on cross-sections. The `known` patterns, of some packing, make its first LP feasible. */
export function* slitBound(kernels: Kernels, instance: Instance, known: readonly Pattern[]): Work<number> {
  const { shapes, demands, rolls } = instance;
  const sections = crossSections(instance);
  const frames = new Frames(sections);
  const pricer = new TablePricer(kernels, sections, frames);
  const lp = new DenseSimplex(kernels, {
    rows: demands.length + rolls.length,
    primalTolerance: 1e-8,
    dualTolerance: TOLERANCE / 4,
  });
  const dearest = Math.max(1, ...rolls.map(({ rate }) => rate));
  const longest = shapes.at(-1)!.length;
  const rowBounds = [
    ...demands.map((demand) => [demand, Infinity]),
    ...rolls.map(({ length = Infinity }) => [0, length / longest]),
  ];
  rowBounds.forEach(([lower, upper], row) => lp.addRow(lower, upper, new Float64Array(row)));
  const add = ({ pieces, roll }: Pattern, length: (shape: number) => number): void => {
    const yields = new Map<number, number>([[demands.length + roll, 1]]);
    for (const [shape, count] of entriesOf(pieces))
      yields.set(shapes[shape].item, (yields.get(shapes[shape].item) ?? 0) + (count * longest) / length(shape));
    lp.addColumn(rolls[roll].rate / dearest, 0, Infinity, [...yields].flat());
  };
  for (const pattern of known) add(pattern, () => pattern.length);
  let bound = 0;
  for (let round = 0; round < MOST_ROUNDS; round++, yield) {
    const outcome = lp.solve();
    if (outcome === 'infeasible') break;
    if (outcome !== 'optimal') continue;
    const duals = Array.from(lp.duals());
    const prices = demands.map((_, item) => Math.max(0, duals[item]) * longest);
    const items = shapes.map(
      ({ item, length }) => Math.ceil((prices[item] / length) * SCALE) + Number(prices[item] > 0),
    );
    if (!items.every((worth, shape) => worth * (instance.capacity / shapes[shape].width) < 2 ** 52)) break;
    const toBeat = frames.rolls.map((roll) =>
      Math.floor((rolls[roll].rate / dearest - Math.min(0, duals[demands.length + roll])) * SCALE),
    );
    const scaled = { bits: 0, items, steps: [], rolls: [], cuts: [], branchings: [], levels: [] };
    const { found, ceilings } = pricer.price({
      instance: sections,
      constraints: [],
      cuts: [],
      duals: scaled,
      toBeat,
      effort: 1,
    });
    const worths = rolls.map(() => 0);
    ceilings.forEach(
      (ceiling, frame) =>
        (worths[frames.rolls[frame]] = Math.max(worths[frames.rolls[frame]], (ceiling / SCALE) * dearest)),
    );
    bound = Math.max(
      bound,
      boundFrom(
        instance,
        prices.map((price) => price * dearest),
        worths,
      ),
    );
    const useful = found.filter(({ margin }) => margin > TOLERANCE * SCALE).sort((a, b) => b.margin - a.margin);
    if (useful.length === 0) break;
    for (const { pattern } of useful.slice(0, MOST_NEW_COLUMNS)) add(pattern, (shape) => shapes[shape].length);
  }
  lp.dispose();
  pricer.dispose();
  return bound;
}
