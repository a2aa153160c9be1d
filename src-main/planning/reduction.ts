import type { CutList, Way } from '../../src-shared/model/cut-list.ts';
import { gcd } from '../../src-shared/model/exact.ts';
import { aimWeights } from '../../src-shared/model/measure.ts';
import { type Instance, onRolls, type Roll } from '../solver/instance.ts';

export interface Line {
  id: string;
  quantity: number;
  ways: Way[];
}

/** One material as whole numbers for the solver. Its rolls are the list's sources, in their order. */
export interface Reduction {
  list: CutList;
  instance: Instance;
  /** The order lines that each item stands for. */
  lines: Line[][];
  /** The true sizes of each shape. */
  sizes: Way[];
  /** One step of the solver's lengths, in millionths of the job's unit. */
  lengthStep: number;
  /** With a choice of rolls, one step of the solver's weighted lengths, in the terms of the weights. */
  weightedStep: bigint;
}

/** Weighted lengths are kept below this, so that the solver's sums are exact. */
const MOST_WEIGHTED = 2n ** 52n;

function bigGcd(a: bigint, b: bigint): bigint {
  return b === 0n ? a : bigGcd(b, a % b);
}

function divideDown(size: number, step: number): number {
  return Math.max(0, (size - (size % step)) / step);
}

/** Lines of equal pieces are one item, unless they could be stacked and a lane may hold only one line. */
function itemsOf({ lines, stacking, table = Infinity, kerf }: CutList): Line[][] {
  const items = new Map<string, Line[]>();
  for (const { id, least, ways: allowed } of lines) {
    const ways = allowed.toSorted((a, b) => a.along - b.along);
    if (ways.length === 0) throw new RangeError(`Piece ${id} does not fit the roll or the machine.`);
    const staysApart = stacking === 'same' && 2 * ways[0].length <= table + kerf;
    const key = staysApart ? `line ${id}` : ways.map(({ across, along }) => `${across}x${along}`).join();
    if (!items.has(key)) items.set(key, []);
    items.get(key)!.push({ id, quantity: least, ways });
  }
  return [...items.values()];
}

/**
 * The least whole numbers in the proportions of what a step of each source, and its lead trim, add to the aim. Where
 * even those are too large they are rounded down, so that a bound stays true.
 */
function ratesOf({ sources, lines }: CutList, weights: bigint[], lengthStep: number): [bigint, number[][]] {
  const exact = sources.map(({ leadTrim }, at) => [lengthStep, leadTrim].map((size) => weights[at] * BigInt(size)));
  const endToEnd = lines.reduce(
    (total, { least, ways }) => total + BigInt(least) * BigInt(Math.max(...ways.map(({ length }) => length))),
    sources.reduce((total, { leadTrim }) => total + BigInt(leadTrim), 0n),
  );
  const most = endToEnd * weights.reduce((a, b) => (a > b ? a : b));
  const common = exact.flat().reduce(bigGcd) || 1n;
  const step = common * (1n + most / common / MOST_WEIGHTED);
  return [step, exact.map((pair) => pair.map((weighted) => Number(weighted / step)))];
}

export function reduceList(list: CutList): Reduction {
  return reduceByWeights(list, aimWeights(list));
}

/** `weights` says what a millionth of each source counts. */
export function reduceByWeights(list: CutList, weights: bigint[]): Reduction {
  const { sources, kerf, table = Infinity, stacking, exactLevels } = list;
  const lines = itemsOf(list);
  const sizes = lines
    .flatMap(([{ ways }], item) => ways.map((way) => ({ ...way, item })))
    .sort((a, b) => a.along - b.along || a.across - b.across || a.item - b.item);
  const widthStep = sizes.reduce((step, { width }) => gcd(width, step), 0);
  const lengthStep = sizes.reduce((step, { length }) => gcd(length, step), 0);
  const longest = stacking === 'none' ? sizes.at(-1)!.length : table + kerf;
  // The lead trim of a single roll is the same in every plan, and is added afterwards.
  const [weightedStep, rates] = sources.length > 1 ? ratesOf(list, weights, lengthStep) : [0n, [[1, 0]]];
  const rolls = sources.map(({ capacity: width, maxLanes, room = Infinity, length, leadTrim }, at): Roll => {
    const capacity = divideDown(width, widthStep);
    return {
      capacity,
      maxPieces: Math.min(maxLanes, capacity),
      table: divideDown(Math.min(longest, room + kerf), lengthStep),
      ...(length !== undefined && { length: divideDown(length - leadTrim, lengthStep) }),
      rate: rates[at][0],
      opening: rates[at][1],
    };
  });
  const instance: Instance = {
    ...onRolls(rolls),
    demands: lines.map((equal) => equal.reduce((total, line) => total + line.quantity, 0)),
    shapes: sizes.map(({ item, width, length }) => ({ item, width: width / widthStep, length: length / lengthStep })),
    exactLevels,
    stacking,
  };
  return { list, instance, lines, sizes, lengthStep, weightedStep };
}
