import * as z from 'zod';
import { PAPERS, SHEET_LAYOUTS } from '../layout/document-options.ts';
import { LOCALES, TOTALS_UNITS } from '../text/format.ts';
import { UNITS } from '../model/job.ts';
import { LIMITS } from '../model/limits.ts';

export const THEMES = ['system', 'light', 'dark'] as const;

export const settingsSchema = z.object({
  /** Null follows the computer's language. */
  language: z.enum(LOCALES).nullable(),
  theme: z.enum(THEMES),
  unit: z.enum(UNITS),
  totalUnit: z.enum(TOTALS_UNITS),
  paper: z.enum(PAPERS),
  sheetLayout: z.enum(SHEET_LAYOUTS),
  /** Null takes the usual label sheet for the paper. */
  labelSheet: z.string().max(40).nullable(),
  currency: z.string().max(8),
  /** Seconds. */
  timeLimit: z.number().positive().max(86_400),
  /** The search ends by itself once less than this share of the roll could still be saved. */
  goodEnoughPercent: z.number().min(0).max(100),
  /** The shortest roll end that goes back to the rack. Null takes the usual one for the job's unit. */
  keepFromMetres: z.number().min(0).max(LIMITS.rollLengthMetres).nullable(),
});

export type Settings = z.infer<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = {
  language: null,
  theme: 'system',
  unit: 'mm',
  totalUnit: 'm',
  paper: 'A4',
  sheetLayout: 'default',
  labelSheet: null,
  currency: '',
  timeLimit: 30,
  goodEnoughPercent: 0.01,
  keepFromMetres: null,
};
