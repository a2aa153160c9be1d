// Fills the history through the api, with plans that need no solver.
import Database from 'better-sqlite3';
import { join } from 'node:path';
import type { App } from './app.ts';

/** A job of one line, with two pieces to a level of a 1000 mm roll. */
export function jobOf(
  name: string,
  { material = 'Linen', piece = 'Curtain', quantity = 4, width = 400, ...more } = {},
) {
  const pieces = [{ id: '1', name: piece, width, length: 500, quantity }];
  return { name, unit: 'mm', roll: { width: 1000, material }, pieces, ...more };
}

export function keep(app: App, job, { perLevel = 2, over = undefined } = {}) {
  const repeat = job.pieces[0].quantity / perLevel;
  const levels = [{ length: 500, repeat, pieces: [{ id: '1', count: perLevel, rotated: false }] }];
  const plan = { status: 'feasible', length: 500 * repeat, lowerBound: 0, levels };
  return app.call('plan.keep', { job, plan, over: over && { id: over.jobId, revision: over.revision } });
}

/** Moves a job and its plans back in time, which no call can do. */
export function backdate(app: App, jobId: number, date: Date) {
  const database = new Database(join(app.dataDir, 'rollcut.sqlite'));
  database.prepare('UPDATE jobs SET updated_at = ? WHERE id = ?').run(date.getTime(), jobId);
  for (const table of ['plans', 'plan_use'])
    database.prepare(`UPDATE ${table} SET created_at = ? WHERE job_id = ?`).run(date.getTime(), jobId);
  database.close();
}
