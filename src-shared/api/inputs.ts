// Schemas that several calls share.
import { z } from 'zod';
import { UNITS, type Job } from '../job.ts';
import type { Plan } from '../plan.ts';
import type { MachinePreset, RollPreset } from './records.ts';

export const id = z.int().positive();
export const revision = z.object({ id, revision: id });
export const day = z.iso.date();
export const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);

/** Made up by the window, to tell a long call's events apart and to stop it. */
export const taskId = z.string().min(1).max(64);

export const job = z.custom<Job>((value) => typeof value === 'object');
export const plan = z.custom<Plan>((value) => typeof value === 'object');

const size = z.number().positive().max(1e9);
const allowance = z.number().min(0).max(1e9);
const text = z.string().max(500);
const preset = { name: text, unit: z.enum(UNITS) };

export const rollPreset: z.ZodType<RollPreset, RollPreset> = z.object({
  ...preset,
  roll: z.object({
    width: size,
    edgeTrim: allowance,
    leadTrim: allowance,
    material: text.optional(),
    price: z.object({ amount: allowance, per: z.enum(['m', 'yd', 'm2']), currency: text.optional() }).optional(),
    grain: z.boolean().optional(),
    fullLength: size.optional(),
    partLengths: z.array(size).max(1000).optional(),
  }),
});

export const machinePreset: z.ZodType<MachinePreset, MachinePreset> = z.object({
  ...preset,
  kerf: allowance,
  machine: z.object({
    name: text.optional(),
    maxPiecesPerLevel: id.optional(),
    maxLevelLength: size.optional(),
    exactLevels: z.boolean().optional(),
  }),
});
