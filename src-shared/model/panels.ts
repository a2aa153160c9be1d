// How a piece that is wider than the roll is split. Sizes are whole millionths of the job's unit.
import { MILLIONTHS } from './exact.ts';
import type { Unit } from './job.ts';

export interface Panel {
  /** Panel `number` of `count`, from 1. */
  number: number;
  count: number;
  /** How far it laps over each neighbour. */
  overlap: number;
}

/** Equal panels are rounded up to what a tape shows: a millimetre, or a sixteenth of an inch. */
const TAPE_STEP: Record<Unit, number> = { mm: MILLIONTHS, cm: MILLIONTHS / 10, m: 1000, in: MILLIONTHS / 16 };

/** Infinity where the overlap leaves nothing of the roll. */
export function panelCount(width: number, usable: number, overlap: number): number {
  return overlap >= usable ? Infinity : Math.ceil((width - overlap) / (usable - overlap));
}

/** Whole widths of the roll, or with `equalIn` about equal ones, and a last panel that takes what is left. */
export function panelWidths(width: number, usable: number, overlap: number, equalIn?: Unit): number[] {
  const count = panelCount(width, usable, overlap);
  const total = width + (count - 1) * overlap;
  const step = equalIn && TAPE_STEP[equalIn];
  const each = step ? Math.min(usable, step * Math.ceil(total / count / step)) : usable;
  const last = total - (count - 1) * each;
  // On a tiny piece the rounding may leave the last panel nothing of its own.
  return last > overlap ? [...Array<number>(count - 1).fill(each), last] : panelWidths(width, usable, overlap);
}
