// Every part of the solver is registered here, with the instances that it applies to.
import { areaBound } from '../area-bound.ts';
import { startEnumeration } from '../enumeration/enumerated-search.ts';
import { firstFit } from '../heuristics/first-fit.ts';
import type { Incumbent } from '../incumbent.ts';
import { hasOneRoll, type Instance } from '../instance.ts';
import { Frames } from '../master/frames.ts';
import { packInBands } from '../neighbourhoods/bands.ts';
import { startLocalSearch } from '../neighbourhoods/local-search.ts';
import type { Context, Plugin } from '../search/plugin.ts';
import { startTree } from '../search/shared-tree.ts';

const isLarge = ({ instance }: Context): boolean => instance.demands.length > 250;
/** Past this, the LP's dense inverse takes too much memory and time. */
const fitsLp = ({ instance }: Context): boolean => instance.demands.length <= 2000;

const canEnumerate = ({ instance }: Context): boolean =>
  hasOneRoll(instance) && instance.stacking !== 'mixed' && new Frames(instance).complete;

/** These need no kernels, and prove the easiest jobs. */
export const AT_ONCE: ((instance: Instance, incumbent: Incumbent) => unknown)[] = [
  (instance, incumbent) => incumbent.length < Infinity || incumbent.offer(firstFit(instance)),
  (instance, incumbent) => incumbent.raiseDualBound(areaBound(instance)),
];

/** Each runs to its end, in this order. */
export const OPENING: Plugin[] = [
  { start: (context) => ({ steps: packInBands(context) }), applies: (it) => it.channel.rank === 0 && isLarge(it) },
];

/** The first that is due takes the next turn. */
export const IN_TURNS: Plugin[] = [
  { start: startEnumeration, applies: (it) => !isLarge(it) && canEnumerate(it) },
  { start: startLocalSearch, applies: () => true },
  { start: startTree, applies: fitsLp },
];
