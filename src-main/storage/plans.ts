import { isDeepStrictEqual } from 'node:util';
import type { KeptPlan, Revision, SavedPlan } from '../../src-shared/api/index.ts';
import type { Job } from '../../src-shared/model/job.ts';
import { NO_MISHAPS, type Mishaps } from '../../src-shared/model/mishaps.ts';
import { withBoundsOf, type Plan } from '../../src-shared/model/plan.ts';
import { detailsOf, jobKey } from '../../src-shared/model/same-job.ts';
import type { Solution } from '../../src-shared/model/solution.ts';
import type { Database } from './database.ts';
import { countedPlans, finishedAt, planBeingCut, stateOf } from './job-progress.ts';
import { isAnotherJob, requireJob, saveJob } from './jobs.ts';
import { setPlanNumber } from './plan-numbers.ts';
import { figuresOf, plannedUse, setUse } from './plan-use.ts';
import { Refusal } from './refusal.ts';

export type StoredPlan = Omit<SavedPlan, 'totals' | 'materials'>;

/** What places a plan in an order of which it cuts only a part. */
export type Part = Pick<SavedPlan, 'follows' | 'labelled' | 'short'> & { order: Job };

interface PlanRow extends Record<'levelsCut' | 'mishaps' | 'rest' | 'labelled' | 'short', string | null> {
  jobId: number;
  createdAt: number;
  order: string;
  plan: string;
  follows: number | null;
  labelsPrinted: number;
}

export function getPlan(database: Database, planId: number): StoredPlan {
  const row = database
    .prepare<[number], PlanRow>(
      `SELECT plans.job_id AS jobId, created_at AS createdAt, version.json AS "order", plans.json AS plan,
         levels_cut AS levelsCut, mishaps.json AS mishaps, follows, rest, labelled, short,
         plans.id IN printed_labels AS labelsPrinted
       FROM plans JOIN job_versions AS version ON version.id = version_id
       LEFT JOIN mishaps ON mishaps.plan_id = plans.id LEFT JOIN part_plans ON part_plans.plan_id = plans.id
       WHERE plans.id = ?`,
    )
    .get(planId);
  if (!row) throw new Refusal('notFound');
  const [order, plan] = [JSON.parse(row.order) as Job, JSON.parse(row.plan) as Plan];
  const { jobId } = row;
  const follows = row.follows ?? undefined;
  return {
    planId,
    jobId,
    createdAt: new Date(row.createdAt).toISOString(),
    job: row.rest === null ? order : { ...(JSON.parse(row.rest) as Job), ...detailsOf(order) },
    plan,
    levelsCut: row.levelsCut === null ? plan.levels.map(() => 0) : (JSON.parse(row.levelsCut) as number[]),
    mishaps: row.mishaps === null ? NO_MISHAPS : (JSON.parse(row.mishaps) as Mishaps),
    state: stateOf(database, { jobId, planId, follows }),
    planBeingCut: planBeingCut(database, jobId),
    labelsPrinted: row.labelsPrinted === 1,
    ...(row.rest !== null && {
      order,
      follows,
      labelled: JSON.parse(row.labelled!) as Part['labelled'],
      short: JSON.parse(row.short!) as Part['short'],
    }),
  };
}

/** Nothing, where the job was changed or deleted elsewhere. */
function saveUnlessChanged(database: Database, job: Job, over: Revision, now: number): Revision | undefined {
  try {
    return saveJob(database, job, over, now);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return undefined;
  }
}

