import type { Branch } from './branch.ts';
import { copyBounds } from '../master/level-counts.ts';
import type { Column } from '../master/master.ts';
import type { BranchingConstraint, BranchingRow } from '../master/branching-row.ts';
import type { Bounded } from '../relaxation/relaxation.ts';

/** Where an LP ended. */
export interface Start {
  basis: Column[];
  constraints: readonly BranchingConstraint[];
  objective: number;
}

/** A part of the search: the plans within its counts and constraints that are shorter than the best known. */
export interface Node extends Bounded {
  constraints: readonly BranchingConstraint[];
  /** The cuts that bind in its LP, and until that is solved, in its parent's. */
  cuts: readonly BranchingConstraint[];
  depth: number;
  /** The LP value that it is expected to have. */
  estimate: number;
  /** Its parent's LP. */
  start?: Start;
  /** The branch that made it, and how far that moved the fractional value. */
  origin?: { subject: number | BranchingRow; up: boolean; distance: number };
}

export function childOf(parent: Node, branch: Branch, up: boolean, start: Start): Node {
  const { subject, value } = branch;
  const counts = copyBounds(parent.counts);
  const edge = up ? Math.ceil(value) : Math.floor(value);
  let { constraints } = parent;
  if (typeof subject === 'number') (up ? counts.lower : counts.upper)[subject] = edge;
  else {
    const old = constraints.find(({ row }) => row === subject) ?? { row: subject, lower: -Infinity, upper: Infinity };
    const narrowed = up ? { ...old, lower: edge } : { ...old, upper: edge };
    constraints = [...constraints.filter((other) => other !== old), narrowed];
  }
  const estimate = start.objective + (up ? branch.up : branch.down);
  const origin = { subject, up, distance: Math.abs(edge - value) };
  return {
    bound: parent.bound,
    counts,
    constraints,
    cuts: parent.cuts,
    depth: parent.depth + 1,
    estimate,
    start,
    origin,
  };
}
