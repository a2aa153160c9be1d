// A material whose stock may run out, with one more roll to buy. The least of that roll is what the stock lacks.
import { type CutList, fitsSource, type Source } from '../../src-shared/model/cut-list.ts';
import { fromExact } from '../../src-shared/model/exact.ts';
import { type Job, rollSchema } from '../../src-shared/model/job.ts';
import { lengthToBuy, rollCost } from '../../src-shared/model/measure.ts';
import type { Shortfall } from '../../src-shared/model/shortage.ts';
import type { Packing } from '../solver/instance.ts';
import { toLevels } from './packed-plan.ts';
import { reduceByWeights, type Reduction } from './reduction.ts';

/** The widest roll that every line fits, or else the widest offcut, with no end. */
function sourceToBuy({ sources, lines }: CutList): Source {
  const endless = sources
    .map((source) => ({ ...source, room: undefined, length: undefined }))
    .sort((a, b) => b.capacity - a.capacity);
  const servesAll = (source: Source): boolean => lines.every(({ ways }) => ways.some((way) => fitsSource(way, source)));
  return endless.find((source) => !source.roll.offcut && servesAll(source)) ?? endless[0];
}

/** The roll to buy is the last, and the only one that counts. */
export function reduceWithTopUp(list: CutList): Reduction {
  const sources = [...list.sources, sourceToBuy(list)];
  return reduceByWeights({ ...list, sources }, [...list.sources.map(() => 0n), 1n]);
}

export function fromStock({ list }: Reduction, packing: Packing): Packing {
  return packing.filter(({ pattern }) => pattern.roll < list.sources.length - 1);
}

/** A piece is short if any of its panels is. */
function shortPieces(reduction: Reduction, packing: Packing): Shortfall['pieces'] {
  const cut = new Map<string, number>();
  for (const { pieces, repeat } of toLevels(reduction, fromStock(reduction, packing)))
    for (const { id, count } of pieces) cut.set(id, (cut.get(id) ?? 0) + count * repeat);
  const short = new Map<string, number>();
  for (const { id, piece, least } of reduction.list.lines)
    short.set(piece.id, Math.max(short.get(piece.id) ?? 0, least - (cut.get(id) ?? 0)));
  return [...short].flatMap(([id, quantity]) => (quantity > 0 ? { id, quantity } : []));
}

export function shortfallOf(reduction: Reduction, packing: Packing, bound: number): Shortfall {
  const { list, lengthStep, weightedStep } = reduction;
  const { roll: entry, leadTrim } = list.sources.at(-1)!;
  const roll = rollSchema.parse(entry);
  delete roll.partLengths;
  const length = packing
    .filter(({ pattern }) => pattern.roll === list.sources.length - 1)
    .reduce(
      (total, { pattern, repeat }) => total + BigInt(repeat) * BigInt(pattern.length * lengthStep),
      BigInt(leadTrim),
    );
  const cost = rollCost(list.unit, [{ roll, length: lengthToBuy(roll, length) }]);
  return {
    material: list.material,
    proved: bound > 0,
    pieces: shortPieces(reduction, packing),
    buy: { roll, length: fromExact(length), lowerBound: fromExact(BigInt(bound) * weightedStep), cost },
  };
}

/** The job less what is short, on the same table; nothing if no piece is left. */
export function jobWithout(job: Job, lists: readonly CutList[], shortfalls: readonly Shortfall[]): Job | undefined {
  const short = new Map(shortfalls.flatMap(({ pieces }) => pieces.map(({ id, quantity }) => [id, quantity])));
  const pieces = job.pieces
    .map((piece) => ({ ...piece, quantity: piece.quantity - (short.get(piece.id) ?? 0) }))
    .filter(({ quantity }) => quantity > 0);
  const table = Math.max(...lists.map((list) => list.table ?? 0));
  const machine = table > 0 ? { ...job.machine, maxLevelLength: fromExact(table) } : job.machine;
  return pieces.length > 0 ? { ...job, machine, pieces } : undefined;
}
