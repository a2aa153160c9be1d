import type { PlanSummary } from '../../src-shared/api/index.ts';
import { fromExact, toExact } from '../../src-shared/model/exact.ts';
import { stepsPerUnit } from '../../src-shared/model/units.ts';
import type { Database } from './database.ts';
import { countedPlans } from './job-progress.ts';

interface SummaryRow extends Omit<PlanSummary, 'createdAt' | 'length' | 'ticked' | 'stage'> {
  createdAt: number;
  metres: number;
  ticked: number;
}

/** A job's plans, newest first: all of them, or the first `limit`. */
export function planSummaries(database: Database, jobId: number, limit = -1): PlanSummary[] {
  const counted = countedPlans(database, jobId);
  return database
    .prepare<[number, number], SummaryRow>(
      `SELECT plans.id AS planId, created_at AS createdAt, plans.json ->> 'status' AS status,
         version.json ->> 'unit' AS unit, metres, json_array_length(plans.json, '$.levels') AS patterns,
         100 * waste_m2 / used_m2 AS wastePercent, levels_cut IS NOT NULL AS ticked
       FROM plans JOIN job_versions AS version ON version.id = version_id
       WHERE plans.job_id = ? ORDER BY plans.id DESC LIMIT ?`,
    )
    .all(jobId, limit)
    .map(({ createdAt, metres, ticked, ...row }) => ({
      ...row,
      createdAt: new Date(createdAt).toISOString(),
      length: fromExact(toExact((metres * stepsPerUnit('m')) / stepsPerUnit(row.unit))),
      ticked: ticked === 1,
      stage: counted.indexOf(row.planId) + 1 || undefined,
    }));
}
