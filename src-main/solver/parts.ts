import { holds, type Instance, onRolls, type Packing, type Pieces, type Roll, type Run } from './instance.ts';
import { deduct, remainderOf } from './packing.ts';
import { seededRandom } from './random.ts';

/** The pieces of some levels as an instance of their own, and the way there and back. */
export interface Part {
  part: Instance;
  toPart(packing: Packing): Packing;
  toWhole(packing: Packing): Packing;
}

type Numbering = (old: number) => number;

function renumber(packing: Packing, shapeOf: Numbering, rollOf: Numbering): Packing {
  const convert = (pieces: Pieces): Pieces => pieces.map((entry, at) => (at % 2 ? entry : shapeOf(entry)));
  return packing.map(({ pattern: { pieces, length, roll, lanes }, repeat }) => {
    const pattern = { pieces: convert(pieces), length, roll: rollOf(roll) };
    if (!lanes) return { pattern, repeat };
    return { pattern: { ...pattern, lanes: lanes.map((lane) => ({ ...lane, pieces: convert(lane.pieces) })) }, repeat };
  });
}

/** Of the endless rolls, and of the others, a part may use so many that its levels were not on. */
const MOST_OTHER_ROLLS = 6;

/** The choice is seeded by the levels, so that it differs from part to part. */
function chooseRolls(rolls: readonly Roll[], usable: number[], taken: readonly Run[]): number[] {
  const used = new Set(taken.map(({ pattern }) => pattern.roll));
  const seed = taken.reduce((sum, { pattern }) => sum + pattern.length + pattern.pieces[0], 0);
  const random = seededRandom(seed % 1e6);
  const others = usable
    .filter((roll) => !used.has(roll))
    .map((roll) => ({ roll, endless: rolls[roll].length === undefined, key: random() }))
    .sort((a, b) => a.key - b.key);
  for (const kind of [true, false])
    for (const { roll } of others.filter(({ endless }) => endless === kind).slice(0, MOST_OTHER_ROLLS)) used.add(roll);
  return usable.filter((roll) => used.has(roll));
}

/** The part has the pieces of `taken`, and as much of some rolls as the `kept` levels leave. */
export function partOf(whole: Instance, taken: readonly Run[], kept: readonly Run[] = []): Part {
  const demands = whole.demands.map(() => 0);
  for (const { pattern, repeat } of taken) deduct(whole, { pattern, repeat: -repeat }, demands);
  let items = 0;
  const partItem = demands.map((demand) => (demand > 0 ? items++ : -1));
  const wanted = [...whole.shapes.keys()].filter((shape) => demands[whole.shapes[shape].item] > 0);
  const left = kept.length > 0 ? remainderOf(whole, kept).rolls : whole.rolls;
  const usable = [...left.keys()].filter((roll) => wanted.some((shape) => holds(left[roll], whole.shapes[shape])));
  const wholeRolls = usable.length > MOST_OTHER_ROLLS ? chooseRolls(left, usable, taken) : usable;
  const rolls = wholeRolls.map((roll) => left[roll]);
  const wholeShapes = wanted.filter((shape) => rolls.some((roll) => holds(roll, whole.shapes[shape])));
  const partShape = new Map(wholeShapes.map((shape, index) => [shape, index]));
  return {
    part: {
      ...whole,
      ...onRolls(rolls),
      demands: demands.filter((demand) => demand > 0),
      shapes: wholeShapes.map((shape) => ({ ...whole.shapes[shape], item: partItem[whole.shapes[shape].item] })),
    },
    toPart: (packing) =>
      renumber(
        packing,
        (shape) => partShape.get(shape)!,
        (roll) => wholeRolls.indexOf(roll),
      ),
    toWhole: (packing) =>
      renumber(
        packing,
        (shape) => wholeShapes[shape],
        (roll) => wholeRolls[roll],
      ),
  };
}
