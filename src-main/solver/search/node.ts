import type { Column } from '../master/master.ts';
import type { Restriction, SideRow } from '../master/side-row.ts';
import type { Bounded } from './relaxation.ts';

/** A part of the search: the plans within its counts and restrictions that are shorter than the best known. */
export interface Node extends Bounded {
  restrictions: readonly Restriction[];
  depth: number;
  /** The LP value that it is expected to have. */
  estimate: number;
  /** Where its parent's LP ended. */
  start?: { basis: Column[]; restrictions: readonly Restriction[]; objective: number };
  /** The branch that made it, and how far that moved the fractional value. */
  origin?: { subject: number | SideRow; up: boolean; distance: number };
}
