/** One way for an item to lie on the roll. Both sizes include the kerf. */
export interface Shape {
  item: number;
  width: number;
  length: number;
}

/** What levels are cut from. */
export interface Roll {
  capacity: number;
  /** The most lanes in a level; without a knife limit, a number that no level can pass. */
  maxPieces: number;
  /** The longest level that it allows. */
  table: number;
  /** How much of it there is, after its lead trim. Left out if it is endless. */
  length?: number;
  /** What each step of its length counts. Lengths of packings, and bounds on them, are weighted by this. */
  rate: number;
  /** What it counts to cut from it at all. */
  opening: number;
}

/** A material as the solver sees it: whole numbers, no kerf or trims, equal pieces merged into one item. */
export interface Instance {
  rolls: Roll[];
  /** The greatest of the rolls'. */
  capacity: number;
  maxPieces: number;
  /** How many of each item are wanted. */
  demands: number[];
  /** One or two to an item, by rising length and then rising width. */
  shapes: Shape[];
  /** Every piece of a level must be as long as the level. */
  exactLevels: boolean;
  /** What a lane holds: one piece, copies of one shape, or any pieces. */
  stacking: 'none' | 'same' | 'mixed';
}

/** Flat pairs (shape, count), by falling shape, so that the first shape is the longest. */
export type Pieces = readonly number[];

/** `count` equal lanes, side by side. */
export interface Lane {
  pieces: Pieces;
  count: number;
}

/** A level. In a packing it is as long as its longest lane; in an LP it may be longer. */
export interface Pattern {
  pieces: Pieces;
  length: number;
  roll: number;
  /** Only where lanes mix shapes. Any others follow from the pieces and the length. */
  lanes?: readonly Lane[];
  /** Only in an LP, where the pattern is all that is cut from an offcut. */
  levels?: readonly Run[];
}

export interface Run {
  pattern: Pattern;
  repeat: number;
}

/** Levels that hold exactly the demands. */
export type Packing = Run[];

export function onRolls(rolls: Roll[]): Pick<Instance, 'rolls' | 'capacity' | 'maxPieces'> {
  const most = (field: 'capacity' | 'maxPieces'): number => Math.max(...rolls.map((roll) => roll[field]));
  return { rolls, capacity: most('capacity'), maxPieces: most('maxPieces') };
}

/** One endless roll, whose length counts as it is. */
export function hasOneRoll({ rolls }: Instance): boolean {
  return rolls.length === 1 && rolls[0].length === undefined && rolls[0].rate === 1 && rolls[0].opening === 0;
}

/** Two stages on one endless roll. */
export function isPlain(instance: Instance): boolean {
  return instance.stacking === 'none' && hasOneRoll(instance);
}

export function longestLevel({ table, length = Infinity }: Roll): number {
  return Math.min(table, length);
}

export function holds(roll: Roll, { width, length }: Shape): boolean {
  return width <= roll.capacity && roll.maxPieces > 0 && length <= longestLevel(roll);
}

/** The longest level that any roll allows. */
export function tableOf({ rolls }: Instance): number {
  return rolls.reduce((most, roll) => Math.max(most, longestLevel(roll)), 0);
}

export function patternLength({ rolls }: Instance, { roll, length }: Pattern): number {
  return rolls[roll].rate * length;
}

export function packingLength(instance: Instance, packing: readonly Run[]): number {
  let total = packing.reduce((sum, run) => sum + run.repeat * patternLength(instance, run.pattern), 0);
  instance.rolls.forEach(({ opening }, roll) => {
    if (opening > 0 && packing.some(({ pattern }) => pattern.roll === roll)) total += opening;
  });
  return total;
}

/** How many copies of a shape a lane of some length holds, if it holds any. */
export function copiesPerLane({ stacking }: Instance, shape: Shape, length: number): number {
  return stacking === 'none' ? 1 : Math.floor(length / shape.length);
}

/** How many copies of a shape one level can hold. */
export function mostCopies(instance: Instance, shape: Shape): number {
  const { demands, maxPieces, capacity, stacking } = instance;
  const perLane = stacking === 'none' ? 1 : Math.floor(tableOf(instance) / shape.length);
  return Math.min(demands[shape.item], perLane * Math.min(maxPieces, Math.floor(capacity / shape.width)));
}

export function levelsIn(packing: readonly Run[]): number {
  return packing.reduce((total, { repeat }) => total + repeat, 0);
}

/** No more lanes fit side by side. The shapes must come by rising width. */
export function mostLanes(byWidth: readonly Shape[], demands: readonly number[], capacity: number): number {
  let lanes = 0;
  for (const { item, width } of byWidth) {
    const copies = Math.min(demands[item], Math.floor(capacity / width));
    lanes += copies;
    capacity -= copies * width;
  }
  return lanes;
}

export function piecesIn({ demands }: Instance): number {
  return demands.reduce((total, demand) => total + demand, 0);
}

export function piecesPerLevel(instance: Instance, packing: readonly Run[]): number {
  return piecesIn(instance) / levelsIn(packing);
}

/** With this many levels to an item, rounding a repeat matters little, and rounding the level counts is the problem. */
export function hasLongRuns(levels: number, items: number): boolean {
  return levels >= 10 * items;
}

/** Then it is bin packing. */
export function hasOneLength({ shapes }: Instance): boolean {
  return shapes[0].length === shapes.at(-1)!.length;
}
