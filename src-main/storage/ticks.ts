// What is noted against a plan at the machine.
import { clamp } from '../../src-shared/layout/clamp.ts';
import { hasMishaps, NO_MISHAPS, type Mishaps } from '../../src-shared/model/mishaps.ts';
import type { Database } from './database.ts';
import { recount } from './plan-use.ts';
import { getPlan, type StoredPlan } from './plans.ts';
import { Refusal } from './refusal.ts';

/** The plan, if what it has cut may still change. */
export function getOpenPlan(database: Database, planId: number): StoredPlan {
  const saved = getPlan(database, planId);
  if (saved.state !== 'open') throw new Refusal(saved.state === 'finished' ? 'jobFinished' : 'planClosed');
  return saved;
}

export function saveTicks(database: Database, { planId, jobId }: StoredPlan, levelsCut: number[]): number[] {
  const json = levelsCut.some((count) => count > 0) ? JSON.stringify(levelsCut) : null;
  database.prepare('UPDATE plans SET levels_cut = ? WHERE id = ?').run(json, planId);
  recount(database, jobId);
  return levelsCut;
}

export function saveMishaps(database: Database, { planId, jobId }: StoredPlan, mishaps: Mishaps): void {
  if (hasMishaps(mishaps)) database.prepare('REPLACE INTO mishaps VALUES (?, ?)').run(planId, JSON.stringify(mishaps));
  else database.prepare('DELETE FROM mishaps WHERE plan_id = ?').run(planId);
  recount(database, jobId);
}

/** Takes a change, not a count, so that ticks from two windows add up. */
export function tickLevels(database: Database, planId: number, pattern: number, change: number): number[] {
  const saved = getOpenPlan(database, planId);
  const { plan, levelsCut } = saved;
  if (pattern >= plan.levels.length) throw new Refusal('notFound');
  const count = clamp(levelsCut[pattern] + change, 0, plan.levels[pattern].repeat);
  return saveTicks(database, saved, levelsCut.with(pattern, count));
}

export function clearTicks(database: Database, planId: number): number[] {
  const saved = getOpenPlan(database, planId);
  saveMishaps(database, saved, NO_MISHAPS);
  return saveTicks(database, saved, saved.levelsCut.fill(0));
}

export function markLabelsPrinted(database: Database, planId: number): void {
  database.prepare('INSERT OR IGNORE INTO printed_labels VALUES (?)').run(planId);
}
