import {
  copiesPerLane,
  holds,
  type Instance,
  longestLevel,
  type Packing,
  packingLength,
  type Pattern,
  type Roll,
  type Run,
  type Shape,
} from '../instance.ts';
import { deduct, mostRepeats, remainderOf, shortened } from '../packing.ts';
import { levelOf } from '../pattern.ts';

type Preference = (a: Shape, b: Shape) => boolean;

const MOST_TRIED = 8;

/** Of the endless rolls that hold the leader, and of the others, the first few. */
function rollsToTry(rolls: readonly Roll[], byPrice: number[], leader: Shape): number[] {
  const holding = byPrice.filter((roll) => holds(rolls[roll], leader));
  if (holding.length <= MOST_TRIED) return holding;
  return [true, false].flatMap((endless) =>
    holding.filter((roll) => (rolls[roll].length === undefined) === endless).slice(0, MOST_TRIED),
  );
}

/** One shape for each item that is wanted, rising. One that an endless roll holds comes before any preference. */
function chooseShapes({ shapes, rolls }: Instance, wanted: Float64Array, prefer: Preference): number[] {
  const endless = rolls.filter(({ length }) => length === undefined);
  const safety = (shape: Shape): number =>
    endless.some((roll) => holds(roll, shape)) ? 2 : Number(rolls.some((roll) => holds(roll, shape)));
  const chosen = new Int32Array(wanted.length).fill(-1);
  shapes.forEach((shape, index) => {
    if (wanted[shape.item] === 0) return;
    const rival = chosen[shape.item] < 0 ? undefined : shapes[chosen[shape.item]];
    if (!rival || (safety(shape) - safety(rival) || Number(prefer(shape, rival))) > 0) chosen[shape.item] = index;
  });
  return Array.from(chosen.filter((shape) => shape >= 0).sort());
}

/** Opens each level with the longest piece left, fills it in order of length, and repeats it as often as it can. */
function fill(whole: Instance, demands: ArrayLike<number>, prefer: Preference): Packing | undefined {
  const { shapes, exactLevels } = whole;
  const rolls = [...whole.rolls];
  const instance = { ...whole, rolls };
  const wanted = Float64Array.from(demands);
  const open = chooseShapes(instance, wanted, prefer);
  const priceOf = (roll: number): number => rolls[roll].rate / (rolls[roll].capacity || 1);
  let byPrice = [...rolls.keys()].sort(
    (a, b) => priceOf(a) - priceOf(b) || (rolls[a].length ?? 0) - (rolls[b].length ?? 0),
  );
  const narrowest = open.reduce((least, shape) => Math.min(least, shapes[shape].width), Infinity);

  const levelOn = (roll: number, leader: Shape): { pattern: Pattern; area: number } => {
    const pieces: number[] = [];
    let area = 0;
    let { capacity: room, maxPieces: knives } = rolls[roll];
    for (let place = open.length - 1; place >= 0 && room >= narrowest && knives > 0; place--) {
      const shape = shapes[open[place]];
      if (exactLevels && shape.length < leader.length) break;
      if (shape.width > room) continue;
      const perLane = copiesPerLane(instance, shape, leader.length);
      const lanes = Math.min(Math.ceil(wanted[shape.item] / perLane), knives, Math.floor(room / shape.width));
      const count = Math.min(wanted[shape.item], lanes * perLane);
      pieces.push(open[place], count);
      area += count * shape.width * shape.length;
      room -= lanes * shape.width;
      knives -= lanes;
    }
    return { pattern: levelOf(instance, pieces, roll), area };
  };

  const packing: Packing = [];
  while (open.length > 0) {
    const leader = shapes[open[open.length - 1]];
    let best: { run: Run; price: number; taken: number } | undefined;
    for (const roll of rollsToTry(rolls, byPrice, leader)) {
      const { rate, opening, capacity } = rolls[roll];
      const { pattern, area } = levelOn(roll, leader);
      const repeat = mostRepeats(instance, pattern, wanted);
      const price = (rate * pattern.length + opening / repeat) / area;
      const taken = capacity / area;
      if (!best || (price - best.price || taken - best.taken) < 0) best = { run: { pattern, repeat }, price, taken };
    }
    if (!best) return undefined;
    const { pattern, repeat } = best.run;
    deduct(instance, best.run, wanted);
    rolls[pattern.roll] = shortened(rolls[pattern.roll], repeat * pattern.length);
    if (longestLevel(rolls[pattern.roll]) < shapes[open[0]].length)
      byPrice = byPrice.filter((roll) => roll !== pattern.roll);
    packing.push(best.run);
    for (let at = 0; at < pattern.pieces.length; at += 2)
      if (wanted[shapes[pattern.pieces[at]].item] === 0) open.splice(open.lastIndexOf(pattern.pieces[at]), 1);
  }
  return packing;
}

/**
 * A quick packing of the demands: the best of a few rules for which way to turn the pieces. There is always one if each
 * item fits an endless roll.
 */
export function firstFit(instance: Instance, demands: ArrayLike<number> = instance.demands): Packing | undefined {
  const alone = ({ width, length }: Shape): number =>
    length / Math.min(instance.maxPieces, Math.floor(instance.capacity / width));
  const rules: Preference[] = [
    (a, b) => a.length < b.length,
    (a, b) => a.length > b.length,
    (a, b) => alone(a) < alone(b),
  ];
  const turnable = instance.shapes.length > instance.demands.length;
  const lengthOf = (packing?: Packing): number => (packing ? packingLength(instance, packing) : Infinity);
  return (turnable ? rules : rules.slice(0, 1))
    .map((rule) => fill(instance, demands, rule))
    .reduce((best, next) => (lengthOf(next) < lengthOf(best) ? next : best));
}

/** The runs, and a first fit of what they leave. */
export function completed(instance: Instance, runs: readonly Run[]): Packing | undefined {
  const rest = firstFit(remainderOf(instance, runs));
  return rest && [...runs, ...rest];
}
