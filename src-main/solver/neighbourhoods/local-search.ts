import { Allowance } from '../heuristics/allowance.ts';
import { isPlain, type Packing, packingLength } from '../instance.ts';
import { isInStock, without } from '../packing.ts';
import { seededRandom } from '../random.ts';
import { type Context, HEAD_START, type Task } from '../search/plugin.ts';
import { metered, type Work } from '../work.ts';
import { beamMoves } from './beam-moves.ts';
import { exactMove } from './exact-move.ts';
import type { Change } from './move.ts';

/** The leader mostly proves, and a helper mostly looks for plans while it finds any. */
const SHARES = { leader: { least: 0.1, most: 1 }, helper: { least: 0.2, most: 8 } };
/** The larger the job, the longer a better plan takes to find. */
const PATIENCE_PER_ITEM_SQUARED = 40e3;

function offerChange({ instance, incumbent }: Context, packing: Packing, { taken, given }: Change): boolean {
  const kept = packingLength(instance, given) < packingLength(instance, taken) && without(packing, taken);
  return !!kept && isInStock(instance, [...kept, ...given]) && incumbent.offer([...kept, ...given]);
}

/** Improves the best plan without end. The moves share the work evenly, but one that gains earns what it spent. */
function* localSearch(context: Context): Work<never> {
  const { kernels, instance, incumbent, channel } = context;
  const random = seededRandom(channel.rank + 0);
  const moves = [...(isPlain(instance) ? beamMoves(context, random) : []), exactMove(context, random)];
  const debts = moves.map(() => 0);
  for (; ; yield) {
    const next = debts.indexOf(Math.min(...debts));
    const { packing } = incumbent;
    const meter = { work: 0 };
    const change = yield* metered(kernels, moves[next](packing), meter);
    // The best plan may have changed meanwhile.
    const gained = offerChange(context, incumbent.packing, change) || offerChange(context, packing, change);
    debts[next] += gained ? -meter.work : meter.work;
  }
}

export function startLocalSearch(context: Context): Task {
  const { tree, instance, channel } = context;
  const patience = PATIENCE_PER_ITEM_SQUARED * instance.demands.length ** 2;
  const allowance = new Allowance(channel.rank === 0 ? SHARES.leader : SHARES.helper, patience);
  return {
    steps: localSearch(context),
    activity: 'heuristics',
    isDue: () => !tree.busy || allowance.allows(tree.work - HEAD_START),
    charge: (work, gained) => tree.busy && allowance.spend(work, gained),
  };
}
