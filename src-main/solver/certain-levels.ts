import { type Instance, isPlain, type Packing, type Shape } from './instance.ts';
import { toPattern } from './pattern.ts';

/**
 * Levels that some shortest plan has, for two stages on one roll, among the pieces that cannot turn:
 * - a piece beside which nothing fits lies alone;
 * - two equally long pieces that fill the width lie together. Were they apart, their neighbours could share a level,
 *   and neither level would grow. That needs knives enough for all those neighbours.
 */
export function certainLevels(instance: Instance): Packing {
  const { shapes, demands, capacity, maxPieces } = instance;
  if (!isPlain(instance)) return [];
  const narrowest = shapes.reduce((least, { width }) => Math.min(least, width), Infinity);
  const hasKnivesEnough = (maxPieces + 1) * narrowest > capacity;
  const ways = demands.map(() => 0);
  for (const { item } of shapes) ways[item]++;
  const left = demands.map((demand, item) => (ways[item] === 1 ? demand : 0));
  const sizeOf = ({ width, length }: Omit<Shape, 'item'>): string => `${width} ${length}`;
  const bySize = new Map(shapes.flatMap((shape, index) => (left[shape.item] > 0 ? [[sizeOf(shape), index]] : [])));
  const levels: Packing = [];
  const fix = (repeat: number, ...level: number[]): void => {
    if (repeat === 0) return;
    for (const shape of level) left[shapes[shape].item] -= repeat;
    const entries = level.map((shape) => [shape, 1] as const);
    levels.push({ pattern: toPattern(instance, entries), repeat });
  };
  shapes.forEach(({ item, width, length }, shape) => {
    const partner = hasKnivesEnough ? bySize.get(sizeOf({ width: capacity - width, length })) : undefined;
    if (width + narrowest > capacity) fix(left[item], shape);
    else if (partner === shape) fix(Math.floor(left[item] / 2), shape, shape);
    else if (partner !== undefined) fix(Math.min(left[item], left[shapes[partner].item]), shape, partner);
  });
  return levels;
}
