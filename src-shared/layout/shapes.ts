import { fromExact, toExact } from '../model/exact.ts';
import type { Job } from '../model/job.ts';
import { stepFrom, type PatternLayout, type PieceGroup } from './pattern.ts';

/** In the job's unit: `x` across the roll from its edge, `y` along it from the level's leading edge. */
export interface Rectangle {
  x: number;
  y: number;
  width: number;
  length: number;
}

export interface PieceShape extends Rectangle {
  group: PieceGroup;
  /** 1, or the whole group where its pieces are too narrow to draw one by one. */
  count: number;
}

export type Stage = 'first' | 'second' | 'trim';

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
 * What to draw for one level. Equal pieces narrower than `finest` become one shape, so that a picture
 * `n` pixels wide, with `finest` a few of them, costs the same whatever the counts.
 */
export function patternShapes(job: Job, pattern: PatternLayout, finest = 0): PatternShapes {
  const { width: rollWidth, edgeTrim } = job.roll;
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
  for (const group of pattern.groups) {
    const { along, pitch } = group;
    const count = pitch < finest ? group.count : 1;
    const width = stepFrom(group.across, pitch, count - 1);
    for (let index = 0; index < group.count; index += count) {
      const x = stepFrom(group.x, pitch, index);
      const end = stepFrom(x, width, 1);
      shapes.pieces.push({ x, y: 0, width, length: along, group, count });
      if (toExact(end) < toExact(rollWidth)) addBlade(end);
      if (!group.trimmed) continue;
      shapes.waste.push({ x, y: along, width, length: difference(length, along) });
      shapes.cuts.push({ stage: 'trim', x1: x, y1: along, x2: end, y2: along });
    }
  }
  const spare = difference(rollWidth, pattern.usedWidth);
  if (spare > 0) shapes.waste.push({ x: pattern.usedWidth, y: 0, width: spare, length });
  return shapes;
}

function difference(larger: number, smaller: number): number {
  return fromExact(toExact(larger) - toExact(smaller));
}