/** Where a longer search has only proved more about the newest plan, that plan takes the better bound. */
function tightenSamePlan(database: Database, versionId: number, { job, plan }: Solution): number | undefined {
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

/** The saved plan of that job, provided that nothing which is cut has changed. */
function samePlan(database: Database, jobId: number, { job, plan, sameAs = 0 }: PlanToKeep): StoredPlan | undefined {
  if (!database.prepare('SELECT 1 FROM plans WHERE id = ? AND job_id = ?').get(sameAs, jobId)) return undefined;
  const saved = getPlan(database, sameAs);
  return jobKey(saved.job) === jobKey(job) && isDeepStrictEqual(saved.plan.levels, plan.levels) ? saved : undefined;
}

/** Another plan for the very pieces of a part plan, with fewer set-ups say, takes its place in the job. */
function partLike(database: Database, jobId: number, job: Job, same?: StoredPlan): Part | undefined {
  const planId = countedPlans(database, jobId).at(-1);
  const like = same ?? (planId === undefined ? undefined : getPlan(database, planId));
  if (!like?.order || jobKey(like.job) !== jobKey(job)) return undefined;
  return {
    order: { ...like.order, ...detailsOf(job) },
    follows: like.follows,
    labelled: like.labelled,
    short: like.short,
  };
}

export function addPlan(database: Database, jobId: number, solution: Solution, part?: Part, now = Date.now()): number {
  const { job, plan, totals } = solution;
  const { versionId } = requireJob(database, jobId);
  const { lastInsertRowid } = database
    .prepare(
      `INSERT INTO plans (job_id, version_id, created_at, metres, used_m2, waste_m2, json)
       VALUES (:jobId, :versionId, :now, :metres, :usedSquareMetres, :wasteSquareMetres, :json)`,
    )
    .run({ jobId, versionId, now, ...figuresOf(job, totals), json: JSON.stringify(plan) });
  const planId = Number(lastInsertRowid);
  if (part) {
    const columns = [part.labelled ?? {}, part.short ?? [], job].map((value) => JSON.stringify(value));
    database.prepare('INSERT INTO part_plans VALUES (?, ?, ?, ?, ?)').run(planId, part.follows ?? null, ...columns);
  }
  setPlanNumber(database, planId, job, plan);
  setUse(database, { planId, jobId }, plannedUse(solution));
  return planId;
}

export interface PlanToKeep extends Solution {
  over?: Revision;
  /** The plan comes from going on with an earlier one's search. */
  continues?: boolean;
  /** The saved plan that this is, where only the job's name, customer, reference or notes are new. */
  sameAs?: number;
  part?: Part;
}

/**
 * Adds a checked plan to its job. A job that was changed or deleted elsewhere is left alone, and so is one that is
 * finished or is another order: the plan then starts a job of its own.
 */
export function keepPlan(database: Database, toKeep: PlanToKeep, now = Date.now()): KeptPlan {
  const { job, over, continues } = toKeep;
  const asNewJob = (why?: Partial<KeptPlan>): KeptPlan => {
    const { id: jobId, revision } = saveJob(database, toKeep.part?.order ?? job, undefined, now);
    return { jobId, revision, planId: addPlan(database, jobId, toKeep, toKeep.part, now), asCopy: false, ...why };
  };
  if (!over) return asNewJob();
  const same = samePlan(database, over.id, toKeep);
  const part = toKeep.part ?? partLike(database, over.id, job, same);
  const order = part?.order ?? job;
  if (!same && (finishedAt(database, over.id) || isAnotherJob(database, over.id, order)))
    return asNewJob({ besideJob: over.id });
  const saved = saveUnlessChanged(database, order, over, now);
  if (!saved) return asNewJob({ asCopy: true });

  const { versionId } = requireJob(database, over.id);
  if (same) database.prepare('UPDATE plans SET version_id = ? WHERE id = ?').run(versionId, same.planId);
  const planId =
    same?.planId ??
    (continues ? tightenSamePlan(database, versionId, toKeep) : undefined) ??
    addPlan(database, over.id, toKeep, part, now);
  return { jobId: over.id, revision: saved.revision, planId, asCopy: false };
}

/** Drops every plan of the rest that follows this one. */
export function dropContinuations(database: Database, planId: number): void {
  database.prepare('DELETE FROM plans WHERE id IN (SELECT plan_id FROM part_plans WHERE follows = ?)').run(planId);
}
