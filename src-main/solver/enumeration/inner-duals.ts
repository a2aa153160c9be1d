import { between } from '../master/duals.ts';
import { copyBounds } from '../master/level-counts.ts';
import { seededRandom } from '../random.ts';
import type { Bounded, Relaxation, Round } from '../relaxation/relaxation.ts';
import type { Work } from '../work.ts';

const CORNERS = 4;
const NUDGE = 1e-4;

/**
 * Prices, with no tolerance, at the mean of several best duals of a solved covering LP. One corner lets countless
 * patterns cost nothing, and the mean only those that all do. Lowering the demands a little leads to other corners.
 */
export function* priceInside(relaxation: Relaxation, root: Bounded): Work<Round> {
  const { master } = relaxation;
  const { shapes, demands } = master.instance;
  const narrowest = Math.min(...shapes.map(({ width }) => width));
  const random = seededRandom(0);
  let mean = master.duals();
  for (let corners = 1; corners <= CORNERS; corners++) {
    for (const { item, width } of shapes)
      master.lp.setBounds(item, demands[item] - (NUDGE * random() * narrowest) / width, Infinity);
    const outcome = yield* relaxation.solve({ bound: 0, counts: copyBounds(root.counts) }, () => Infinity);
    if (outcome === 'solved') mean = between(mean, master.duals(), 1 / (corners + 1));
  }
  return relaxation.price(root, mean, 1, 0);
}
