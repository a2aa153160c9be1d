// Finding a job by the number on one of its sheets or labels.
import { planNumber } from '../../src-shared/layout/plan-number.ts';
import type { Job } from '../../src-shared/model/job.ts';
import type { Plan } from '../../src-shared/model/plan.ts';
import type { Database } from './database.ts';

const PLANS_AT_A_TIME = 500;

/** `Plan 4821-9307`, `4821 9307` and `48219307` all name one. */
export function planNumberIn(text: string): string | undefined {
  return /^\D*(\d{4})\W{0,3}(\d{4})\D*$/.exec(text.normalize('NFKC'))?.slice(1).join('-');
}

export function setPlanNumber(database: Database, planId: number, job: Job, plan: Plan): void {
  database.prepare('REPLACE INTO plan_numbers VALUES (?, ?)').run(planId, planNumber(job, plan));
}

/** Numbers some of the plans that have no number yet, and says whether there may be more. */
export function numberOldPlans(database: Database): boolean {
  const rows = database
    .prepare<[number], { id: number; job: string; plan: string }>(
      `SELECT plans.id, version.json AS job, plans.json AS plan FROM plan_numbers JOIN plans ON plans.id = plan_id
       JOIN job_versions AS version ON version.id = version_id WHERE number IS NULL LIMIT ?`,
    )
    .all(PLANS_AT_A_TIME);
  for (const { id, job, plan } of rows) setPlanNumber(database, id, JSON.parse(job) as Job, JSON.parse(plan) as Plan);
  return rows.length === PLANS_AT_A_TIME;
}

export function jobsWithPlanNumber(database: Database, text: string): number[] {
  return database
    .prepare<[string], number>(
      'SELECT DISTINCT job_id FROM plan_numbers JOIN plans ON plans.id = plan_id WHERE number = ?',
    )
    .pluck()
    .all(planNumberIn(text) ?? '');
}
