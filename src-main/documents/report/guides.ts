// What a drawing marks on its pieces, though nothing is cut there.
import { stepFrom, type PatternLayout } from '../../../src-shared/layout/pattern.ts';
import { overlapsOf, type PieceShape, type Rectangle } from '../../../src-shared/layout/shapes.ts';
import { fromExact, toExact } from '../../../src-shared/model/exact.ts';

/** How far along a level its design starts again, from 0. Nothing where those places are closer than `finest`. */
export function repeatMarks({ list: { designRepeat }, length }: PatternLayout, finest: number): number[] {
  if (!designRepeat || fromExact(designRepeat) < finest) return [];
  const count = Math.ceil(toExact(length) / designRepeat);
  return Array.from({ length: count }, (_, index) => fromExact(index * designRepeat));
}

/** The strips of a panel that lap over a neighbour. */
export function overlapStrips({ x, y, length, count, group }: PieceShape): Rectangle[] {
  return count > 1 ? [] : overlapsOf(group).map((lap) => ({ x: stepFrom(x, lap.x, 1), y, width: lap.width, length }));
}
