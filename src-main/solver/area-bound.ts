import { lengthByCounts } from './by-step.ts';
import { copiesPerLane, type Instance, tableOf } from './instance.ts';

function divideUp(dividend: bigint, divisor: bigint): bigint {
  return (dividend + divisor - 1n) / divisor;
}

/** The distinct lengths of the shapes, rising. */
export function levelLengths(instance: Instance): number[] {
  return [...new Set(instance.shapes.map((shape) => shape.length))];
}

/** For each item, the least that any of its shapes measures. */
export function leastOfItems(
  { shapes, demands }: Instance,
  measure: (width: number, length: number) => number,
): number[] {
  const least = demands.map(() => Infinity);
  for (const { item, width, length } of shapes) least[item] = Math.min(least[item], measure(width, length));
  return least;
}

/**
 * For each length, how many levels must be at least that long, going by the width, the number and the wide ones
 * of the lanes that cannot be any shorter.
 */
export function fewestLevels(instance: Instance, lengths: readonly number[]): number[] {
  const { demands, capacity, maxPieces, stacking } = instance;
  const shortest = leastOfItems(instance, (_, length) => length);
  const narrowest = leastOfItems(instance, (width) => width);
  const table = tableOf(instance);
  const lanesOf = (item: number): number => {
    const perLane = copiesPerLane(instance, { item, width: narrowest[item], length: shortest[item] }, table);
    // Of pieces that may share a lane with any other, only those count of which no lane holds two.
    if (stacking === 'mixed') return perLane > 1 ? 0 : demands[item];
    return Math.ceil(demands[item] / Math.max(1, perLane));
  };
  const items = [...demands.keys()].sort((a, b) => shortest[a] - shortest[b]);
  const fewest = lengths.map(() => 0);
  let totalWidth = 0n;
  let lanes = 0;
  let wideLanes = 0;
  for (let step = lengths.length - 1; step >= 0; step--) {
    while (items.length > 0 && shortest[items[items.length - 1]] >= lengths[step]) {
      const item = items.pop()!;
      const count = lanesOf(item);
      totalWidth += BigInt(narrowest[item]) * BigInt(count);
      lanes += count;
      if (2 * narrowest[item] > capacity) wideLanes += count;
    }
    fewest[step] = Math.max(Number(divideUp(totalWidth, BigInt(capacity))), Math.ceil(lanes / maxPieces), wideLanes);
  }
  return fewest;
}

function leastArea({ shapes, demands }: Instance): bigint {
  const least = new Map<number, bigint>();
  for (const { item, width, length } of shapes) {
    const area = BigInt(width) * BigInt(length) * BigInt(demands[item]);
    if (area < (least.get(item) ?? Infinity)) least.set(item, area);
  }
  return [...least.values()].reduce((total, area) => total + area, 0n);
}

/** No packing takes less from all its rolls together, whatever their rates. */
export function leastUnweightedLength(instance: Instance): number {
  const { demands, capacity, maxPieces } = instance;
  const lengths = levelLengths(instance);
  const total = (byItem: number[]): bigint =>
    byItem.reduce((sum, length, item) => sum + BigInt(length) * BigInt(demands[item]), 0n);
  return Math.max(
    lengthByCounts(lengths, fewestLevels(instance, lengths)),
    Number(divideUp(leastArea(instance), BigInt(capacity))),
    // No two wide pieces lie side by side, and no more of any than there are knives.
    Number(total(leastOfItems(instance, (width, length) => (2 * width > capacity ? length : 0)))),
    Number(divideUp(total(leastOfItems(instance, (_, length) => length)), BigInt(maxPieces))),
  );
}

/** What the pieces' area counts if it is taken from the cheapest rolls first, with no waste. */
function byCheapestArea(instance: Instance): number {
  const rolls = instance.rolls
    .filter(({ capacity }) => capacity > 0)
    .map(({ capacity, rate, length }) => ({ capacity: BigInt(capacity), rate: BigInt(rate), length }))
    .sort((a, b) => Number(a.rate * b.capacity - b.rate * a.capacity));
  let area = leastArea(instance);
  let total = 0n;
  for (const { capacity, rate, length } of rolls) {
    if (length === undefined || area <= capacity * BigInt(length))
      return Number(total + divideUp(area * rate, capacity));
    area -= capacity * BigInt(length);
    total += rate * BigInt(length);
  }
  return Number(total);
}

/** A bound that needs no LP, so that even the largest job has one at once. */
export function areaBound(instance: Instance): number {
  const least = (field: 'rate' | 'opening'): number => Math.min(...instance.rolls.map((roll) => roll[field]));
  return least('opening') + Math.max(least('rate') * leastUnweightedLength(instance), byCheapestArea(instance));
}
