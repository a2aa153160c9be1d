// The shapes of messages. Only `parseJob` tells whether a job can be cut, and only `checkPlan` whether a plan is sound.
import * as z from 'zod';
import { PRICE_BASES, UNITS, type Job } from '../model/job.ts';
import { LIMITS } from '../model/limits.ts';
import { COLUMNS, type ReadChoices } from '../parse/order-reading.ts';
import type { Plan } from '../model/plan.ts';

const name = z.string().max(LIMITS.nameCharacters);
const size = z.number().positive();
const margin = z.number().nonnegative();
const count = z.int().positive();

export const unitSchema = z.enum(UNITS);

export const rollSchema = z.object({
  width: size,
  edgeTrim: margin,
  leadTrim: margin,
  material: name.optional(),
  price: z.object({ amount: margin, per: z.enum(PRICE_BASES), currency: name.optional() }).optional(),
  grain: z.boolean().optional(),
  fullLength: size.optional(),
  partLengths: z.array(size).max(LIMITS.partRolls).optional(),
});

export const machineSchema = z.object({
  name: name.optional(),
  maxPiecesPerLevel: count.optional(),
  maxLevelLength: size.optional(),
  exactLevels: z.boolean().optional(),
});

const pieceSchema = z.object({
  id: name,
  name: name.optional(),
  width: size,
  length: size,
  quantity: count,
  rotate: z.boolean(),
  extra: z.int().nonnegative(),
  order: name.optional(),
});

export const jobSchema = z.object({
  name: name.optional(),
  customer: name.optional(),
  reference: name.optional(),
  notes: z.string().max(LIMITS.notesCharacters).optional(),
  unit: unitSchema,
  displayUnit: unitSchema.optional(),
  roll: rollSchema,
  kerf: margin,
  machine: machineSchema,
  pieces: z.array(pieceSchema).min(1).max(LIMITS.lines),
}) satisfies z.ZodType<Job>;

export const planSchema = z.object({
  status: z.enum(['optimal', 'feasible']),
  length: size,
  lowerBound: margin,
  levels: z.array(
    z.object({ length: size, repeat: count, pieces: z.array(z.object({ id: name, count, rotated: z.boolean() })) }),
  ),
}) satisfies z.ZodType<Plan>;

export const readChoicesSchema = z.object({
  unit: unitSchema.optional(),
  sheet: name.optional(),
  headerLine: z.int().nonnegative().optional(),
  columns: z.array(z.enum(COLUMNS)).max(LIMITS.columns).optional(),
  decimal: z.enum(['.', ',']).optional(),
  encoding: name.optional(),
}) satisfies z.ZodType<ReadChoices>;
