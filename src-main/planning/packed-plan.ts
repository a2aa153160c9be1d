// Between the solver's packings and a material's plans.
import { fromExact } from '../../src-shared/model/exact.ts';
import { aimValue } from '../../src-shared/model/measure.ts';
import { type Lane, type Level, type LevelPiece, materialPlan, type Plan } from '../../src-shared/model/plan.ts';
import { leastUnweightedLength } from '../solver/area-bound.ts';
import { type Packing, packingLength, type Pattern, type Pieces, type Run } from '../solver/instance.ts';
import { takeWanted } from '../solver/packing.ts';
import { countOfItem, entriesOf, lanesOf, levelOf, levelOfLanes, toPieces } from '../solver/pattern.ts';
import type { Line, Reduction } from './reduction.ts';

/** Hands the pieces of each item to its order lines in turn. */
class Dealer {
  private readonly reduction: Reduction;
  private readonly queues: Line[][];

  constructor(reduction: Reduction) {
    this.reduction = reduction;
    this.queues = reduction.lines.map((equal) => equal.map((line) => ({ ...line })).reverse());
  }

  /** How often, up to `most`, the pieces can be dealt alike before a line runs out; once at least. */
  alike(pieces: Pieces, most: number): number {
    const { instance } = this.reduction;
    const times = entriesOf(pieces).map(([shape]) => {
      const { item } = instance.shapes[shape];
      return this.queues[item].at(-1)!.quantity / countOfItem(instance, pieces, item);
    });
    return Math.max(1, Math.floor(Math.min(most, ...times)));
  }

  deal(pieces: Pieces, times: number): LevelPiece[] {
    const { instance, sizes } = this.reduction;
    const dealt: LevelPiece[] = [];
    for (const [shape, count] of entriesOf(pieces)) {
      const queue = this.queues[instance.shapes[shape].item];
      for (let places = count; places > 0;) {
        const line = queue.at(-1)!;
        const taken = Math.min(places, line.quantity);
        const { rotated } = line.ways.find((way) => way.along === sizes[shape].along)!;
        dealt.push({ id: line.id, count: taken, rotated });
        places -= taken;
        line.quantity -= taken * times;
        if (line.quantity === 0) queue.pop();
      }
    }
    return dealt;
  }

  content(pattern: Pattern, repeat: number): Pick<Level, 'pieces' | 'lanes'> {
    const packed = lanesOf(this.reduction.instance, pattern);
    if (packed.every(({ pieces }) => pieces.length === 2 && pieces[1] === 1))
      return { pieces: this.deal(pattern.pieces, repeat) };
    const lanes: Lane[] = [];
    for (const lane of packed) {
      for (let left = lane.count; left > 0; left -= lanes.at(-1)!.count) {
        const count = this.alike(lane.pieces, left);
        lanes.push({ count, pieces: this.deal(lane.pieces, count * repeat) });
      }
    }
    const pieces = new Map<string, LevelPiece>();
    for (const lane of lanes) {
      for (const piece of lane.pieces) {
        const key = `${piece.rotated} ${piece.id}`;
        pieces.set(key, { ...piece, count: (pieces.get(key)?.count ?? 0) + lane.count * piece.count });
      }
    }
    return { pieces: [...pieces.values()], lanes };
  }
}

const byRollAndLength = ({ pattern: a }: Run, { pattern: b }: Run): number =>
  a.roll - b.roll || b.length - a.length || b.pieces[0] - a.pieces[0];

/** A run is split only where a line runs out. */
export function toLevels(reduction: Reduction, packing: Packing): Level[] {
  const { list, lengthStep } = reduction;
  const dealer = new Dealer(reduction);
  const levels: Level[] = [];
  for (const { pattern, repeat: all } of packing.toSorted(byRollAndLength)) {
    const length = fromExact(pattern.length * lengthStep - list.kerf);
    const { id: stock } = list.sources[pattern.roll];
    for (let left = all; left > 0; left -= levels.at(-1)!.repeat) {
      const repeat = dealer.alike(pattern.pieces, left);
      levels.push({ length, repeat, ...dealer.content(pattern, repeat), ...(stock !== undefined && { stock }) });
    }
  }
  return levels;
}

export function toPlan(reduction: Reduction, packing: Packing, bound: number): Plan {
  const { list, instance, lengthStep, weightedStep } = reduction;
  // Past 2^53 steps the solver's sums are rounded, so its bound is given a margin and proves nothing to the step.
  const safeBound = Number.isSafeInteger(packingLength(instance, packing)) ? bound : Math.floor(bound * (1 - 1e-9));
  const leadTrim = BigInt(Math.min(...list.sources.map((source) => source.leadTrim)));
  const inUnit = (steps: number): number => fromExact(BigInt(steps) * BigInt(lengthStep) + leadTrim);
  const levels = toLevels(reduction, packing);
  if (list.sources.length === 1) return materialPlan(list, levels, { lowerBound: inUnit(safeBound) });
  return materialPlan(list, levels, {
    lowerBound: inUnit(leastUnweightedLength(instance)),
    objective: { lowerBound: aimValue(list, BigInt(safeBound) * weightedStep) },
  });
}

/** Sound levels as a packing, less any pieces that the list does not ask for. */
export function toPacking({ list, instance, lines, sizes }: Reduction, { levels }: Pick<Plan, 'levels'>): Packing {
  const shapesOfItem = lines.map((): number[] => []);
  instance.shapes.forEach(({ item }, shape) => shapesOfItem[item].push(shape));
  const byId = new Map(lines.flatMap((equal, item) => equal.map((line) => [line.id, { line, item }] as const)));
  const rollOf = new Map(list.sources.map(({ id }, roll) => [id, roll]));
  const toEntry = ({ id, count, rotated }: LevelPiece): [number, number] => {
    const { line, item } = byId.get(id)!;
    const { along } = line.ways.find((way) => way.rotated === rotated) ?? line.ways[0];
    return [shapesOfItem[item].find((shape) => sizes[shape].along === along)!, count];
  };
  const piecesOf = (pieces: LevelPiece[]): Pieces => toPieces(pieces.filter(({ id }) => byId.has(id)).map(toEntry));
  const runs = levels.flatMap(({ pieces: stated, lanes = [], stock, repeat }): Run[] => {
    const [roll, pieces] = [rollOf.get(stock)!, piecesOf(stated)];
    if (pieces.length === 0) return [];
    const packed = lanes.map((lane) => ({ count: lane.count, pieces: piecesOf(lane.pieces) }));
    const held = packed.filter((lane) => lane.pieces.length > 0);
    return [
      { pattern: held.length > 0 ? levelOfLanes(instance, held, roll) : levelOf(instance, pieces, roll), repeat },
    ];
  });
  return takeWanted(instance, runs, [...instance.demands]);
}
