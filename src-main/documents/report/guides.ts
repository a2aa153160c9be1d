// What a drawing marks on its pieces, though nothing is cut there.
import { stepFrom, type PatternLayout } from '../../../src-shared/layout/pattern.ts';
import type { PieceShape, Rectangle } from '../../../src-shared/layout/shapes.ts';
import { fromExact, toExact } from '../../../src-shared/model/exact.ts';

/** How far along a level its design starts again, from 0. Nothing where those places are closer than `finest`. */
export function repeatMarks({ list: { designRepeat }, length }: PatternLayout, finest: number): number[] {
  if (!designRepeat || fromExact(designRepeat) < finest) return [];
  const count = Math.ceil(toExact(length) / designRepeat);
  return Array.from({ length: count }, (_, index) => fromExact(index * designRepeat));
}

/** The strips of panels that lap over a neighbour. The first panel is the leftmost. */
export function overlapStrips(pieces: readonly PieceShape[]): Rectangle[] {
  return pieces.flatMap(({ x, y, width, length, count, group: { line } }) => {
    if (!line.panel?.overlap || count > 1) return [];
    const overlap = fromExact(line.panel.overlap);
    const starts = [
      ...(line.panel.number > 1 ? [x] : []),
      ...(line.panel.number < line.panel.count ? [stepFrom(x, width - overlap, 1)] : []),
    ];
    return starts.map((start) => ({ x: start, y, width: overlap, length }));
  });
}
