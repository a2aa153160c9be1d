// The one description of a job. Its types, its reader, its messages' schemas and the window's draft all derive from it.
import * as z from 'zod/mini';
import { amount, choice, count, fieldsOf, list, margin, name, rollLength, size, text, yesNo } from './fields.ts';
import { LIMITS } from './limits.ts';

export const UNITS = ['mm', 'cm', 'm', 'in'] as const;
export type Unit = (typeof UNITS)[number];

export const PRICE_BASES = ['m', 'yd', 'm2', 'kg'] as const;

/** What a lane may hold: one piece, copies of one line, or any pieces. */
export const STACKINGS = ['none', 'same', 'mixed'] as const;
export type Stacking = (typeof STACKINGS)[number];

export const unitSchema = choice(UNITS);
const label = z.optional(name);

/** What turns a finished size into a cut size. A line's value replaces the job's. */
const workroom = {
  /** The totals added to a piece's width and length, for seams, hems or bleed. */
  allowance: z.optional(z.object({ width: z.optional(margin), length: z.optional(margin) })),
  /** With this, a piece that is too wide is cut as panels. */
  panelOverlap: z.optional(margin),
  /** The panels are about equally wide, and not whole widths and a remainder. */
  equalPanels: z.optional(yesNo),
};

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
  material: label,
  /** The piece must lie turned, whatever its roll and `rotate` say. */
  turned: z.optional(yesNo),
  /** The piece is as wide as its roll is usable, which `width` then repeats. */
  fullWidth: z.optional(yesNo),
  /** That of its material, where the order states it and the roll does not. */
  designRepeat: z.optional(size),
  ...workroom,
});

export const rollSchema = z.object({
  width: size,
  edgeTrim: z._default(margin, 0),
  leadTrim: z._default(margin, 0),
  material: label,
  price: z.optional(
    z.object({
      amount,
      per: z._default(choice(PRICE_BASES), 'm'),
      currency: label,
      /** The length in which the roll is sold. */
      step: z.optional(size),
    }),
  ),
  /** In grams a square metre, for a price by the kilogram. */
  grammage: z.optional(amount),
  /** The distance after which the material's design repeats. */
  designRepeat: z.optional(size),
  /** The material has a direction, so no piece is turned, whatever its line says. */
  grain: z.optional(yesNo),
  /** The length of a new roll. Without it and `partLengths`, the roll has no end. */
  fullLength: z.optional(rollLength),
  /** What is left on each part-used roll. */
  partLengths: z.optional(list(rollLength, LIMITS.partRolls)),
});

export const stockEntrySchema = z.object({
  /** What the plan calls the entry: by default its number. */
  id: name,
  ...rollSchema.shape,
  /** All there is of it. Without this it has no end. */
  length: z.optional(rollLength),
  /** It is paid for already. */
  offcut: z.optional(yesNo),
});

export const machineSchema = z.object({
  name: label,
  maxPiecesPerLevel: z.optional(count(1)),
  /** The limit is one of blades, and trimming the edge takes one of them. */
  trimKnivesCount: z.optional(yesNo),
  maxLevelLength: z.optional(size),
  exactLevels: z.optional(yesNo),
  /** Left out, it is not yet said, and plans have none. */
  stacking: z.optional(choice(STACKINGS)),
});

/** What is said about a job. It may change while the plan stays. */
const details = { name: label, customer: label, reference: label, notes: z.optional(text(LIMITS.notesCharacters)) };

/** Only the shape: `parseJob` tells whether a job can be cut. */
export const jobSchema = z.object({
  ...details,
  unit: z._default(unitSchema, 'mm'),
  /** The unit to show sizes in, where it is not `unit`. */
  displayUnit: z.optional(unitSchema),
  /** It may be left out where `stock` serves every material. */
  roll: z.optional(rollSchema),
  stock: z.optional(list(stockEntrySchema, LIMITS.stockEntries)),
  kerf: z._default(margin, 0),
  machine: machineSchema,
  ...workroom,
  pieces: list(pieceSchema, LIMITS.lines),
  /** The headings of the order's columns that were passed over. */
  unusedColumns: z.optional(list(name, LIMITS.columns)),
});

export type Piece = z.output<typeof pieceSchema>;
export type Roll = z.output<typeof rollSchema>;
export type StockEntry = z.output<typeof stockEntrySchema>;
export type Machine = z.output<typeof machineSchema>;
/** A valid job as it was typed, with its defaults filled in. Every size is in `unit`. */
export type Job = z.output<typeof jobSchema>;
export type JobDetails = Pick<Job, keyof typeof details>;

export const PIECE_FIELDS = fieldsOf(pieceSchema);
export const ROLL_FIELDS = fieldsOf(rollSchema);
export const STOCK_FIELDS = fieldsOf(stockEntrySchema);
export const MACHINE_FIELDS = fieldsOf(machineSchema);
export const DETAIL_FIELDS = fieldsOf({ shape: details });
export const JOB_FIELDS = fieldsOf(jobSchema);
