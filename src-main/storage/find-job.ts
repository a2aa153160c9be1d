import { isDeepStrictEqual } from 'node:util';
import type { FoundJob } from '../../src-shared/api/index.ts';
import type { Job } from '../../src-shared/model/job.ts';
import type { Plan } from '../../src-shared/model/plan.ts';
import { detailsOf, jobKey } from '../../src-shared/model/same-job.ts';
import type { Database } from './database.ts';

const identity = (job: Job): string => JSON.stringify(detailsOf(job)) + jobKey(job);

/** The newest saved job that is this one or once was, and its plan with these levels if it has one. */
export function findJob(database: Database, job: Job, plan?: Plan): FoundJob | null {
  const wanted = identity(job);
  const namesakes = database
    .prepare<[string | null, number], { jobId: number; json: string }>(
      `SELECT job_id AS jobId, json FROM job_versions JOIN jobs ON jobs.id = job_id
       WHERE deleted_at IS NULL AND json ->> 'name' IS ? AND json_array_length(json, '$.pieces') = ?
       ORDER BY updated_at DESC`,
    )
    .all(job.name ?? null, job.pieces.length);
  const rests = database
    .prepare<[number], { jobId: number; json: string }>(
      `SELECT job_id AS jobId, rest AS json FROM part_plans JOIN plans ON plans.id = plan_id
       JOIN jobs ON jobs.id = job_id WHERE deleted_at IS NULL AND json_array_length(rest, '$.pieces') = ?`,
    )
    .all(job.pieces.length);
  const jobId = [...namesakes, ...rests].find(({ json }) => identity(JSON.parse(json) as Job) === wanted)?.jobId;
  if (jobId === undefined) return null;
  const same = database
    .prepare<[number], { planId: number; job: string; plan: string }>(
      `SELECT plans.id AS planId, coalesce(rest, version.json) AS job, plans.json AS plan
       FROM plans JOIN job_versions AS version ON version.id = version_id
       LEFT JOIN part_plans ON plan_id = plans.id WHERE plans.job_id = ? ORDER BY plans.id DESC`,
    )
    .all(jobId)
    .find(
      (saved) =>
        isDeepStrictEqual((JSON.parse(saved.plan) as Plan).levels, plan && JSON.parse(JSON.stringify(plan.levels))) &&
        jobKey(JSON.parse(saved.job) as Job) === jobKey(job),
    );
  return { jobId, planId: same?.planId };
}
