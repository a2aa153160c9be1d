// What the back end keeps and hands to the window. Times are ISO 8601 in UTC.
import type { Job, Machine, Roll, Unit } from '../model/job.ts';
import type { Mishaps } from '../model/mishaps.ts';
import type { Plan } from '../model/plan.ts';
import type { Shortfall } from '../model/shortage.ts';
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
  /** Its place among the plans that the job is cut by, from 1. A plan that was passed over has none. */
  stage?: number;
}

export interface MaterialFigures {
  material: string;
  metres: number;
  usedSquareMetres: number;
  wasteSquareMetres: number;
  /** Roll ends too short to keep. They are in none of the figures above. */
  scrapSquareMetres: number;
}

export interface SavedJob {
  jobId: number;
  revision: number;
  createdAt: string;
  updatedAt: string;
  job: Job;
  /** Newest first. */
  plans: PlanSummary[];
  planBeingCut?: number;
  finishedAt?: string;
  /** What the job adds to the overview. */
  used: MaterialFigures[];
}

/** Its job is as it was solved, which later edits do not touch. */
export interface SavedPlan extends Solution {
  planId: number;
  jobId: number;
  createdAt: string;
  /** How many levels of each pattern have been ticked off. */
  levelsCut: number[];
  mishaps: Mishaps;
  /** Only an open plan can be ticked. A replaced one is from before the job's rest was planned, and was not cut. */
  state: 'open' | 'continued' | 'replaced' | 'finished';
  /** The plan that the job is at, once cutting has begun. */
  planBeingCut?: number;
  labelsPrinted: boolean;
  /** The whole order, where `job` is a part of it: what was left after the plan that it `follows`, less what is `short`. */
  order?: Job;
  follows?: number;
  short?: Shortfall[];
  /** By cut line, how many of its pieces have a label from an earlier plan. */
  labelled?: Record<string, number>;
}

/** Where a job stands against an order. */
export interface JobProgress {
  /** The sound pieces of each cut line that has any. */
  cut: { id: string; count: number }[];
  /** Pieces and panels that were cut and are no longer ordered. */
  surplus: number;
  needed: number;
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
  used: MaterialFigures[];
  progress?: 'cutting' | 'finished';
}

export interface HistoryPage {
  rows: HistoryRow[];
  total: number;
}

/** Counts what a job's earlier plans really cut, and its last plan: as planned, or as cut once the job is finished. */
export interface MonthlyUse extends MaterialFigures {
  /** `2026-03`, in the computer's time zone. */
  month: string;
  jobs: number;
  /** Those that began in this month with this material first, so that a sum of these counts each job once. */
  newJobs: number;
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
