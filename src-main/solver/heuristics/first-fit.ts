import { type Instance, type Packing, packingLength, type Shape } from '../instance.ts';
import { deduct, mostRepeats } from '../packing.ts';

/** Opens each level with the longest piece left, fills it in order of length, and repeats it as often as it can. */
function fill(instance: Instance, demands: ArrayLike<number>, prefer: (a: Shape, b: Shape) => boolean): Packing {
  const { shapes, capacity, maxPieces, exactLevels } = instance;
  const chosen = new Int32Array(demands.length).fill(-1);
  shapes.forEach((shape, index) => {
    if (chosen[shape.item] < 0 || prefer(shape, shapes[chosen[shape.item]])) chosen[shape.item] = index;
  });
  const wanted = Float64Array.from(demands);
  const open = Array.from(chosen.filter((_, item) => wanted[item] > 0).sort());
  const narrowest = open.reduce((least, shape) => Math.min(least, shapes[shape].width), Infinity);
  const packing: Packing = [];
  while (open.length > 0) {
    const pattern: number[] = [];
    const places: number[] = [];
    const levelLength = shapes[open[open.length - 1]].length;
    let room = capacity;
    let knives = maxPieces;
    for (let place = open.length - 1; place >= 0 && room >= narrowest && knives > 0; place--) {
      const { item, width, length } = shapes[open[place]];
      if (exactLevels && length < levelLength) break;
      if (width > room) continue;
      const count = Math.min(wanted[item], knives, Math.floor(room / width));
      pattern.push(open[place], count);
      places.push(place);
      room -= count * width;
      knives -= count;
    }
    const run = { pattern, repeat: mostRepeats(instance, pattern, wanted) };
    deduct(instance, run, wanted);
    packing.push(run);
    for (const place of places) if (wanted[shapes[open[place]].item] === 0) open.splice(place, 1);
  }
  return packing;
}

/** A quick packing of the demands: the best of a few rules for which way to turn the pieces. */
export function firstFit(instance: Instance, demands: ArrayLike<number> = instance.demands): Packing {
  const alone = ({ width, length }: Shape): number =>
    length / Math.min(instance.maxPieces, Math.floor(instance.capacity / width));
  const rules = [
    (a: Shape, b: Shape): boolean => a.length < b.length,
    (a: Shape, b: Shape): boolean => a.length > b.length,
    (a: Shape, b: Shape): boolean => alone(a) < alone(b),
  ];
  const turnable = instance.shapes.length > instance.demands.length;
  return (turnable ? rules : rules.slice(0, 1))
    .map((rule) => fill(instance, demands, rule))
    .reduce((best, next) => (packingLength(instance, next) < packingLength(instance, best) ? next : best));
}
