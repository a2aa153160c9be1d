import { Allowance } from '../heuristics/allowance.ts';
import { hasLongRuns, hasOneLength, hasOneRoll, isPlain, levelsIn, type Packing, packingLength } from '../instance.ts';
import { Frames } from '../master/frames.ts';
import { isInStock, mergeEqualRuns, without } from '../packing.ts';
import { entriesOf } from '../pattern.ts';
import { seededRandom } from '../random.ts';
import { type Context, HEAD_START, type Task } from '../search/plugin.ts';
import { metered, type Work } from '../work.ts';
import { beamMoves } from './beam-moves.ts';
import { BoundPace } from './bound-pace.ts';
import { cutMove } from './cut-move.ts';
import { exactMove } from './exact-move.ts';
import type { Change } from './move.ts';

/** Beside the tree. A helper goes on longer with a large job, which is seldom proved. */
const SHARES = { usual: { least: 0.1, most: 0.3 }, helper: { least: 0.2, most: 1 }, large: { least: 1, most: 1 } };
const LARGE_SHAPES = 100;
const FEW_ITEMS = 250;
/** The exact move has this much work before the others, whose code has yet to be compiled. */
const OTHERS_AFTER = 20e6;
/** The larger the job, the longer a better plan takes to find. */
const PATIENCE = { perShapeSquared: 40e3, most: 1e9 };
/** What a move that gains is charged of its work. */
const CHARGE_FOR_GAIN = 0.2;
const EXACT_RATE = 0.5;
/** A new plan within this much of a level of the best may be polished in its place, until the next one comes. */
const STRAYING = { levels: 0.12, chance: 0.7 };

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

/** The LP of a few items rounds long runs, and levels of one length, far better than a beam lays them. */
function suitsBeams({ instance, incumbent }: Context): boolean {
  const items = instance.demands.length;
  const suitsLp = hasOneLength(instance) || hasLongRuns(levelsIn(incumbent.packing), items);
  return isPlain(instance) && (items > FEW_ITEMS || !suitsLp);
}

/** Improves the best plan without end. The moves share the work by their costs, and one that gains pays less. */
function* localSearch(context: Context): Work<never> {
  const { kernels, instance, incumbent, channel } = context;
  const random = seededRandom(channel.rank);
  const beams = suitsBeams(context) ? beamMoves(context, random) : [];
  const exact = { move: exactMove(context, random), rate: beams.length > 0 ? EXACT_RATE : 1, debt: 0 };
  const stacks = instance.stacking === 'same' && hasOneRoll(instance) && new Frames(instance).complete;
  const others = stacks ? [cutMove(context, random)] : beams;
  const moves = [exact, ...others.map((move) => ({ move, rate: 1, debt: OTHERS_AFTER }))];
  let strays = false;
  // The plan in hand drifts by the changes that cost nothing.
  for (let plan = incumbent.packing; ; yield) {
    if (!strays && (plan.length === 0 || packingLength(instance, plan) > incumbent.length)) plan = incumbent.packing;
    const next = moves.reduce((least, other) => (other.debt < least.debt ? other : least));
    const meter = { work: 0 };
    const change = yield* metered(kernels, next.move(plan), meter);
    const { taken, given } = change;
    const saving = packingLength(instance, taken) - packingLength(instance, given);
    const isBetter = saving > 0 || (saving === 0 && fullness(context, given) >= fullness(context, taken));
    const after = isBetter ? changed(context, plan, change) : undefined;
    // The best plan may have changed meanwhile.
    const gained =
      saving > 0 && [changed(context, incumbent.packing, change), after].some((each) => incumbent.offer(each));
    if (after && packingLength(instance, after) <= packingLength(instance, plan)) plan = after;
    if (next.move === beams[0]) {
      strays =
        packingLength(instance, given) < (1 + STRAYING.levels / levelsIn(given)) * incumbent.length &&
        random() < STRAYING.chance;
      if (strays) plan = given;
    }
    next.debt += meter.work * next.rate * (gained ? CHARGE_FOR_GAIN : 1);
  }
}

/** But for long runs of two stages, a helper does nothing else for as long as it gains. */
export function startLocalSearch(context: Context): Task {
  const { tree, instance, channel } = context;
  const shapes = instance.shapes.length;
  const patience = Math.min(PATIENCE.most, PATIENCE.perShapeSquared * shapes ** 2);
  context.isPlanning = channel.rank > 0 && (suitsBeams(context) || !isPlain(instance));
  const planning = new Allowance({ least: 0, most: Infinity }, patience);
  const ofHelper = shapes > LARGE_SHAPES ? SHARES.large : SHARES.helper;
  const allowance = new Allowance(context.isPlanning ? ofHelper : SHARES.usual, patience);
  // Without beams, the tree finds as good plans as the local search does.
  const pace = suitsBeams(context) ? new BoundPace() : undefined;
  const charge = (work: number, gained: boolean): void => {
    planning.spend(work, gained);
    context.isPlanning &&= planning.allows(1);
    if (tree.busy) allowance.spend(work, gained);
  };
  return {
    steps: localSearch(context),
    activity: 'heuristics',
    isDue: () => !tree.busy || allowance.allows((pace?.weighedWork(context) ?? tree.work) - HEAD_START),
    charge,
  };
}
