import { isDeepStrictEqual } from 'node:util';
import type { KeptPlan, Revision, SavedPlan } from '../../src-shared/api/index.ts';
import { clamp } from '../../src-shared/layout/clamp.ts';
import type { Job } from '../../src-shared/model/job.ts';
import { withBoundsOf, type Plan } from '../../src-shared/model/plan.ts';
import { jobKey } from '../../src-shared/model/same-job.ts';
import type { Solution } from '../../src-shared/model/solution.ts';
import type { Database } from './database.ts';
import { requireJob, saveJob } from './jobs.ts';
import { materialUse } from './material-use.ts';
import { Refusal } from './refusal.ts';

export function getPlan(database: Database, planId: number): Omit<SavedPlan, 'totals' | 'materials'> {
  const row = database
    .prepare<[number], { jobId: number; createdAt: number; job: string; plan: string; levelsCut: string | null }>(
      `SELECT plans.job_id AS jobId, created_at AS createdAt, version.json AS job, plans.json AS plan,
         levels_cut AS levelsCut
       FROM plans JOIN job_versions AS version ON version.id = version_id WHERE plans.id = ?`,
    )
    .get(planId);
  if (!row) throw new Refusal('notFound');
  const plan = JSON.parse(row.plan) as Plan;
  return {
    planId,
    jobId: row.jobId,
    createdAt: new Date(row.createdAt).toISOString(),
    job: JSON.parse(row.job) as Job,
    plan,
    levelsCut: row.levelsCut === null ? plan.levels.map(() => 0) : (JSON.parse(row.levelsCut) as number[]),
  };
}

function saveJobOrCopy(database: Database, job: Job, over: Revision | undefined, now: number): Revision {
  try {
    return saveJob(database, job, over, now);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return saveJob(database, job, undefined, now);
  }
}

/** Where a longer search has only proved more about the newest plan, that plan takes the better bound. */
function tightenSamePlan(database: Database, versionId: number, job: Job, plan: Plan): number | undefined {
  const newest = database
    .prepare<[number], { id: number; json: string }>(
      'SELECT id, json FROM plans WHERE version_id = ? ORDER BY id DESC LIMIT 1',
    )
    .get(versionId);
  const earlier = newest && (JSON.parse(newest.json) as Plan);
  if (!earlier || JSON.stringify(earlier.levels) !== JSON.stringify(plan.levels)) return undefined;
  const tightened = withBoundsOf(job, plan, earlier);
  database.prepare('UPDATE plans SET json = ? WHERE id = ?').run(JSON.stringify(tightened), newest.id);
  return newest.id;
}

/** Moves a saved plan to its job's newest wording, provided that nothing which is cut has changed. */
function rewordSamePlan(
  database: Database,
  planId: number,
  jobId: number,
  { job, plan }: PlanToKeep,
): number | undefined {
  if (!database.prepare('SELECT 1 FROM plans WHERE id = ? AND job_id = ?').get(planId, jobId)) return undefined;
  const saved = getPlan(database, planId);
  if (jobKey(saved.job) !== jobKey(job) || !isDeepStrictEqual(saved.plan.levels, plan.levels)) return undefined;
  database.prepare('UPDATE plans SET version_id = ? WHERE id = ?').run(requireJob(database, jobId).versionId, planId);
  return planId;
}

export interface PlanToKeep extends Solution {
  over?: Revision;
  /** The plan comes from going on with an earlier one's search. */
  continues?: boolean;
  /** The saved plan that this is, where only the job's name, customer, reference or notes are new. */
  sameAs?: number;
}

/** Adds a checked plan to its job. A job that was changed or deleted elsewhere is left alone, and copied. */
export function keepPlan(database: Database, toKeep: PlanToKeep, now = Date.now()): KeptPlan {
  const { job, plan, over, continues, sameAs } = toKeep;
  const { id: jobId, revision } = saveJobOrCopy(database, job, over, now);
  const { versionId } = requireJob(database, jobId);
  let planId = continues ? tightenSamePlan(database, versionId, job, plan) : undefined;
  if (sameAs !== undefined) planId ??= rewordSamePlan(database, sameAs, jobId, toKeep);
  if (planId === undefined) {
    const { lastInsertRowid } = database
      .prepare(
        `INSERT INTO plans (job_id, version_id, created_at, material, metres, used_m2, waste_m2, json)
         VALUES (:jobId, :versionId, :now, :material, :metres, :usedSquareMetres, :wasteSquareMetres, :json)`,
      )
      .run({ jobId, versionId, now, ...materialUse(toKeep), json: JSON.stringify(plan) });
    planId = Number(lastInsertRowid);
  }
  return { jobId, revision, planId, asCopy: over !== undefined && over.id !== jobId };
}

function saveTicks(database: Database, planId: number, levelsCut: number[]): number[] {
  const json = levelsCut.some((count) => count > 0) ? JSON.stringify(levelsCut) : null;
  database.prepare('UPDATE plans SET levels_cut = ? WHERE id = ?').run(json, planId);
  return levelsCut;
}

/** Takes a change, not a count, so that ticks from two windows add up. */
export function tickLevels(database: Database, planId: number, pattern: number, change: number): number[] {
  const { plan, levelsCut } = getPlan(database, planId);
  if (pattern >= plan.levels.length) throw new Refusal('notFound');
  const count = clamp(levelsCut[pattern] + change, 0, plan.levels[pattern].repeat);
  return saveTicks(database, planId, levelsCut.with(pattern, count));
}

export function clearTicks(database: Database, planId: number): number[] {
  return saveTicks(database, planId, getPlan(database, planId).levelsCut.fill(0));
}
