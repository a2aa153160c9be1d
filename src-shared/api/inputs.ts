// Schemas that several calls share.
import * as z from 'zod';
import { name } from '../model/fields.ts';
import { jobSchema, machineSchema, rollSchema, unitSchema, type Job } from '../model/job.ts';
import { LIMITS } from '../model/limits.ts';
import { toMeasure } from '../model/units.ts';
import { parseJob } from '../parse/job.ts';
import { COLUMNS, ROW_CHOICES, type KnownLayout, type ReadChoices } from '../parse/order-reading.ts';
import { STOCK_COLUMNS, type StockChoices } from '../parse/stock-reading.ts';

export const id = z.int().positive();
export const revision = z.object({ id, revision: id });
export const day = z.iso.date();
export const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);

/** Made up by the window, to tell a long call's events apart and to stop it. */
export const taskId = z.string().min(1).max(64);

/** A job that can be cut. What is wrong with it travels as `params.problems`, with lines and causes. */
export const job = z.custom<Job>().transform((input, context) => {
  const parsed = parseJob(input);
  if (parsed.ok) return parsed.value;
  context.addIssue({ code: 'custom', params: { problems: parsed.problems } });
  return z.NEVER;
});

/** A job whose pieces need not fit its own roll. */
export const jobOnAnyRoll = jobSchema.check(z.refine(({ pieces }) => pieces.length > 0));

const preset = { name, unit: unitSchema };
export const rollPreset = z.object({ ...preset, roll: rollSchema });
export const rackEntry = z.object({
  ...preset,
  roll: rollSchema,
  length: z.int().positive().max(toMeasure(LIMITS.rollLengthMetres, 'm')),
  offcut: z.boolean(),
});
export const machinePreset = z.object({ ...preset, kerf: jobSchema.shape.kerf, machine: machineSchema });

export const readChoicesSchema = z.object({
  unit: z.optional(unitSchema),
  sheet: z.optional(name),
  headerLine: z.int().nonnegative().optional(),
  columns: z.array(z.enum(COLUMNS)).max(LIMITS.columns).optional(),
  decimal: z.enum(['.', ',']).optional(),
  encoding: z.optional(name),
  sheets: z.enum(ROW_CHOICES.sheets).optional(),
  sections: z.enum(ROW_CHOICES.sections).optional(),
  emptyMaterial: z.enum(ROW_CHOICES.emptyMaterial).optional(),
  hiddenRows: z.enum(ROW_CHOICES.hiddenRows).optional(),
  stockRows: z.enum(ROW_CHOICES.stockRows).optional(),
  remarks: z.enum(ROW_CHOICES.remarks).optional(),
}) satisfies z.ZodType<ReadChoices>;

export const knownLayoutSchema = z.object({
  key: z
    .string()
    .min(1)
    .max(100 * LIMITS.columns),
  answers: z
    .array(z.object({ column: z.int().nonnegative(), proposed: z.enum(COLUMNS), chosen: z.enum(COLUMNS) }))
    .max(LIMITS.columns),
  sections: readChoicesSchema.shape.sections,
}) satisfies z.ZodType<KnownLayout>;

export const stockChoicesSchema = readChoicesSchema
  .pick({ unit: true, sheet: true, decimal: true, encoding: true, sections: true, emptyMaterial: true })
  .extend({ columns: z.array(z.enum(STOCK_COLUMNS)).max(LIMITS.columns).optional() }) satisfies z.ZodType<StockChoices>;
