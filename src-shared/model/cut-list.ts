// What is cut, and from what. The one place where allowances, turning, panels and design repeats apply, and that says
// what fits. Every size of a cut list is in whole millionths of the job's unit.
import { toExact } from './exact.ts';
import type { Job, Piece, Stacking, Unit } from './job.ts';
import { LIMITS } from './limits.ts';
import { materialsOf, type AnyRoll, type Material } from './materials.ts';
import { panelCount, panelWidths, type Panel } from './panels.ts';

/** One way for a line's piece to lie. */
export interface Way {
  /** Its line's place in its list. */
  line: number;
  rotated: boolean;
  /** The size that is cut. `along` includes what matching a design adds. */
  across: number;
  along: number;
  /** What it takes of the roll: the size and one kerf. */
  width: number;
  length: number;
}

/** A line of the order, or one panel of it. */
export interface CutLine {
  id: string;
  piece: Piece;
  /** Its piece's place in `job.pieces`. */
  pieceIndex: number;
  /** With its allowances, as the piece is stated, and before any design is matched. */
  width: number;
  length: number;
  panel?: Panel;
  least: number;
  most: number;
  /** The distinct ways in which it may lie and fits some source. */
  ways: Way[];
}

/** A roll, part roll or offcut that a material may be cut from. */
export interface Source {
  /** The stock entry's; the job's own roll has none. */
  id?: string;
  roll: AnyRoll;
  /** The width that a level's lanes share: the usable width, and the kerf that the last lane does not need. */
  capacity: number;
  maxLanes: number;
  leadTrim: number;
  /** The longest level that one of its rolls holds, where they end. */
  room?: number;
  /** All there is of it, lead trim and kerfs included. */
  length?: number;
}

/** What a job's plan minimises. */
export type Aim = 'length' | 'area' | 'cost';

/**
 * One material of a job. It travels to the solver's process as JSON, so a limit that does not apply is left out, and
 * is not Infinity.
 */
export interface CutList {
  material: string;
  lines: CutLine[];
  sources: Source[];
  aim: Aim;
  unit: Unit;
  kerf: number;
  /** The longest level: the machine's table, or with stacking and no table the longest piece. */
  table?: number;
  stacking: Stacking;
  exactLevels: boolean;
  grain: boolean;
  designRepeat?: number;
}

export type Obstacle = 'tooWide' | 'tooLong' | 'longerThanRoll';

export function usableWidth({ kerf }: CutList, { capacity }: Source): number {
  return capacity - kerf;
}

/** The usable width that panels and whole widths are sized for. */
export function fullWidth(list: CutList): number {
  const rolls = list.sources.filter(({ roll }) => !roll.offcut);
  return Math.max(...(rolls.length ? rolls : list.sources).map((source) => usableWidth(list, source)));
}

/** Whether there is enough of the source is another matter. */
export function fitsSource({ width, along }: Way, { capacity, room = Infinity }: Source): boolean {
  return width <= capacity && along <= room;
}

/** What keeps a piece that lies this way from being cut, if anything does, with the limit that it passes. */
export function obstacleTo(way: Way, list: CutList): { obstacle: Obstacle; limit: number } | undefined {
  const { table = Infinity, sources } = list;
  if (way.along <= table && sources.some((source) => fitsSource(way, source))) return undefined;
  const wideEnough = sources.filter(({ capacity }) => !(way.width > capacity));
  if (wideEnough.length === 0)
    return { obstacle: 'tooWide', limit: Math.max(...sources.map((source) => usableWidth(list, source))) };
  const room = Math.max(...wideEnough.map((source) => source.room ?? Infinity));
  if (way.along > room && room < table) return { obstacle: 'longerThanRoll', limit: room };
  return way.along > table ? { obstacle: 'tooLong', limit: table } : undefined;
}

/** How the line's piece would lie, whether or not it may. */
export function wayOf({ lines, kerf, designRepeat }: CutList, line: number, rotated: boolean): Way {
  const { width, length } = lines[line];
  const [across, unmatched] = rotated ? [length, width] : [width, length];
  const toMatch = designRepeat ? (designRepeat - ((unmatched + kerf) % designRepeat)) % designRepeat : 0;
  const along = unmatched + toMatch;
  return { line, rotated, across, along, width: across + kerf, length: along + kerf };
}

/** Whether the piece is turned, in each way that it may lie. The first is the way it is stated. */
export function turnsOf({ grain, designRepeat }: CutList, piece: Piece): boolean[] {
  if (piece.turned) return [true];
  return piece.rotate && !piece.fullWidth && !grain && !designRepeat ? [false, true] : [false];
}

