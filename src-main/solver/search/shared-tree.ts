import { seedColumns } from '../ascent/seed-columns.ts';
import { CutKeeper } from '../cuts/cut-keeper.ts';
import { hasLongRuns, levelsIn, piecesPerLevel } from '../instance.ts';
import { Relaxation } from '../relaxation/relaxation.ts';
import { NodeExchange } from './node-exchange.ts';
import { isOverridden } from './overrides.ts';
import type { Context, Task } from './plugin.ts';
import { TreeSearch } from './tree-search.ts';

const DIVES = { mostItems: 250, mostPieces: 4.5 };

/** A dive from the root finds a better plan than beams, if its LP is not too large and levels hold few pieces. */
function outdivesBeams({ instance, incumbent }: Context): boolean {
  return instance.demands.length <= DIVES.mostItems && piecesPerLevel(instance, incumbent.packing) < DIVES.mostPieces;
}

/** This worker's part of the main tree, whose root the leader plants. */
export function startTree(context: Context): Task {
  const { kernels, instance, incumbent, channel, overrides, tree, nearDuals } = context;
  const leads = channel.rank === 0;
  const relaxation = new Relaxation(kernels, instance, incumbent.length, overrides);
  const search = new TreeSearch(kernels, relaxation, incumbent, overrides);
  const exchange = new NodeExchange(channel, search);
  if (leads) search.plantRoot();
  if (nearDuals) seedColumns(relaxation, nearDuals, incumbent.length);
  const longRuns = hasLongRuns(levelsIn(incumbent.packing), instance.demands.length);
  search.divesAtRoot = !nearDuals || longRuns || outdivesBeams(context);
  if (!isOverridden(overrides)) search.cutKeeper = new CutKeeper(kernels, relaxation);
  tree.busy = leads;
  const attend = (): void => {
    if (!context.isPlanning) exchange.join();
    if (!search.isOnTrial) exchange.attend(kernels.work);
    [tree.work, tree.bound, tree.busy] = [search.work, exchange.bound, search.hasNodes];
    tree.exhausted = leads && exchange.exhausted;
    if (leads) incumbent.raiseDualBound(tree.bound);
  };
  return { steps: search.run(), attend };
}
