import { cutListOf, wayOf, type CutList } from '../model/cut-list.ts';
import { fromExact, toExact } from '../model/exact.ts';
import type { Job, Piece } from '../model/job.ts';
import type { Level, Plan } from '../model/plan.ts';

/** Equal pieces side by side. `x` runs across the roll from its edge, and all sizes are in the job's unit. */
export interface PieceGroup {
  piece: Piece;
  /** The piece's index in `job.pieces`. */
  lineIndex: number;
  rotated: boolean;
  count: number;
  across: number;
  along: number;
  /** Where the first piece starts, and where the last one ends. */
  x: number;
  end: number;
  /** From the start of one piece to the start of the next: `across` and the kerf. */
  pitch: number;
  /** The pieces are shorter than their level, so each needs a trim cut. */
  trimmed: boolean;
}

/** `count` evenly spaced blades, measured from the roll's edge. */
export interface BladeRow {
  /** An edge-trim blade takes its kerf before its position, and the blade that ends a piece takes it after. */
  kind: 'edgeTrim' | 'piece';
  first: number;
  last: number;
  pitch: number;
  count: number;
}

/** One entry of `plan.levels`, laid out. Its size depends neither on `repeat` nor on the pieces' counts. */
export interface PatternLayout {
  index: number;
  length: number;
  repeat: number;
  /** What one level takes off the roll: `length` and the kerf. */
  pitch: number;
  /** Where the first of its levels starts along the roll, lead trim included, and where the last one's kerf ends. */
  start: number;
  end: number;
  groups: PieceGroup[];
  /** The second-stage cuts. A piece that ends at the roll's far edge needs none. */
  blades: BladeRow[];
  /** These three count one level. */
  pieceCount: number;
  bladeCount: number;
  trimCount: number;
  /** Where the last piece ends across the roll. */
  usedWidth: number;
}

/** The exact value of `first + index * pitch`: the start of a group's piece, or a blade of a row. */
export function stepFrom(first: number, pitch: number, index: number): number {
  return fromExact(BigInt(toExact(first)) + BigInt(index) * BigInt(toExact(pitch)));
}

export function layoutPatterns(job: Job, plan: Pick<Plan, 'levels'>): PatternLayout[] {
  const list = cutListOf(job);
  const lineIndexes = new Map(job.pieces.map((piece, index) => [piece.id, index]));
  let reached = BigInt(toExact(job.roll.leadTrim));
  return plan.levels.map((level, index) => {
    const groups = layoutGroups(job, list, level, lineIndexes);
    const blades = placeBlades(job, groups);
    const pitch = toExact(level.length) + toExact(job.kerf);
    const start = reached;
    reached += BigInt(level.repeat) * BigInt(pitch);
    return {
      index,
      length: level.length,
      repeat: level.repeat,
      pitch: fromExact(pitch),
      start: fromExact(start),
      end: fromExact(reached),
      groups,
      blades,
      pieceCount: sumCounts(groups),
      bladeCount: sumCounts(blades),
      trimCount: sumCounts(groups.filter((group) => group.trimmed)),
      usedWidth: groups.at(-1)?.end ?? 0,
    };
  });
}

function sumCounts(rows: readonly { count: number }[]): number {
  return rows.reduce((total, row) => total + row.count, 0);
}

function layoutGroups(job: Job, list: CutList, level: Level, lineIndexes: ReadonlyMap<string, number>): PieceGroup[] {
  const { kerf } = list;
  let next = toExact(job.roll.edgeTrim);
  return level.pieces.map(({ id, count, rotated }) => {
    const lineIndex = lineIndexes.get(id);
    if (lineIndex === undefined) throw new Error(`The plan cuts a piece "${id}" that is not in the job.`);
    const piece = job.pieces[lineIndex];
    const { across, along } = wayOf(list, lineIndex, rotated);
    const x = next;
    next += count * (across + kerf);
    return {
      piece,
      lineIndex,
      rotated,
      count,
      across: fromExact(across),
      along: fromExact(along),
      x: fromExact(x),
      end: fromExact(next - kerf),
      pitch: fromExact(across + kerf),
      trimmed: along < toExact(level.length),
    };
  });
}

function placeBlades(job: Job, groups: readonly PieceGroup[]): BladeRow[] {
  const { edgeTrim, width } = job.roll;
  const rows: BladeRow[] =
    edgeTrim > 0 ? [{ kind: 'edgeTrim', first: edgeTrim, last: edgeTrim, pitch: 0, count: 1 }] : [];
  for (const { x, across, pitch, end, count: pieces } of groups) {
    const count = toExact(end) === toExact(width) ? pieces - 1 : pieces;
    const first = stepFrom(x, across, 1);
    if (count > 0) rows.push({ kind: 'piece', first, last: stepFrom(first, pitch, count - 1), pitch, count });
  }
  return rows;
}
