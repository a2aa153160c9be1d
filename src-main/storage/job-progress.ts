// Which of a job's plans it is cut by, and how far it has come.
import type { SavedPlan } from '../../src-shared/api/index.ts';
import type { Database } from './database.ts';

interface CurrentPlan {
  id: number;
  follows: number | null;
  isBegun: number;
}

/** The plan that the job was finished by. Or else, of those for what is left, the newest begun one or the newest. */
function currentPlan(database: Database, jobId: number): CurrentPlan | undefined {
  return database
    .prepare<[number], CurrentPlan>(
      `SELECT id, follows, levels_cut IS NOT NULL OR id IN (SELECT plan_id FROM mishaps) AS isBegun
       FROM plans LEFT JOIN part_plans ON plan_id = id WHERE job_id = ?
       ORDER BY id IN (SELECT plan_id FROM finishes) DESC, follows DESC, isBegun DESC, id DESC LIMIT 1`,
    )
    .get(jobId);
}

export function planBeingCut(database: Database, jobId: number): number | undefined {
  const current = currentPlan(database, jobId);
  return current && (current.isBegun || current.follows) ? current.id : undefined;
}

/** The plan and those that it continues, the first one first. */
export function plansUpTo(database: Database, planId: number): number[] {
  const before = database
    .prepare<[number], number>('SELECT follows FROM part_plans WHERE plan_id = ? AND follows')
    .pluck();
  const ids: number[] = [];
  for (let id: number | undefined = planId; id !== undefined; id = before.get(id)) ids.unshift(id);
  return ids;
}

export function countedPlans(database: Database, jobId: number): number[] {
  const current = currentPlan(database, jobId);
  return current ? plansUpTo(database, current.id) : [];
}

export function finishedAt(database: Database, jobId: number): string | undefined {
  const time = database
    .prepare<[number], number>('SELECT finished_at FROM finishes WHERE job_id = ?')
    .pluck()
    .get(jobId);
  return time === undefined ? undefined : new Date(time).toISOString();
}

export function stateOf(
  database: Database,
  { jobId, planId, follows }: Pick<SavedPlan, 'jobId' | 'planId' | 'follows'>,
): SavedPlan['state'] {
  if (finishedAt(database, jobId)) return 'finished';
  const counted = countedPlans(database, jobId);
  if (follows === counted.at(-2)) return 'open';
  return counted.includes(planId) ? 'continued' : 'replaced';
}

export function markFinished(
  database: Database,
  { jobId, planId, levelsCut }: Pick<SavedPlan, 'jobId' | 'planId' | 'levelsCut'>,
): void {
  database
    .prepare('INSERT INTO finishes VALUES (?, ?, ?, ?)')
    .run(jobId, planId, Date.now(), JSON.stringify(levelsCut));
}

/** Answers with the plan and its ticks as they were before the finish, if there was one. */
export function unmarkFinished(database: Database, jobId: number): Pick<SavedPlan, 'planId' | 'levelsCut'> | undefined {
  const row = database
    .prepare<[number], { planId: number; json: string }>(
      'DELETE FROM finishes WHERE job_id = ? RETURNING plan_id AS planId, levels_cut AS json',
    )
    .get(jobId);
  return row && { planId: row.planId, levelsCut: JSON.parse(row.json) as number[] };
}
