import type { SideRow } from '../master/side-row.ts';

/** A quantity that is whole in every plan and fractional in the LP's solution: a step's count or a side row. */
export interface Branch {
  subject: number | SideRow;
  value: number;
  /** How much the LP is expected to rise on each side. */
  down: number;
  up: number;
}

export interface FractionalRow {
  row: SideRow;
  value: number;
}

const WHOLE = 1e-5;

/** The distance to the nearest whole number, or 0 within the LP's tolerance. */
export function fraction(value: number): number {
  const distance = Math.abs(value - Math.round(value));
  return distance < WHOLE ? 0 : distance;
}
