import { Allowance } from '../heuristics/allowance.ts';
import { hasLongRuns, hasOneRoll, isPlain, levelsIn, type Packing, packingLength } from '../instance.ts';
import { Frames } from '../master/frames.ts';
import { isInStock, mergeEqualRuns, without } from '../packing.ts';
import { entriesOf } from '../pattern.ts';
import { seededRandom } from '../random.ts';
import { type Context, HEAD_START, type Task } from '../search/plugin.ts';
import { metered, type Work } from '../work.ts';
import { beamMoves } from './beam-moves.ts';
import { cutMove } from './cut-move.ts';
import { exactMove } from './exact-move.ts';
import type { Change } from './move.ts';

/** The leader mostly proves. Unless runs are long, a helper mostly looks for plans while it finds any. */
const SHARES = { proving: { least: 0.1, most: 0.3 }, planning: { least: 0.2, most: 8 }, large: { least: 1, most: 8 } };
/** A job with more shapes than this is seldom proved. */
const LARGE = 100;
const FEW_ITEMS = 250;
/** The exact move has this much work before the beams, whose code has yet to be compiled. */
const BEAMS_AFTER = 20e6;
/** The larger the job, the longer a better plan takes to find. */
const PATIENCE_PER_ITEM_SQUARED = 40e3;

/** The plan after the change, if it has the levels for it. */
function changed({ instance }: Context, packing: Packing, { taken, given }: Change): Packing | undefined {
  const kept = without(packing, taken);
  return kept && isInStock(instance, [...kept, ...given]) ? mergeEqualRuns([...kept, ...given]) : undefined;
}

/** The more of the pieces' width lies in long levels, the more room gathers in short ones, until one can be saved. */
function fullness({ instance: { shapes } }: Context, packing: Packing): number {
  let total = 0;
  for (const { pattern, repeat } of packing)
    for (const [shape, count] of entriesOf(pattern.pieces))
      total += repeat * pattern.length * count * shapes[shape].width;
  return total;
}

/** The LP of a few items rounds long runs far better than a beam lays them. */
function suitsBeams({ instance, incumbent }: Context): boolean {
  const items = instance.demands.length;
  return isPlain(instance) && (items > FEW_ITEMS || !hasLongRuns(levelsIn(incumbent.packing), items));
}

/** Improves the best plan without end. The moves share the work evenly, but one that gains earns what it spent. */
function* localSearch(context: Context): Work<never> {
  const { kernels, instance, incumbent, channel } = context;
  const random = seededRandom(channel.rank);
  const moves = [exactMove(context, random), ...(suitsBeams(context) ? beamMoves(context, random) : [])];
  if (instance.stacking === 'same' && hasOneRoll(instance) && new Frames(instance).complete)
    moves.push(cutMove(context, random));
  const debts: number[] = moves.map((_, move) => (move === 0 ? 0 : BEAMS_AFTER));
  // A plan as long as the best, which drifts by the changes that cost nothing.
  for (let plan = incumbent.packing; ; yield) {
    if (plan.length === 0 || packingLength(instance, plan) > incumbent.length) plan = incumbent.packing;
    const next = debts.indexOf(Math.min(...debts));
    const meter = { work: 0 };
    const change = yield* metered(kernels, moves[next](plan), meter);
    const saving = packingLength(instance, change.taken) - packingLength(instance, change.given);
    const isBetter = saving > 0 || (saving === 0 && fullness(context, change.given) >= fullness(context, change.taken));
    const after = isBetter ? changed(context, plan, change) : undefined;
    // The best plan may have changed meanwhile.
    const gained =
      saving > 0 && [changed(context, incumbent.packing, change), after].some((each) => incumbent.offer(each));
    if (after && packingLength(instance, after) <= packingLength(instance, plan)) plan = after;
    debts[next] += gained ? -meter.work : meter.work;
  }
}

export function startLocalSearch(context: Context): Task {
  const { tree, instance, channel } = context;
  const patience = PATIENCE_PER_ITEM_SQUARED * instance.demands.length ** 2;
  const ofHelper = instance.shapes.length > LARGE ? SHARES.large : SHARES.planning;
  const allowance = new Allowance(
    channel.rank > 0 && (suitsBeams(context) || !isPlain(instance)) ? ofHelper : SHARES.proving,
    patience,
  );
  return {
    steps: localSearch(context),
    activity: 'heuristics',
    isDue: () => !tree.busy || allowance.allows(tree.work - HEAD_START),
    charge: (work, gained) => tree.busy && allowance.spend(work, gained),
  };
}
