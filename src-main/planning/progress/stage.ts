import type { Job } from '../../../src-shared/model/job.ts';
import { defaultMaterial, materialKey, materialsOf } from '../../../src-shared/model/materials.ts';
import type { Mishaps } from '../../../src-shared/model/mishaps.ts';
import type { Solution } from '../../../src-shared/model/solution.ts';

/** A job's first plan, or a plan of its rest, with what became of it at the machine. */
export interface Stage extends Solution {
  /** The whole order as it stood. `job` is what was left of it to cut, and its cut lines have the same ids. */
  order: Job;
  levelsCut: number[];
  mishaps: Mishaps;
}

export function allCut<Cut extends Stage>(stage: Cut): Cut {
  return { ...stage, levelsCut: stage.plan.levels.map(({ repeat }) => repeat) };
}

/** Finds an earlier order's materials in this one. Naming a material that had no name does not make it another. */
export function materialKeysIn(order: Job): (material: string) => string {
  const hasUnnamed = materialsOf(order).some(({ name }) => name === '');
  const named = hasUnnamed ? '' : defaultMaterial(order);
  return (material) => materialKey(material || named);
}
