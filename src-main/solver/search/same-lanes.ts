import { Allowance } from '../heuristics/allowance.ts';
import { Relaxation } from '../relaxation/relaxation.ts';
import type { Work } from '../work.ts';
import { type Context, HEAD_START, type Task } from './plugin.ts';
import { TreeSearch } from './tree-search.ts';

const SHARE = { least: 0.02, most: 2 };

function* searchSameLanes({ kernels, instance, incumbent }: Context): Work {
  const relaxation = new Relaxation(kernels, { ...instance, stacking: 'same' }, incumbent.length);
  const search = new TreeSearch(kernels, relaxation, incumbent);
  search.plantRoot();
  while (search.hasNodes) yield* search.step();
  search.dispose();
}

/**
 * Where lanes may mix shapes, a tree that mixes none is priced far sooner, above all on a long table. It gives plans
 * and no bound, and ends once mixed lanes have done better than it can.
 */
export function startSameLanes(context: Context): Task {
  const allowance = new Allowance(SHARE, 20 * HEAD_START);
  return {
    steps: searchSameLanes(context),
    activity: 'heuristics',
    isDue: () => allowance.allows(context.tree.work + HEAD_START),
    charge: (work, gained) => allowance.spend(work, gained),
  };
}
