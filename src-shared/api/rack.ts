// The rack, and what a job takes from it. Jobs in any unit share it, so its lengths are measures.
import type { Roll, Unit } from '../model/job.ts';
import type { Measure } from '../model/units.ts';
import type { Revision } from './records.ts';

/** A part roll or an offcut. The rolls that can be had in any length are the saved rolls. */
export interface RackEntry {
  /** What its label says. Left empty, it gets the next number. */
  name: string;
  /** The unit of `roll`. */
  unit: Unit;
  roll: Roll;
  length: Measure;
  offcut: boolean;
}

export interface RackItem extends RackEntry, Revision {
  /** The saved roll that it is a part of. */
  rollId?: number;
  /** What unfinished jobs have cut from it. It leaves `length` when they are finished. */
  holds: { jobId: number; jobName: string; length: Measure; partLength?: Measure }[];
}

/** A part roll or offcut of which the rack has less than a plan needs. */
export interface GoneStock {
  name: string;
  material: string;
  needed: Measure;
  left: Measure;
  /** The jobs that are cutting from it. */
  takenBy: string[];
}

/** Equal rests of a job, which may be put on the rack. */
export interface Leftover {
  material: string;
  width: Measure;
  length: Measure;
  count: number;
  offcut: boolean;
  /** What it is called on the rack, where it came from there. */
  name?: string;
  isWorthKeeping: boolean;
}

/** What finishing a job would do. */
export interface Finishing {
  /** Names the ticks and the rack as they were read. */
  basis: string;
  levelsUncut: number;
  /** How many pieces the order would still lack. */
  piecesShort: number;
  taken: { name: string; material: string; length: Measure; available: Measure }[];
  leftovers: Leftover[];
}
