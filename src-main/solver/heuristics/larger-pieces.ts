import type { Instance, Packing, Run } from '../instance.ts';
import { entriesOf, toPieces } from '../pattern.ts';

/** The last shape that is still wanted and covers this one, in a place of at most the given size. */
function largerShape(
  { shapes, exactLevels }: Instance,
  shape: number,
  place: { width: number; length: number },
  wanted: readonly number[],
): number {
  const { item, width, length } = shapes[shape];
  for (let other = shapes.length - 1; other >= 0 && shapes[other].length >= length; other--) {
    const larger = shapes[other];
    const fits = larger.width <= place.width && larger.length <= (exactLevels ? length : place.length);
    if (fits && larger.width >= width && larger.item !== item && wanted[larger.item] > 0) return other;
  }
  return shape;
}

/** One level of the run with larger pieces in the place of its own, if any fit. */
function enlarged(instance: Instance, { pattern }: Run, wanted: number[]): Run | undefined {
  const { shapes, capacity } = instance;
  const own = entriesOf(pattern.pieces).flatMap(([shape, copies]) => Array<number>(copies).fill(shape));
  let room = own.reduce((left, shape) => left - shapes[shape].width, capacity);
  const chosen = own.map((shape) => {
    const { item, width } = shapes[shape];
    const larger = largerShape(instance, shape, { width: width + room, length: pattern.length }, wanted);
    room -= shapes[larger].width - width;
    wanted[shapes[larger].item]--;
    wanted[item]++;
    return larger;
  });
  if (chosen.every((shape, at) => shape === own[at])) return undefined;
  return { pattern: { ...pattern, pieces: toPieces(chosen.map((shape) => [shape, 1])) }, repeat: 1 };
}

/** So many levels of a run may get larger pieces. */
const MOST_LEVELS = 20;

/**
 * For two stages on one roll. The same levels, but with pieces swapped for larger ones that are still `wanted`, which it
 * updates. That costs nothing, and leaves a rest that is easier to pack.
 */
export function withLargerPieces(instance: Instance, runs: readonly Run[], wanted: number[]): Packing {
  const packing: Packing = [];
  for (const run of runs.toSorted((a, b) => b.pattern.length - a.pattern.length)) {
    let { repeat } = run;
    for (; repeat > Math.max(0, run.repeat - MOST_LEVELS); repeat--) {
      const level = enlarged(instance, run, wanted);
      if (!level) break;
      packing.push(level);
    }
    if (repeat > 0) packing.push({ pattern: run.pattern, repeat });
  }
  return packing;
}
