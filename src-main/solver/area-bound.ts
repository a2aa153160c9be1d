import { lengthByCounts } from './by-step.ts';
import type { Instance } from './instance.ts';

function divideUp(dividend: bigint, divisor: bigint): bigint {
  return (dividend + divisor - 1n) / divisor;
}

/** The distinct lengths that a level can have, rising. */
export function levelLengths(instance: Instance): number[] {
  return [...new Set(instance.shapes.map((shape) => shape.length))];
}

/**
 * For each length, how many levels must be at least that long, going by the width, the number and the wide ones
 * of the pieces that cannot lie any shorter.
 */
export function fewestLevels(instance: Instance, lengths: readonly number[]): number[] {
  const { shapes, demands, capacity, maxPieces } = instance;
  const shortest = demands.map(() => Infinity);
  const narrowest = demands.map(() => Infinity);
  for (const { item, width, length } of shapes) {
    shortest[item] = Math.min(shortest[item], length);
    narrowest[item] = Math.min(narrowest[item], width);
  }
  const items = [...demands.keys()].sort((a, b) => shortest[a] - shortest[b]);
  const fewest = lengths.map(() => 0);
  let totalWidth = 0n;
  let pieces = 0;
  let widePieces = 0;
  for (let step = lengths.length - 1; step >= 0; step--) {
    while (items.length > 0 && shortest[items[items.length - 1]] >= lengths[step]) {
      const item = items.pop()!;
      totalWidth += BigInt(narrowest[item]) * BigInt(demands[item]);
      pieces += demands[item];
      if (2 * narrowest[item] > capacity) widePieces += demands[item];
    }
    fewest[step] = Math.max(Number(divideUp(totalWidth, BigInt(capacity))), Math.ceil(pieces / maxPieces), widePieces);
  }
  return fewest;
}

/** A bound that needs no LP, so that even the largest job has one at once. */
export function areaBound(instance: Instance): number {
  const lengths = levelLengths(instance);
  const byLevels = lengthByCounts(lengths, fewestLevels(instance, lengths));
  const leastArea = new Map<number, bigint>();
  for (const { item, width, length } of instance.shapes) {
    const area = BigInt(width) * BigInt(length) * BigInt(instance.demands[item]);
    if (area < (leastArea.get(item) ?? Infinity)) leastArea.set(item, area);
  }
  const totalArea = [...leastArea.values()].reduce((total, area) => total + area, 0n);
  return Math.max(byLevels, Number(divideUp(totalArea, BigInt(instance.capacity))));
}