function sourceOf({ kerf: typedKerf, machine }: Job, roll: AnyRoll): Source {
  const [kerf, leadTrim] = [typedKerf, roll.leadTrim].map(toExact);
  const longestRoll = roll.fullLength && Math.max(roll.fullLength, ...(roll.partLengths ?? []));
  const trimKnives = machine.trimKnivesCount && roll.edgeTrim > 0 ? 1 : 0;
  return {
    id: roll.id,
    roll,
    capacity: toExact(roll.width) - 2 * toExact(roll.edgeTrim) + kerf,
    maxLanes: (machine.maxPiecesPerLevel ?? Number.MAX_SAFE_INTEGER) - trimKnives,
    leadTrim,
    room: longestRoll && Math.max(0, toExact(longestRoll) - leadTrim - kerf),
    length: roll.length && toExact(roll.length),
  };
}

/** Its panels, where it is too wide and may be split within the limits; otherwise the line itself. */
function inPanels(job: Job, list: CutList, whole: CutLine, usable: number): CutLine[] {
  const { piece } = whole;
  const typedOverlap = piece.panelOverlap ?? job.panelOverlap;
  if (typedOverlap === undefined) return [whole];
  const sides = turnsOf(list, piece).map((rotated) => (rotated ? 'length' : 'width'));
  const [across] = sides;
  const overlap = toExact(typedOverlap);
  const isTooWide = sides.every((side) => whole[side] > usable);
  if (!isTooWide || !(panelCount(whole[across], usable, overlap) <= LIMITS.panels)) return [whole];
  const equalIn = piece.equalPanels || job.equalPanels ? job.unit : undefined;
  return panelWidths(whole[across], usable, overlap, equalIn).map((size, index, { length: count }) => ({
    ...whole,
    id: `${whole.id}/${index + 1}`,
    [across]: size,
    panel: { number: index + 1, count, overlap },
    ways: [],
  }));
}

function linesOf(job: Job, list: CutList, pieceIndex: number, usable: number): CutLine[] {
  const piece = job.pieces[pieceIndex];
  const withAllowance = (side: 'width' | 'length'): number =>
    toExact(piece[side]) + toExact(piece.allowance?.[side] ?? job.allowance?.[side] ?? 0);
  const { id, quantity, extra } = piece;
  const [width, length] = [piece.fullWidth ? usable : withAllowance('width'), withAllowance('length')];
  const whole = { id, piece, pieceIndex, width, length, least: quantity, most: quantity + extra, ways: [] };
  return inPanels(job, list, whole, usable);
}

function cutListOf(job: Job, { name, pieces, rolls }: Material, aim: Aim): CutList {
  const { maxLevelLength, stacking = 'none', exactLevels = false } = job.machine;
  const repeats = [...rolls, ...pieces.map((index) => job.pieces[index])].flatMap((each) => each.designRepeat ?? []);
  const list: CutList = {
    material: name,
    lines: [],
    sources: rolls.map((roll) => sourceOf(job, roll)),
    aim,
    unit: job.unit,
    kerf: toExact(job.kerf),
    table: maxLevelLength && toExact(maxLevelLength),
    stacking,
    exactLevels,
    grain: rolls.some(({ grain }) => grain),
    designRepeat: repeats.length ? toExact(Math.max(...repeats)) : undefined,
  };
  const usable = fullWidth(list);
  list.lines = pieces.flatMap((index) => linesOf(job, list, index, usable));
  let longest = 0;
  list.lines.forEach(({ piece, panel, width, length, ways }, line) => {
    for (const rotated of turnsOf(list, piece).slice(0, panel || width === length ? 1 : 2)) {
      const way = wayOf(list, line, rotated);
      longest = Math.max(longest, way.along);
      if (!obstacleTo(way, list)) ways.push(way);
    }
  });
  if (stacking !== 'none') list.table ??= longest;
  return list;
}

/** One for each material, in the order of their first lines. */
export function cutListsOf(job: Job): CutList[] {
  const materials = materialsOf(job);
  const isPriced = materials.every(({ rolls }) => rolls.every(({ offcut, price }) => offcut || price));
  const aim = materials.every(({ rolls }) => rolls.length === 1) ? 'length' : isPriced ? 'cost' : 'area';
  return materials.map((material) => cutListOf(job, material, aim));
}

/** The lines of all materials, in the order of the job's pieces. A layout's `lineIndex` is a place in this. */
export function linesInOrder(lists: readonly CutList[]): CutLine[] {
  return lists.flatMap(({ lines }) => lines).sort((a, b) => a.pieceIndex - b.pieceIndex);
}
