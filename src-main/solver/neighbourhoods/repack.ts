import { areaBound } from '../area-bound.ts';
import type { Instance, Packing } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { partOf } from '../parts.ts';
import { Incumbent } from '../incumbent.ts';
import { Relaxation } from '../relaxation/relaxation.ts';
import { TreeSearch } from '../search/tree-search.ts';
import type { Work } from '../work.ts';

const SETTING_UP = 200_000;

export interface Repacked {
  packing: Packing;
  saving: number;
  /** No shorter packing of these pieces exists. */
  proved: boolean;
}

/** Searches for a shorter packing of the pieces in some levels, beside the `kept` ones, and starts no node once `effort` is spent. */
export function* repack(
  kernels: Kernels,
  instance: Instance,
  levels: Packing,
  effort: number,
  kept: Packing = [],
): Work<Repacked> {
  const { part, toPart, toWhole } = partOf(instance, levels, kept);
  const incumbent = new Incumbent(part);
  incumbent.offer(toPart(levels));
  incumbent.raiseDualBound(areaBound(part));
  const before = incumbent.length;
  const search = new TreeSearch(kernels, new Relaxation(kernels, part, incumbent.length), incumbent);
  search.plantRoot();
  kernels.work += SETTING_UP;
  while (search.hasNodes && !incumbent.proved && search.work < effort) yield* search.step();
  search.dispose();
  return {
    packing: toWhole(incumbent.packing),
    saving: before - incumbent.length,
    proved: Math.max(search.bound, incumbent.dualBound) >= incumbent.length,
  };
}
