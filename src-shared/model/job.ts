export const UNITS = ['mm', 'cm', 'm', 'in'] as const;
export type Unit = (typeof UNITS)[number];

export const PRICE_BASES = ['m', 'yd', 'm2'] as const;

/** One line of an order. `width` lies across the roll and `length` along it. */
export interface Piece {
  id: string;
  name?: string;
  width: number;
  length: number;
  quantity: number;
  rotate: boolean;
  /** How many more than `quantity` may be cut. */
  extra: number;
  /** The order that the line came from, where several share a roll. */
  order?: string;
}

export interface Roll {
  width: number;
  edgeTrim: number;
  leadTrim: number;
  material?: string;
  price?: { amount: number; per: (typeof PRICE_BASES)[number]; currency?: string };
  /** The material has a direction, so no piece is turned, whatever its line says. */
  grain?: boolean;
  /** The length of a new roll. Without it and `partLengths`, the roll has no end. */
  fullLength?: number;
  /** What is left on each part-used roll. */
  partLengths?: number[];
}

export interface Machine {
  name?: string;
  maxPiecesPerLevel?: number;
  maxLevelLength?: number;
  exactLevels?: boolean;
}

/** A valid job with its defaults filled in. Every size is in `unit`. */
export interface Job {
  name?: string;
  customer?: string;
  reference?: string;
  notes?: string;
  unit: Unit;
  /** The unit to show sizes in, where it is not `unit`. */
  displayUnit?: Unit;
  roll: Roll;
  kerf: number;
  machine: Machine;
  pieces: Piece[];
}
