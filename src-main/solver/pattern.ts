import { copiesPerLane, type Instance, type Lane, longestLevel, type Pattern, type Pieces } from './instance.ts';

type Entries = Iterable<readonly [shape: number, count: number]>;

/** From entries in any order, adding up those of one shape. */
export function toPieces(entries: Entries): Pieces {
  const pieces: number[] = [];
  for (const [shape, count] of [...entries].sort((a, b) => b[0] - a[0])) {
    if (count === 0) continue;
    if (pieces.at(-2) === shape) pieces[pieces.length - 1] += count;
    else pieces.push(shape, count);
  }
  return pieces;
}

export function entriesOf(pieces: Pieces): [number, number][] {
  const entries: [number, number][] = [];
  for (let at = 0; at < pieces.length; at += 2) entries.push([pieces[at], pieces[at + 1]]);
  return entries;
}

export function countOfItem({ shapes }: Instance, pieces: Pieces, item: number): number {
  let count = 0;
  for (let at = 0; at < pieces.length; at += 2) if (shapes[pieces[at]].item === item) count += pieces[at + 1];
  return count;
}

/** Whether the pieces fit across a level that is no shorter than any of them, with no lane of two shapes. */
function fitAcross(instance: Instance, pieces: Pieces, roll: number, length: number): boolean {
  let { capacity: room, maxPieces: knives } = instance.rolls[roll];
  for (let at = 0; at < pieces.length; at += 2) {
    const shape = instance.shapes[pieces[at]];
    const lanes = Math.ceil(pieces[at + 1] / copiesPerLane(instance, shape, length));
    room -= lanes * shape.width;
    knives -= lanes;
  }
  return room >= 0 && knives >= 0;
}

/** The shortest level that holds the pieces with no lane of two shapes. They must fit in some level of the roll. */
export function levelOf(instance: Instance, pieces: Pieces, roll = 0): Pattern {
  let { length } = instance.shapes[pieces[0]];
  if (instance.stacking === 'none' || fitAcross(instance, pieces, roll, length)) return { pieces, length, roll };
  for (let enough = instance.rolls[roll].table; length < enough;) {
    const middle = length + Math.floor((enough - length) / 2);
    if (fitAcross(instance, pieces, roll, middle)) enough = middle;
    else length = middle + 1;
  }
  return { pieces, length, roll };
}

export function toPattern(instance: Instance, entries: Entries, roll = 0): Pattern {
  return levelOf(instance, toPieces(entries), roll);
}

export function laneLength({ shapes }: Instance, { pieces }: Lane): number {
  return entriesOf(pieces).reduce((total, [shape, count]) => total + count * shapes[shape].length, 0);
}

export function laneWidth({ shapes }: Instance, { pieces }: Lane): number {
  return entriesOf(pieces).reduce((most, [shape]) => Math.max(most, shapes[shape].width), 0);
}

function piecesOf(lanes: readonly Lane[]): Pieces {
  return toPieces(
    lanes.flatMap((lane) => entriesOf(lane.pieces).map(([shape, count]) => [shape, count * lane.count] as const)),
  );
}

export function levelOfLanes(instance: Instance, lanes: readonly Lane[], roll: number): Pattern {
  const pieces = piecesOf(lanes);
  if (lanes.every((lane) => lane.pieces.length === 2)) return levelOf(instance, pieces, roll);
  return { pieces, length: Math.max(...lanes.map((lane) => laneLength(instance, lane))), roll, lanes };
}

/** Unless the pattern says otherwise, each shape fills whole lanes, and then one short lane. */
export function lanesOf(instance: Instance, { pieces, length, lanes }: Pattern): readonly Lane[] {
  if (lanes) return lanes;
  return entriesOf(pieces).flatMap(([shape, copies]) => {
    const perLane = copiesPerLane(instance, instance.shapes[shape], length);
    const full = { pieces: [shape, perLane], count: Math.floor(copies / perLane) };
    return [full, { pieces: [shape, copies % perLane], count: 1 }].filter((lane) => lane.count * lane.pieces[1] > 0);
  });
}

function clipLanes(lanes: readonly Lane[], kept: Pieces): Lane[] {
  const left = new Map(entriesOf(kept));
  const clipped: Lane[] = [];
  for (const lane of lanes) {
    for (let lanesLeft = lane.count; lanesLeft > 0;) {
      const entries = entriesOf(lane.pieces)
        .map(([shape, count]) => [shape, Math.min(count, left.get(shape) ?? 0)])
        .filter(([, count]) => count > 0);
      if (entries.length === 0) break;
      const count = Math.min(lanesLeft, ...entries.map(([shape, copies]) => Math.floor(left.get(shape)! / copies)));
      for (const [shape, copies] of entries) left.set(shape, left.get(shape)! - count * copies);
      clipped.push({ pieces: entries.flat(), count });
      lanesLeft -= count;
    }
  }
  return clipped;
}

/** The part of a pattern that is still wanted, if any is, and no longer than that needs. */
export function clip(instance: Instance, pattern: Pattern, wanted: ArrayLike<number>): Pattern | undefined {
  const { pieces, roll, lanes } = pattern;
  const kept: number[] = [];
  for (let at = 0; at < pieces.length; at += 2) {
    const { item } = instance.shapes[pieces[at]];
    const count = Math.min(pieces[at + 1], wanted[item] - countOfItem(instance, kept, item));
    if (count > 0) kept.push(pieces[at], count);
  }
  if (kept.length === 0) return undefined;
  return lanes ? levelOfLanes(instance, clipLanes(lanes, kept), roll) : levelOf(instance, kept, roll);
}

export function fits(instance: Instance, pattern: Pattern): boolean {
  const { shapes, rolls, exactLevels, stacking } = instance;
  const { pieces, length, roll, lanes } = pattern;
  if (pieces.length === 0 || length > longestLevel(rolls[roll])) return false;
  for (let at = 0; at < pieces.length; at += 2) {
    if ((at > 0 && pieces[at] >= pieces[at - 2]) || pieces[at + 1] < 1) return false;
    if (exactLevels && shapes[pieces[at]].length !== length) return false;
  }
  if (!lanes) return length === levelOf(instance, pieces, roll).length && fitAcross(instance, pieces, roll, length);
  const across = (size: (lane: Lane) => number): number =>
    lanes.reduce((sum, lane) => sum + lane.count * size(lane), 0);
  return (
    stacking === 'mixed' &&
    piecesOf(lanes).join() === pieces.join() &&
    Math.max(...lanes.map((lane) => laneLength(instance, lane))) === length &&
    across((lane) => laneWidth(instance, lane)) <= rolls[roll].capacity &&
    across(() => 1) <= rolls[roll].maxPieces
  );
}
