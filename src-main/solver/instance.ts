/** One way for an item to lie on the roll. Both sizes include the kerf. */
export interface Shape {
  item: number;
  width: number;
  length: number;
}

/** A job as the solver sees it: whole numbers, no kerf or trims, equal pieces merged into one item. */
export interface Instance {
  capacity: number;
  /** How many of each item are wanted. */
  demands: number[];
  /** One or two to an item, by rising length and then rising width. */
  shapes: Shape[];
  /** The knife limit; without one, a number that no level can pass. */
  maxPieces: number;
  /** Every piece of a level must be as long as the level. */
  exactLevels: boolean;
}

/** A level's content as flat pairs (shape, count), by falling shape, so that the first shape gives its length. */
export type Pattern = readonly number[];

export interface Run {
  pattern: Pattern;
  repeat: number;
}

/** Levels that hold exactly the demands. */
export type Packing = Run[];

export function patternLength(instance: Instance, pattern: Pattern): number {
  return instance.shapes[pattern[0]].length;
}

export function packingLength(instance: Instance, packing: Packing): number {
  return packing.reduce((total, run) => total + run.repeat * patternLength(instance, run.pattern), 0);
}

/** How many copies of a shape one level can hold. */
export function mostCopies({ demands, maxPieces, capacity }: Instance, { item, width }: Shape): number {
  return Math.min(demands[item], maxPieces, Math.floor(capacity / width));
}

/** With this many levels to an item, rounding a repeat matters little, and rounding the level counts is the problem. */
export function hasLongRuns(levels: number, items: number): boolean {
  return levels >= 10 * items;
}
