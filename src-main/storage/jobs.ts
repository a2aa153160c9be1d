import type { Revision, SavedJob } from '../../src-shared/api/index.ts';
import { isAnotherOrder } from '../../src-shared/model/another-order.ts';
import type { Job } from '../../src-shared/model/job.ts';
import { jobKey } from '../../src-shared/model/same-job.ts';
import { nextRevision, type Database } from './database.ts';
import { finishedAt, planBeingCut } from './job-progress.ts';
import { planSummaries } from './plan-summaries.ts';
import { usedByJob } from './plan-use.ts';
import { Refusal } from './refusal.ts';
import { wordsOfJob } from './search-words.ts';

const KEEP_DELETED_MS = 30 * 86_400_000;

interface JobRow extends Revision {
  createdAt: number;
  updatedAt: number;
  versionId: number;
  json: string;
}

function findJob(database: Database, jobId: number): JobRow | undefined {
  return database
    .prepare<[number], JobRow>(
      `SELECT jobs.id, revision, created_at AS createdAt, updated_at AS updatedAt, version.id AS versionId, json
       FROM jobs JOIN job_versions AS version ON job_id = jobs.id
       WHERE jobs.id = ? AND deleted_at IS NULL ORDER BY version.id DESC LIMIT 1`,
    )
    .get(jobId);
}

export function requireJob(database: Database, jobId: number): JobRow {
  const row = findJob(database, jobId);
  if (!row) throw new Refusal('notFound');
  return row;
}

export function getJob(database: Database, jobId: number): SavedJob {
  const { revision, createdAt, updatedAt, json } = requireJob(database, jobId);
  return {
    jobId,
    revision,
    createdAt: new Date(createdAt).toISOString(),
    updatedAt: new Date(updatedAt).toISOString(),
    job: JSON.parse(json) as Job,
    plans: planSummaries(database, jobId),
    planBeingCut: planBeingCut(database, jobId),
    finishedAt: finishedAt(database, jobId),
    used: usedByJob(database, jobId),
  };
}

function addVersion(database: Database, jobId: number, json: string): void {
  database
    .prepare('DELETE FROM job_versions WHERE job_id = ? AND id NOT IN (SELECT version_id FROM plans WHERE job_id = ?)')
    .run(jobId, jobId);
  database.prepare('INSERT INTO job_versions (job_id, json) VALUES (?, ?)').run(jobId, json);
}

function addJob(database: Database, job: Job, now: number): Revision {
  const revision = nextRevision();
  const { lastInsertRowid } = database
    .prepare('INSERT INTO jobs (revision, created_at, updated_at, words) VALUES (?, ?, ?, ?)')
    .run(revision, now, now, wordsOfJob(job));
  const id = Number(lastInsertRowid);
  addVersion(database, id, JSON.stringify(job));
  return { id, revision };
}

/** Saving it over that job would hide an order that was planned, or change one that is finished. */
export function isAnotherJob(database: Database, jobId: number, job: Job): boolean {
  const json = database
    .prepare<[number], string>(
      `SELECT version.json FROM plans JOIN job_versions AS version ON version.id = version_id
       WHERE plans.job_id = ? ORDER BY plans.id DESC LIMIT 1`,
    )
    .pluck()
    .get(jobId);
  if (json === undefined) return false;
  if (finishedAt(database, jobId)) return jobKey(JSON.parse(requireJob(database, jobId).json) as Job) !== jobKey(job);
  return isAnotherOrder(JSON.parse(json) as Job, job);
}

/** Saves a new job, or changes one that is still at the revision its editor read. */
export function saveJob(database: Database, job: Job, over?: Revision, now = Date.now()): Revision {
  if (!over) return addJob(database, job, now);
  const stored = requireJob(database, over.id);
  const json = JSON.stringify(job);
  const changed = json !== stored.json;
  if (changed && stored.revision !== over.revision) throw new Refusal('conflict', { revision: stored.revision });
  const revision = changed ? nextRevision(stored.revision) : stored.revision;
  database
    .prepare('UPDATE jobs SET revision = ?, updated_at = ?, words = ? WHERE id = ?')
    .run(revision, now, wordsOfJob(job), over.id);
  if (changed) addVersion(database, over.id, json);
  return { id: over.id, revision };
}

/** A deleted job is only hidden, until `purgeDeletedJobs` finds it old enough. */
export function setDeleted(database: Database, jobId: number, deleted: boolean): void {
  const { changes } = database
    .prepare('UPDATE jobs SET deleted_at = ? WHERE id = ?')
    .run(deleted ? Date.now() : null, jobId);
  if (changes === 0) throw new Refusal('notFound');
}

export function purgeDeletedJobs(database: Database, now = Date.now()): void {
  database.prepare('DELETE FROM jobs WHERE deleted_at < ?').run(now - KEEP_DELETED_MS);
}

export function markCombined(database: Database, jobId: number, partIds: number[]): void {
  const insert = database.prepare('INSERT OR IGNORE INTO combined_jobs SELECT id, ? FROM jobs WHERE id = ?');
  for (const partId of partIds.filter((id) => id !== jobId)) insert.run(jobId, partId);
}
