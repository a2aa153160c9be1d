import type { PlanSummary } from '../../src-shared/api/index.ts';
import type { Database } from './database.ts';

/** A job's plans, newest first: all of them, or the first `limit`. */
export function planSummaries(database: Database, jobId: number, limit = -1): PlanSummary[] {
  return database
    .prepare<[number, number], Omit<PlanSummary, 'createdAt' | 'ticked'> & { createdAt: number; ticked: number }>(
      `SELECT plans.id AS planId, created_at AS createdAt, plans.json ->> 'status' AS status,
         version.json ->> 'unit' AS unit, plans.json ->> 'length' AS length,
         json_array_length(plans.json, '$.levels') AS patterns, 100 * waste_m2 / used_m2 AS wastePercent,
         levels_cut IS NOT NULL AS ticked
       FROM plans JOIN job_versions AS version ON version.id = version_id
       WHERE plans.job_id = ? ORDER BY plans.id DESC LIMIT ?`,
    )
    .all(jobId, limit)
    .map((row) => ({ ...row, createdAt: new Date(row.createdAt).toISOString(), ticked: row.ticked === 1 }));
}
