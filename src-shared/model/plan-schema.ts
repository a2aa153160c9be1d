// The one description of a plan, and only of its shape: a count of 0 or a wrong length is for the checker to name.
import * as z from 'zod/mini';
import { fromExact, toExact } from './exact.ts';

/** Past this, a size cannot be worked with, and no job within the limits comes near it. */
const figure = z.number().check(z.minimum(-1e15), z.maximum(1e15));

/** Another program's sum may be 0.30000000000000004. */
const size = figure.check(
  z.overwrite((written) => {
    const exact = fromExact(toExact(written));
    return Math.abs(written) < 1e6 && Math.abs(written - exact) <= 1e-13 * Math.abs(written) ? exact : written;
  }),
);

const index = z.int().check(z.minimum(0));
const repeat = z.int().check(z.minimum(1));

const levelPieceSchema = z.object({
  id: z.union([z.string(), z.pipe(figure, z.transform(String))]),
  count: figure,
  rotated: z._default(z.boolean(), false),
});

/** `count` equal lanes side by side, each with these pieces end to end. */
const laneSchema = z.object({ count: figure, pieces: z.array(levelPieceSchema) });

/** A pattern and how often it is cut. Its pieces and lanes are listed from the roll's edge. */
const levelSchema = z.object({
  length: size,
  repeat: figure,
  /** All that one level yields. */
  pieces: z.array(levelPieceSchema),
  /** Only where a lane holds several pieces. */
  lanes: z.optional(z.array(laneSchema)),
  /** Only where the job has several. */
  material: z.optional(z.string()),
  /** The id of the stock entry that it is cut from; absent on the job's roll. */
  stock: z.optional(z.string()),
});

/** How good a plan is, or its part for one material. */
const standingSchema = z.object({
  status: z.enum(['optimal', 'feasible']),
  length: size,
  /** Proved: no plan for the job is shorter. */
  lowerBound: size,
  /** What is minimised where a material has a choice of rolls. `status` then refers to this. */
  objective: z.optional(z.object({ measure: z.enum(['area', 'cost']), value: z.number(), lowerBound: z.number() })),
});

/** Sizes are in the job's unit, and levels are in cutting order. */
export const planSchema = z.extend(standingSchema, {
  levels: z.array(levelSchema),
  /** Only where the job has several. */
  materials: z.optional(z.array(z.extend(standingSchema, { material: z.string() }))),
});

const rollUseSchema = z.object({
  /** The index in `roll.partLengths`. A new roll has none. */
  part: z.optional(index),
  /** How many rolls are cut in this same way. */
  repeat,
  /** What is cut from one such roll, in order. `level` is an index in the plan's levels. */
  runs: z.array(z.object({ level: index, repeat })).check(z.minLength(1)),
  /** With the lead trim. */
  used: figure,
  /** Absent only on a new roll of no stated length. */
  left: z.optional(figure),
});

/** A plan's levels shared among rolls, so that none straddles a roll's end. */
const rollShareSchema = z.object({
  /** In cutting order, part rolls first. */
  rolls: z.array(rollUseSchema),
  newRolls: index,
  /** Proved: these levels cannot be cut with fewer new rolls. */
  newRollsBound: index,
  /** Proved: no plan for the job can be cut with fewer new rolls. */
  anyPlanBound: index,
  /** All the roll that is used, with a lead trim on each roll. */
  length: figure,
});

/** A plan as the command line prints it, or as another program may have written it. */
export const writtenPlanSchema = z.extend(planSchema, {
  unit: z.optional(z.string()),
  rolls: z.optional(rollShareSchema),
});

export type LevelPiece = z.output<typeof levelPieceSchema>;
export type Lane = z.output<typeof laneSchema>;
export type Standing = z.output<typeof standingSchema>;
export type Level = z.output<typeof levelSchema>;
export type Plan = z.output<typeof planSchema>;
export type RollUse = z.output<typeof rollUseSchema>;
export type RollShare = z.output<typeof rollShareSchema>;
export type WrittenPlan = z.output<typeof writtenPlanSchema>;
