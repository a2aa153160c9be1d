import { cutListsOf, linesInOrder, wayOf, type CutLine, type CutList, type Source } from '../model/cut-list.ts';
import { fromExact, toExact } from '../model/exact.ts';
import { groupBy } from '../model/group-by.ts';
import type { Job, Piece } from '../model/job.ts';
import type { AnyRoll } from '../model/materials.ts';
import { lanesOf, type Lane, type Level, type Plan } from '../model/plan.ts';

/**
 * Equal pieces: `inLine` end to end, in each of `abreast` lanes side by side. `x` runs across the roll from its edge,
 * `y` along it from the level's leading edge, and all sizes are in the job's unit.
 */
export interface PieceGroup {
  piece: Piece;
  line: CutLine;
  /** The line's place in `linesInOrder`. Each panel is a line of its own. */
  lineIndex: number;
  rotated: boolean;
  abreast: number;
  inLine: number;
  /** How many one level yields. */
  count: number;
  /** The size that is cut. `along` includes `toMatch`, which matching a design adds. */
  across: number;
  along: number;
  toMatch: number;
  /** Where the first piece starts, and where the last lane ends. */
  x: number;
  y: number;
  end: number;
  /** From the start of one lane to the start of the next, and from one piece to the next in a lane. */
  pitch: number;
  linePitch: number;
  /** Its last piece ends a lane that is shorter than the level, and so needs a trim cut. */
  trimmed: boolean;
  /** The pieces are narrower than their lane, so each needs a trim cut along its side. */
  narrowed: boolean;
}

/** `count` equal lanes side by side. Without stacking each holds one piece. */
export interface LaneGroup {
  count: number;
  across: number;
  along: number;
  x: number;
  end: number;
  pitch: number;
  /** From the level's leading edge. */
  groups: PieceGroup[];
}

/** `count` evenly spaced blades, measured from the roll's edge. */
export interface BladeRow {
  /** An edge-trim blade takes its kerf before its position, and the blade that ends a lane takes it after. */
  kind: 'edgeTrim' | 'piece';
  first: number;
  last: number;
  pitch: number;
  count: number;
}

/** One entry of `plan.levels`, laid out. Its size depends neither on `repeat` nor on the pieces' counts. */
export interface PatternLayout {
  index: number;
  /** Its material, and what it is cut from. The patterns of one layout share these objects. */
  list: CutList;
  source: Source;
  roll: AnyRoll;
  length: number;
  repeat: number;
  /** What one level takes off the roll: `length` and the kerf. */
  pitch: number;
  /** Where the first of its levels starts along its source, lead trim included, and where the last one's kerf ends. */
  start: number;
  end: number;
  lanes: LaneGroup[];
  /** Those of all its lanes. */
  groups: PieceGroup[];
  /** The second-stage cuts. A lane that ends at the roll's far edge needs none. */
  blades: BladeRow[];
  /** These four count one level. Third cuts part the pieces of a lane. */
  pieceCount: number;
  bladeCount: number;
  thirdCount: number;
  trimCount: number;
  /** Where the last lane ends across the roll. */
  usedWidth: number;
}

/** Where each line of the job is found, by its id. */
type Places = ReadonlyMap<string, { list: CutList; place: number; lineIndex: number }>;

/** The exact value of `first + index * pitch`: the start of a group's piece, or a blade of a row. */
export function stepFrom(first: number, pitch: number, index: number): number {
  return fromExact(BigInt(toExact(first)) + BigInt(index) * BigInt(toExact(pitch)));
}

function placesOf(lists: readonly CutList[]): Places {
  const indexes = new Map(linesInOrder(lists).map((line, index) => [line, index]));
  return new Map(
    lists.flatMap((list) => list.lines.map((line, place) => [line.id, { list, place, lineIndex: indexes.get(line)! }])),
  );
}

