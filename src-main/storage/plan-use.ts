// What plans add to the history's totals.
import type { MaterialFigures } from '../../src-shared/api/index.ts';
import type { Job } from '../../src-shared/model/job.ts';
import type { PlanTotals, Solution } from '../../src-shared/model/solution.ts';
import { stepsPerUnit } from '../../src-shared/model/units.ts';
import type { Database } from './database.ts';
import { countedPlans } from './job-progress.ts';

export function figuresOf({ unit }: Job, totals: PlanTotals): Omit<MaterialFigures, 'material'> {
  return {
    metres: (totals.length * stepsPerUnit(unit)) / stepsPerUnit('m'),
    usedSquareMetres: totals.rollArea,
    wasteSquareMetres: totals.wasteArea,
    scrapSquareMetres: (totals.ends ?? totals).wasteArea - totals.wasteArea,
  };
}

export function plannedUse({ job, materials }: Solution): MaterialFigures[] {
  return materials.map(({ material, totals }) => ({ material, ...figuresOf(job, totals) }));
}

/** Follows every change to a job's plans, ticks or finish. */
export function recount(database: Database, jobId: number): void {
  database
    .prepare('UPDATE plan_use SET counts = plan_id IN (SELECT value FROM json_each(?)) WHERE job_id = ?')
    .run(JSON.stringify(countedPlans(database, jobId)), jobId);
}

export function setUse(
  database: Database,
  { planId, jobId }: { planId: number; jobId: number },
  uses: readonly MaterialFigures[],
): void {
  database.prepare('DELETE FROM plan_use WHERE plan_id = ?').run(planId);
  const insert = database.prepare(
    `INSERT INTO plan_use SELECT id, :place, job_id, created_at, 0, :material, :metres, :usedSquareMetres,
       :wasteSquareMetres, :scrapSquareMetres FROM plans WHERE id = :planId`,
  );
  uses.forEach((use, place) => insert.run({ ...use, place, planId }));
  recount(database, jobId);
}

export function usedByJob(database: Database, jobId: number): MaterialFigures[] {
  return database
    .prepare<[number], MaterialFigures>(
      `SELECT material, sum(metres) AS metres, sum(used_m2) AS usedSquareMetres, sum(waste_m2) AS wasteSquareMetres,
         sum(scrap_m2) AS scrapSquareMetres
       FROM plan_use WHERE job_id = ? AND counts GROUP BY material COLLATE NOCASE ORDER BY min(place)`,
    )
    .all(jobId);
}
