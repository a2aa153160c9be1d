// The one description of a job. Its types, its reader, its messages' schemas and the window's draft all derive from it.
import * as z from 'zod/mini';
import { amount, choice, count, fieldsOf, list, margin, name, rollLength, size, text, yesNo } from './fields.ts';
import { LIMITS } from './limits.ts';

export const UNITS = ['mm', 'cm', 'm', 'in'] as const;
export type Unit = (typeof UNITS)[number];

export const PRICE_BASES = ['m', 'yd', 'm2'] as const;

export const unitSchema = choice(UNITS);
const label = z.optional(name);

/** One line of an order. `width` lies across the roll and `length` along it. */
const pieceSchema = z.object({
  /** What the plan calls the line: by default its number. */
  id: name,
  name: label,
  width: size,
  length: size,
  quantity: z._default(count(1), 1),
  rotate: z._default(yesNo, false),
  /** How many more than `quantity` may be cut. */
  extra: z._default(count(0), 0),
  /** The order that the line came from, where several share a roll. */
  order: label,
});

export const rollSchema = z.object({
  width: size,
  edgeTrim: z._default(margin, 0),
  leadTrim: z._default(margin, 0),
  material: label,
  price: z.optional(z.object({ amount, per: z._default(choice(PRICE_BASES), 'm'), currency: label })),
  /** The material has a direction, so no piece is turned, whatever its line says. */
  grain: z.optional(yesNo),
  /** The length of a new roll. Without it and `partLengths`, the roll has no end. */
  fullLength: z.optional(rollLength),
  /** What is left on each part-used roll. */
  partLengths: z.optional(list(rollLength, LIMITS.partRolls)),
});

export const machineSchema = z.object({
  name: label,
  maxPiecesPerLevel: z.optional(count(1)),
  maxLevelLength: z.optional(size),
  exactLevels: z.optional(yesNo),
});

/** What is said about a job. It may change while the plan stays. */
const details = { name: label, customer: label, reference: label, notes: z.optional(text(LIMITS.notesCharacters)) };

/** Only the shape: `parseJob` tells whether a job can be cut. */
export const jobSchema = z.object({
  ...details,
  unit: z._default(unitSchema, 'mm'),
  /** The unit to show sizes in, where it is not `unit`. */
  displayUnit: z.optional(unitSchema),
  roll: rollSchema,
  kerf: z._default(margin, 0),
  machine: machineSchema,
  pieces: list(pieceSchema, LIMITS.lines),
});

export type Piece = z.output<typeof pieceSchema>;
export type Roll = z.output<typeof rollSchema>;
export type Machine = z.output<typeof machineSchema>;
/** A valid job as it was typed, with its defaults filled in. Every size is in `unit`. */
export type Job = z.output<typeof jobSchema>;
export type JobDetails = Pick<Job, keyof typeof details>;

export const PIECE_FIELDS = fieldsOf(pieceSchema);
export const ROLL_FIELDS = fieldsOf(rollSchema);
export const MACHINE_FIELDS = fieldsOf(machineSchema);
export const DETAIL_FIELDS = fieldsOf({ shape: details });
export const JOB_FIELDS = fieldsOf(jobSchema);
