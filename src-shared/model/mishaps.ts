// What went wrong while a plan was being cut.
import * as z from 'zod/mini';
import { count, name } from './fields.ts';
import { LIMITS } from './limits.ts';

export const mishapsSchema = z.object({
  /** By the ids of the order's cut lines, so one panel is spoiled by itself. */
  spoiled: z.array(z.object({ id: z.string().check(z.maxLength(2 * LIMITS.nameCharacters)), count: count(1) })),
  rolls: z.array(
    z.object({
      /** Its place among the plan's rolls, in cutting order, from 1. */
      number: count(1),
      /** The length that flaws took, as a measure. */
      lost: z.optional(count(1)),
      note: z.optional(name),
      /** With `forGood`, there is no other roll like it either. */
      ranOut: z.optional(z.enum(['thisRoll', 'forGood'])),
    }),
  ),
});

export type Mishaps = z.output<typeof mishapsSchema>;

export const NO_MISHAPS: Mishaps = { spoiled: [], rolls: [] };

export function hasMishaps({ spoiled, rolls }: Mishaps): boolean {
  return spoiled.length + rolls.length > 0;
}

export function isBegun({ levelsCut, mishaps }: { levelsCut: readonly number[]; mishaps: Mishaps }): boolean {
  return levelsCut.some((count) => count > 0) || hasMishaps(mishaps);
}
