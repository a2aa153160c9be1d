// What the back end keeps and hands to the window. Times are ISO 8601 in UTC.
import type { Job, Machine, Roll, Unit } from '../model/job.ts';
import type { Plan } from '../model/plan.ts';
import type { Solution } from '../model/solution.ts';

/** Names a stored record as it was last read. Saving over a newer revision is refused with `conflict`. */
export interface Revision {
  id: number;
  revision: number;
}

export interface StoredDraft {
  /** The window's own JSON, with the cells as typed. Null before the first save. */
  draft: unknown;
  revision: number;
}

export type OpenDraft = StoredDraft & { id: string };

export interface FoundJob {
  jobId: number;
  planId?: number;
}

export interface RollPreset {
  name: string;
  unit: Unit;
  roll: Roll;
}

export interface MachinePreset {
  name: string;
  unit: Unit;
  kerf: number;
  machine: Machine;
}

export type SavedRoll = RollPreset & Revision;
export type SavedMachine = MachinePreset & Revision;

export interface PlanSummary {
  planId: number;
  createdAt: string;
  status: Plan['status'];
  /** The unit of `length`. */
  unit: Unit;
  /** With the lead trim of every roll, where rolls end. */
  length: number;
  patterns: number;
  wastePercent: number;
  /** Some of its levels have been ticked off at the machine. */
  ticked: boolean;
}

export interface SavedJob {
  jobId: number;
  revision: number;
  createdAt: string;
  updatedAt: string;
  job: Job;
  /** Newest first. */
  plans: PlanSummary[];
}

/** Its job is as it was solved, which later edits do not touch. */
export interface SavedPlan extends Solution {
  planId: number;
  jobId: number;
  createdAt: string;
  /** How many levels of each pattern have been ticked off. */
  levelsCut: number[];
}

export interface HistoryRow {
  jobId: number;
  updatedAt: string;
  name: string;
  customer: string;
  reference: string;
  material: string;
  unit: Unit;
  rollWidth: number;
  lines: number;
  /** The newest plan, if the job has one. */
  plan: PlanSummary | null;
}

export interface HistoryPage {
  rows: HistoryRow[];
  total: number;
}

/** Counts one plan a job: the newest that was ticked off at the machine, or else the newest. */
export interface MonthlyUse {
  /** `2026-03`, in the computer's time zone. */
  month: string;
  material: string;
  jobs: number;
  metres: number;
  usedSquareMetres: number;
  wasteSquareMetres: number;
}

export interface Backup {
  /** Names the backup to `backup.restore`. It is not a path. */
  id: string;
  createdAt: string;
  reason: 'automatic' | 'migration' | 'restore';
  bytes: number;
}

export type DatabaseState =
  | { state: 'ready' }
  /** The damaged file was set aside and an empty database is in use. `backup` is the newest good one. */
  | { state: 'damaged'; setAsideAs: string; backup: Backup | null }
  /** A later Rollcut wrote it. It is left untouched, and calls that need it fail with `databaseNewer`. */
  | { state: 'newer' }
  /** It could not be opened. `code` is the problem's, such as `diskFull` or `readOnly`. */
  | { state: 'unavailable'; code: string };

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}
