export interface RollUse {
  /** The index in `roll.partLengths`. A new roll has none. */
  part?: number;
  /** How many rolls are cut in this same way. */
  repeat: number;
  /** What is cut from one such roll, in order. `level` is an index in the plan's levels. */
  runs: { level: number; repeat: number }[];
  /** With the lead trim. */
  used: number;
  /** Absent only on a new roll of no stated length. */
  left?: number;
}

/** A plan's levels shared among rolls, so that none straddles a roll's end. Sizes are in the job's unit. */
export interface RollShare {
  /** In cutting order, part rolls first. */
  rolls: RollUse[];
  newRolls: number;
  /** Proved: these levels cannot be cut with fewer new rolls. */
  newRollsBound: number;
  /** Proved: no plan for the job can be cut with fewer new rolls. */
  anyPlanBound: number;
  /** All the roll that is used, with a lead trim on each roll. */
  length: number;
}

/** For what the number of new rolls is proved to be the fewest. */
export function rollProof(share: RollShare): 'anyPlan' | 'theseLevels' | 'none' {
  if (share.newRolls === share.anyPlanBound) return 'anyPlan';
  return share.newRolls === share.newRollsBound ? 'theseLevels' : 'none';
}
