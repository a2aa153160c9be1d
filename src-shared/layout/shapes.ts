import { fromExact, toExact } from '../model/exact.ts';
import { stepFrom, type LaneGroup, type PatternLayout, type PieceGroup } from './pattern.ts';

/** In the job's unit: `x` across the roll from its edge, `y` along it from the level's leading edge. */
export interface Rectangle {
  x: number;
  y: number;
  width: number;
  length: number;
}

export interface PieceShape extends Rectangle {
  group: PieceGroup;
  /** 1, or more where the group's pieces are too small to draw one by one. */
  count: number;
}

export type Stage = 'first' | 'second' | 'third' | 'trim';

/** A cut runs along the finished edge of what it frees. */
export interface Cut {
  stage: Stage;
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

export interface PatternShapes {
  pieces: PieceShape[];
  /** Edge trims, the strip beside the last piece, and what trim cuts take off. Kerfs are the gaps left over. */
  waste: Rectangle[];
  cuts: Cut[];
}

/**
 * What to draw for one level. Equal lanes narrower than `finest` become one shape, and so do equal pieces shorter than
 * `finestAlong` in a lane. So a picture `n` pixels wide, with `finest` a few of them, costs the same whatever the counts.
 */
export function patternShapes(pattern: PatternLayout, finest = 0, finestAlong = finest): PatternShapes {
  const { width: rollWidth, edgeTrim } = pattern.roll;
  const { length } = pattern;
  const shapes: PatternShapes = {
    pieces: [],
    waste: [],
    cuts: [{ stage: 'first', x1: 0, y1: length, x2: rollWidth, y2: length }],
  };
  const addBlade = (x: number): number => shapes.cuts.push({ stage: 'second', x1: x, y1: 0, x2: x, y2: length });

  if (edgeTrim > 0) {
    shapes.waste.push({ x: 0, y: 0, width: edgeTrim, length });
    addBlade(edgeTrim);
  }
  for (const lane of pattern.lanes) {
    const { along, pitch } = lane;
    const abreast = pitch < finest ? lane.count : 1;
    const width = stepFrom(lane.across, pitch, abreast - 1);
    for (let index = 0; index < lane.count; index += abreast) {
      const x = stepFrom(lane.x, pitch, index);
      const end = stepFrom(x, width, 1);
      if (toExact(end) < toExact(rollWidth)) addBlade(end);
      addPieces(shapes, lane, { x, width, abreast }, finestAlong);
      if (!lane.groups.at(-1)!.trimmed) continue;
      shapes.waste.push({ x, y: along, width, length: difference(length, along) });
      shapes.cuts.push({ stage: 'trim', x1: x, y1: along, x2: end, y2: along });
    }
  }
  const spare = difference(rollWidth, pattern.usedWidth);
  if (spare > 0) shapes.waste.push({ x: pattern.usedWidth, y: 0, width: spare, length });
  return shapes;
}

/** The pieces of one lane, or of `abreast` lanes that are drawn as one. */
function addPieces(
  shapes: PatternShapes,
  lane: LaneGroup,
  { x, width: laneWidth, abreast }: { x: number; width: number; abreast: number },
  finest: number,
): void {
  const laneEnd = stepFrom(x, laneWidth, 1);
  for (const group of lane.groups) {
    const inLine = group.linePitch < finest ? group.inLine : 1;
    const length = stepFrom(group.along, group.linePitch, inLine - 1);
    const width = stepFrom(group.across, lane.pitch, abreast - 1);
    const side = stepFrom(x, width, 1);
    for (let index = 0; index < group.inLine; index += inLine) {
      const y = stepFrom(group.y, group.linePitch, index);
      const end = stepFrom(y, length, 1);
      shapes.pieces.push({ x, y, width, length, group, count: abreast * inLine });
      if (end < lane.along) shapes.cuts.push({ stage: 'third', x1: x, y1: end, x2: laneEnd, y2: end });
      if (!group.narrowed) continue;
      shapes.waste.push({ x: side, y, width: difference(laneEnd, side), length });
      shapes.cuts.push({ stage: 'trim', x1: side, y1: y, x2: side, y2: end });
    }
  }
}

/** Where a panel laps over its neighbours, across the roll from its own edge. */
export function overlapsOf({ line: { panel }, across }: PieceGroup): Pick<Rectangle, 'x' | 'width'>[] {
  if (!panel?.overlap) return [];
  const width = fromExact(panel.overlap);
  const starts = [...(panel.number > 1 ? [0] : []), ...(panel.number < panel.count ? [difference(across, width)] : [])];
  return starts.map((x) => ({ x, width }));
}

function difference(larger: number, smaller: number): number {
  return fromExact(toExact(larger) - toExact(smaller));
}
