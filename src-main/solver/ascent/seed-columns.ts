import { seededRandom } from '../random.ts';
import type { Relaxation } from '../relaxation/relaxation.ts';

const ROUNDS = 12;
/** The duals are raised by this share, so that every leader has a pattern that pays, and shaken by this one. */
const RAISE = 0.01;
const SHAKE = 0.004;

/** Gives the master the best patterns at duals around these. From there its LP takes a tenth of the pivots. */
export function seedColumns(relaxation: Relaxation, duals: ArrayLike<number>, length: number): void {
  const { master } = relaxation;
  const random = seededRandom(0);
  const node = { bound: 0, counts: master.steps.boundsFor(master.instance, length) };
  const others = { steps: master.steps.lengths.map(() => 0), rolls: [], cuts: [], branchings: [] };
  const seen = new Set<string>();
  for (let round = 0; round < ROUNDS; round++) {
    const items = Array.from(duals, (dual) => dual * (1 + RAISE + SHAKE * (random() - 0.5)));
    for (const { pattern } of relaxation.price(node, { ...others, items }).found)
      if (seen.size < seen.add(pattern.pieces.join()).size) master.add(pattern);
  }
}
