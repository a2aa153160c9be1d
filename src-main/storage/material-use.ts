import type { MonthlyUse } from '../../src-shared/api/index.ts';
import type { Job } from '../../src-shared/model/job.ts';
import type { Plan } from '../../src-shared/model/plan.ts';
import { totalsOnRolls } from '../../src-shared/planning/totals-on-rolls.ts';
import { stepsPerUnit } from '../../src-shared/model/units.ts';

/** What a plan adds to the monthly overview. */
export function materialUse(job: Job, plan: Plan): Omit<MonthlyUse, 'month' | 'jobs'> {
  const { length, rollArea, wasteArea } = totalsOnRolls(job, plan);
  return {
    material: job.roll.material ?? '',
    metres: (length * stepsPerUnit(job.unit)) / stepsPerUnit('m'),
    usedSquareMetres: rollArea,
    wasteSquareMetres: wasteArea,
  };
}
