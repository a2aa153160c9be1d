import type { MonthlyUse } from '../../src-shared/api/index.ts';
import type { Solution } from '../../src-shared/model/solution.ts';
import { stepsPerUnit } from '../../src-shared/model/units.ts';

/** What a plan adds to the monthly overview. */
export function materialUse({ job, materials, totals }: Solution): Omit<MonthlyUse, 'month' | 'jobs'> {
  return {
    material: materials.map(({ material }) => material).join(', '),
    metres: (totals.length * stepsPerUnit(job.unit)) / stepsPerUnit('m'),
    usedSquareMetres: totals.rollArea,
    wasteSquareMetres: totals.wasteArea,
  };
}
