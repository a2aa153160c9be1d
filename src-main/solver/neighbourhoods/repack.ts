import { areaBound } from '../area-bound.ts';
import type { Instance, Packing } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { deduct } from '../packing.ts';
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

function renumber(packing: Packing, shapeOf: (shape: number) => number): Packing {
  return packing.map(({ pattern, repeat }) => ({
    pattern: pattern.map((entry, at) => (at % 2 ? entry : shapeOf(entry))),
    repeat,
  }));
}

/** The pieces of some levels as an instance of their own, with the whole instance's number for each of its shapes. */
function partOf(whole: Instance, levels: Packing): { part: Instance; wholeShapes: number[] } {
  const demands = whole.demands.map(() => 0);
  for (const { pattern, repeat } of levels) deduct(whole, { pattern, repeat: -repeat }, demands);
  let items = 0;
  const partItem = demands.map((demand) => (demand > 0 ? items++ : -1));
  const wholeShapes = [...whole.shapes.keys()].filter((shape) => demands[whole.shapes[shape].item] > 0);
  const shapes = wholeShapes.map((shape) => ({ ...whole.shapes[shape], item: partItem[whole.shapes[shape].item] }));
  return { part: { ...whole, demands: demands.filter((demand) => demand > 0), shapes }, wholeShapes };
}

/** Searches for a shorter packing of the pieces in some levels, and starts no node once `effort` is spent. */
export function* repack(kernels: Kernels, instance: Instance, levels: Packing, effort: number): Work<Repacked> {
  const { part, wholeShapes } = partOf(instance, levels);
  const incumbent = new Incumbent(part);
  incumbent.offer(renumber(levels, (shape) => wholeShapes.indexOf(shape)));
  incumbent.raiseDualBound(areaBound(part));
  const before = incumbent.length;
  const search = new TreeSearch(kernels, new Relaxation(kernels, part, incumbent.length), incumbent);
  search.plantRoot();
  kernels.work += SETTING_UP;
  while (search.hasNodes && !incumbent.proved && search.work < effort) yield* search.step();
  search.dispose();
  return {
    packing: renumber(incumbent.packing, (shape) => wholeShapes[shape]),
    saving: before - incumbent.length,
    proved: Math.max(search.bound, incumbent.dualBound) >= incumbent.length,
  };
}