export function layoutPatterns(job: Job, plan: Pick<Plan, 'levels'>, lists = cutListsOf(job)): PatternLayout[] {
  const places = placesOf(lists);
  const reached = new Map<Source, bigint>();
  return plan.levels.map((level, index) => {
    const unknown = level.pieces.find(({ id }) => !places.has(id));
    if (unknown) throw new Error(`The plan cuts a piece "${unknown.id}" that is not in the job.`);
    const { list } = places.get(level.pieces[0].id)!;
    const source = list.sources.find(({ id }) => id === level.stock)!;
    const { roll } = source;
    let edge = toExact(roll.edgeTrim);
    const lanes = lanesOf(level).map((lane) => {
      const laid = layoutLanes(list, places, level, lane, edge);
      edge = toExact(laid.end) + list.kerf;
      return laid;
    });
    const groups = lanes.flatMap((lane) => lane.groups);
    const blades = placeBlades(roll, lanes);
    const pitch = toExact(level.length) + list.kerf;
    const start = reached.get(source) ?? BigInt(source.leadTrim);
    const end = start + BigInt(level.repeat) * BigInt(pitch);
    reached.set(source, end);
    return {
      ...{ index, list, source, roll, lanes, groups, blades },
      length: level.length,
      repeat: level.repeat,
      pitch: fromExact(pitch),
      start: fromExact(start),
      end: fromExact(end),
      pieceCount: sumCounts(groups),
      bladeCount: sumCounts(blades),
      thirdCount: sumCounts(groups) - sumCounts(lanes),
      trimCount: groups.reduce(
        (total, group) => total + (group.trimmed ? group.abreast : 0) + (group.narrowed ? group.count : 0),
        0,
      ),
      usedWidth: lanes.at(-1)!.end,
    };
  });
}

function sumCounts(rows: readonly { count: number }[]): number {
  return rows.reduce((total, row) => total + row.count, 0);
}

/** `edge` is where the first of the lanes starts, in millionths. */
function layoutLanes(list: CutList, places: Places, level: Level, lane: Lane, edge: number): LaneGroup {
  const { kerf } = list;
  const ways = lane.pieces.map(({ id, rotated }) => wayOf(list, places.get(id)!.place, rotated));
  const width = Math.max(...ways.map((way) => way.width));
  const [x, end, pitch] = [edge, edge + lane.count * width - kerf, width].map(fromExact);
  let y = 0;
  const groups = lane.pieces.map(({ id, count, rotated }, index): PieceGroup => {
    const way = ways[index];
    const line = list.lines[way.line];
    const start = y;
    y += count * way.length;
    return {
      piece: line.piece,
      line,
      lineIndex: places.get(id)!.lineIndex,
      rotated,
      abreast: lane.count,
      inLine: count,
      count: count * lane.count,
      across: fromExact(way.across),
      along: fromExact(way.along),
      toMatch: fromExact(way.along - (rotated ? line.width : line.length)),
      x,
      y: fromExact(start),
      end,
      pitch,
      linePitch: fromExact(way.length),
      trimmed: index === ways.length - 1 && y - kerf < toExact(level.length),
      narrowed: way.width < width,
    };
  });
  return { count: lane.count, across: fromExact(width - kerf), along: fromExact(y - kerf), x, end, pitch, groups };
}

function placeBlades({ edgeTrim, width }: AnyRoll, lanes: readonly LaneGroup[]): BladeRow[] {
  const rows: BladeRow[] =
    edgeTrim > 0 ? [{ kind: 'edgeTrim', first: edgeTrim, last: edgeTrim, pitch: 0, count: 1 }] : [];
  for (const { x, across, pitch, end, count: abreast } of lanes) {
    const count = toExact(end) === toExact(width) ? abreast - 1 : abreast;
    const first = stepFrom(x, across, 1);
    if (count > 0) rows.push({ kind: 'piece', first, last: stepFrom(first, pitch, count - 1), pitch, count });
  }
  return rows;
}

/** The patterns that share a material, or a source, in the order in which each is first cut. */
export function patternsBy(shared: 'list' | 'source', patterns: readonly PatternLayout[]): PatternLayout[][] {
  return [...groupBy(patterns, (pattern) => pattern[shared]).values()];
}
