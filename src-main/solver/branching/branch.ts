import type { Instance, Run } from '../instance.ts';
import type { BranchingRow } from '../master/branching-row.ts';

/** A quantity that is whole in every plan and fractional in the LP's solution: a step's count or a branching constraint. */
export interface Branch {
  subject: number | BranchingRow;
  value: number;
  /** How much the LP is expected to rise on each side. */
  down: number;
  up: number;
}

export interface FractionalRow {
  row: BranchingRow;
  value: number;
}

/** Replaces all branching. It must find a row whenever a repeat is fractional. */
export type BranchingRule = (instance: Instance, runs: readonly Run[]) => FractionalRow | undefined;

const WHOLE = 1e-5;

/** The distance to the nearest whole number, or 0 within the LP's tolerance. */
export function fraction(value: number): number {
  const distance = Math.abs(value - Math.round(value));
  return distance < WHOLE ? 0 : distance;
}
