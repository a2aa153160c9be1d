import type { CutList, Way } from '../../src-shared/model/cut-list.ts';
import { fromExact, gcd } from '../../src-shared/model/exact.ts';
import { type Level, type LevelPiece, materialPlan, type Plan } from '../../src-shared/model/plan.ts';
import { type Instance, type Packing, packingLength, type Run } from '../solver/instance.ts';
import { countOfItem, entriesOf, takeWanted, toPattern } from '../solver/packing.ts';

interface Line {
  id: string;
  quantity: number;
  ways: Way[];
}

/** One material as whole numbers for the solver, and the way back. */
export interface Reduction {
  list: CutList;
  instance: Instance;
  /** The order lines that each item stands for. */
  lines: Line[][];
  /** The true sizes of each shape. */
  sizes: Way[];
  /** One step of the solver's lengths, in millionths of the job's unit. */
  lengthStep: number;
}

export function reduceList(list: CutList): Reduction {
  const [source] = list.sources;
  const equalLines = new Map<string, Line[]>();
  for (const { id, least, ways: allowed } of list.lines) {
    const ways = allowed.toSorted((a, b) => a.along - b.along);
    if (ways.length === 0) throw new RangeError(`Piece ${id} does not fit the roll or the machine.`);
    const key = ways.map(({ across, along }) => `${across}x${along}`).join();
    if (!equalLines.has(key)) equalLines.set(key, []);
    equalLines.get(key)!.push({ id, quantity: least, ways });
  }
  const lines = [...equalLines.values()];
  const sizes = lines
    .flatMap(([{ ways }], item) => ways.map((way) => ({ ...way, item })))
    .sort((a, b) => a.along - b.along || a.across - b.across || a.item - b.item);
  const widthStep = sizes.reduce((step, { width }) => gcd(width, step), 0);
  const lengthStep = sizes.reduce((step, { length }) => gcd(length, step), 0);
  const capacity = (source.capacity - (source.capacity % widthStep)) / widthStep;
  const instance: Instance = {
    capacity,
    demands: lines.map((equal) => equal.reduce((total, line) => total + line.quantity, 0)),
    shapes: sizes.map(({ item, width, length }) => ({ item, width: width / widthStep, length: length / lengthStep })),
    maxPieces: Math.min(source.maxLanes, capacity),
    exactLevels: list.exactLevels,
  };
  return { list, instance, lines, sizes, lengthStep };
}

/** Hands each run's pieces to the order lines in turn. A run is split only where a line runs out. */
function toLevels({ list, instance, lines, sizes }: Reduction, packing: Packing): Level[] {
  const queues = lines.map((equal) => equal.map((line) => ({ ...line })).reverse());
  const [{ id: stock }] = list.sources;
  const levels: Level[] = [];
  for (const run of [...packing].sort((a, b) => b.pattern[0] - a.pattern[0])) {
    const entries = entriesOf(run.pattern).map(([shape, count]) => ({
      shape,
      count,
      item: instance.shapes[shape].item,
    }));
    for (let left = run.repeat; left > 0;) {
      const whole = entries.map(({ item }) => queues[item].at(-1)!.quantity / countOfItem(instance, run.pattern, item));
      const repeat = Math.max(1, Math.floor(Math.min(left, ...whole)));
      const pieces: LevelPiece[] = [];
      for (const { shape, count, item } of entries) {
        for (let places = count; places > 0;) {
          const line = queues[item].at(-1)!;
          const taken = Math.min(places, line.quantity);
          const { rotated } = line.ways.find((way) => way.along === sizes[shape].along)!;
          pieces.push({ id: line.id, count: taken, rotated });
          places -= taken;
          line.quantity -= taken * repeat;
          if (line.quantity === 0) queues[item].pop();
        }
      }
      levels.push({
        length: fromExact(sizes[run.pattern[0]].along),
        repeat,
        pieces,
        ...(stock !== undefined && { stock }),
      });
      left -= repeat;
    }
  }
  return levels;
}

export function toPlan(reduction: Reduction, packing: Packing, bound: number): Plan {
  const { list, instance, lengthStep } = reduction;
  // Past 2^53 steps the solver's sums are rounded, so its bound is given a margin and proves nothing to the step.
  const safeBound = Number.isSafeInteger(packingLength(instance, packing)) ? bound : Math.floor(bound * (1 - 1e-9));
  const lowerBound = fromExact(BigInt(safeBound) * BigInt(lengthStep) + BigInt(list.sources[0].leadTrim));
  return materialPlan(list, toLevels(reduction, packing), { lowerBound: list.sources.length > 1 ? 0 : lowerBound });
}

/** The levels of a sound plan as a packing, less any over-run. */
export function toPacking({ instance, lines, sizes }: Reduction, plan: Plan): Packing {
  const shapesOfItem = lines.map((): number[] => []);
  instance.shapes.forEach(({ item }, shape) => shapesOfItem[item].push(shape));
  const byId = new Map(lines.flatMap((equal, item) => equal.map((line) => [line.id, { line, item }] as const)));
  const toEntry = ({ id, count, rotated }: LevelPiece): [number, number] => {
    const { line, item } = byId.get(id)!;
    const { along } = line.ways.find((way) => way.rotated === rotated) ?? line.ways[0];
    return [shapesOfItem[item].find((shape) => sizes[shape].along === along)!, count];
  };
  const runs = plan.levels.map((level): Run => ({
    pattern: toPattern(level.pieces.map(toEntry)),
    repeat: level.repeat,
  }));
  return takeWanted(instance, runs, [...instance.demands]);
}
