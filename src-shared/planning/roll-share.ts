import { z } from 'zod';

const count = z.int().nonnegative();

const rollUseSchema = z.object({
  /** The index in `roll.partLengths`. A new roll has none. */
  part: count.optional(),
  /** How many rolls are cut in this same way. */
  repeat: count.positive(),
  /** What is cut from one such roll, in order. `level` is an index in the plan's levels. */
  runs: z.array(z.object({ level: count, repeat: count.positive() })).min(1),
  /** With the lead trim. */
  used: z.number(),
  /** Absent only on a new roll of no stated length. */
  left: z.number().optional(),
});

export const rollShareSchema = z.object({
  /** In cutting order, part rolls first. */
  rolls: z.array(rollUseSchema),
  newRolls: count,
  /** Proved: these levels cannot be cut with fewer new rolls. */
  newRollsBound: count,
  /** Proved: no plan for the job can be cut with fewer new rolls. */
  anyPlanBound: count,
  /** All the roll that is used, with a lead trim on each roll. */
  length: z.number(),
});

export type RollUse = z.infer<typeof rollUseSchema>;

/** A plan's levels shared among rolls, so that none straddles a roll's end. Sizes are in the job's unit. */
export type RollShare = z.infer<typeof rollShareSchema>;

/** For what the number of new rolls is proved to be the fewest. */
export function rollProof(share: RollShare): 'anyPlan' | 'theseLevels' | 'none' {
  if (share.newRolls === share.anyPlanBound) return 'anyPlan';
  return share.newRolls === share.newRollsBound ? 'theseLevels' : 'none';
}
