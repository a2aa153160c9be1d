// Every part of the solver is registered here, with the instances that it applies to.
import { areaBound } from '../area-bound.ts';
import { openWithBeam, sharpenBound } from '../beam/opening.ts';
import { openInTwoStages } from '../beam/two-stage-opening.ts';
import { startRisingCutoff } from '../branch-and-cut/rising-cutoff.ts';
import { startEnumeration } from '../enumeration/enumerated-search.ts';
import { firstFit } from '../heuristics/first-fit.ts';
import type { Incumbent } from '../incumbent.ts';
import { hasLongRuns, hasOneRoll, isPlain, type Instance, levelsIn, piecesPerLevel, tableOf } from '../instance.ts';
import { Frames } from '../master/frames.ts';
import { packInBands } from '../neighbourhoods/bands.ts';
import { roundExactly } from '../neighbourhoods/exact-rounding.ts';
import { openWithFreeStock } from '../neighbourhoods/free-stock.ts';
import { startLocalSearch } from '../neighbourhoods/local-search.ts';
import { slitBound } from '../relaxation/slit-bound.ts';
import { isOverridden } from '../search/overrides.ts';
import type { Context, Plugin, Task } from '../search/plugin.ts';
import { startSameLanes } from '../search/same-lanes.ts';
import { startTree } from '../search/shared-tree.ts';
import { wasteBound } from '../waste-bound.ts';
import type { Work } from '../work.ts';

const toEnd =
  (run: (context: Context) => Work) =>
  (context: Context): Task => ({ steps: run(context) });

const leads = ({ channel }: Context): boolean => channel.rank === 0;
const isLarge = ({ instance }: Context): boolean => instance.demands.length > 250;
/** Past this, the LP's dense inverse, or pricing on every roll, takes too much memory and time. */
const fitsLp = ({ instance: { demands, rolls, shapes } }: Context): boolean =>
  demands.length + 2 * (rolls.length - 1) <= 2000 && shapes.length * rolls.length <= 100_000;
const hasMuchFreeStock = ({ instance: { demands, rolls } }: Context): boolean =>
  demands.length + rolls.length > 100 && rolls.some(({ rate }) => rate === 0);
const hasLongTable = ({ instance }: Context): boolean =>
  instance.stacking !== 'none' && tableOf(instance) > 3 * instance.shapes.at(-1)!.length;

function* boundBySlitting({ kernels, instance, incumbent }: Context): Work {
  const known = incumbent.packing.map(({ pattern }) => pattern);
  incumbent.raiseDualBound(yield* slitBound(kernels, instance, known));
}

/** A smaller job is mostly proved in the time that the opening would take. A classical method is studied without it. */
const opensWithBeam = ({ instance, overrides }: Context): boolean =>
  isPlain(instance) && instance.shapes.length > 100 && !isOverridden(overrides);

const canEnumerateLanes = ({ instance }: Context): boolean =>
  hasOneRoll(instance) && instance.stacking === 'same' && new Frames(instance).complete;

/** The beam's search for a level does not reach past the first few dozen pieces. */
const hasTinyPieces = ({ instance, incumbent }: Context): boolean => piecesPerLevel(instance, incumbent.packing) > 100;

const canEnumerateRuns = ({ instance, incumbent, overrides }: Context): boolean =>
  !isOverridden(overrides) && isPlain(instance) && hasLongRuns(levelsIn(incumbent.packing), instance.demands.length);

/** The enumeration's luck varies widely, so a helper tries long runs another way. */
const helpsWithLongRuns = (context: Context): boolean => !leads(context) && canEnumerateRuns(context);

/** These need no kernels, and prove the easiest jobs. */
export const AT_ONCE: ((instance: Instance, incumbent: Incumbent) => unknown)[] = [
  (instance, incumbent) => incumbent.length < Infinity || incumbent.offer(firstFit(instance)),
  (instance, incumbent) => incumbent.raiseDualBound(areaBound(instance)),
  (instance, incumbent) => incumbent.proved || incumbent.raiseDualBound(wasteBound(instance)),
];

/** Each runs to its end, in this order. */
export const OPENING: Plugin[] = [
  { start: toEnd(boundBySlitting), applies: (it) => leads(it) && hasLongTable(it) && !isLarge(it) && fitsLp(it) },
  { start: toEnd(openWithBeam), applies: (it) => leads(it) && opensWithBeam(it) },
  { start: toEnd(openWithFreeStock), applies: (it) => leads(it) && hasMuchFreeStock(it) },
  { start: toEnd(openInTwoStages), applies: (it) => leads(it) && isLarge(it) && !isPlain(it.instance) },
  { start: toEnd(packInBands), applies: (it) => leads(it) && isLarge(it) && (!opensWithBeam(it) || hasTinyPieces(it)) },
  { start: toEnd(sharpenBound), applies: (it) => leads(it) && !fitsLp(it) && opensWithBeam(it) },
];

/** The first that is due takes the next turn. */
export const IN_TURNS: Plugin[] = [
  { start: startEnumeration, applies: (it) => leads(it) && !isLarge(it) && canEnumerateRuns(it) },
  {
    start: (it) => startRisingCutoff(it, roundExactly),
    applies: (it) => it.channel.rank < 2 && !isLarge(it) && (canEnumerateLanes(it) || helpsWithLongRuns(it)),
  },
  {
    start: startSameLanes,
    applies: (it) => leads(it) && it.instance.stacking === 'mixed' && !isLarge(it) && fitsLp(it),
  },
  { start: startLocalSearch, applies: () => true },
  { start: startTree, applies: fitsLp },
];
