import type { Instance, Packing } from '../instance.ts';
import { isSound } from '../packing.ts';
import { toPattern } from '../pattern.ts';
import { Mip, type MipSolver, type Row } from './mip.ts';

/** The model has a variable for each pair of pieces. A piece that may turn counts twice. */
export const COMPACT_PIECE_LIMIT = 500;

/** Ten times the share of the best length within which GLPK and HiGHS give up on a node. */
const TOLERANCE = 1e-6;

export function compactPieces({ shapes, demands }: Instance): number {
  return shapes.reduce((total, { item }) => total + demands[item], 0);
}

/** A variable: the piece lies as `shape` in the level that `opener` opened. */
interface Placement {
  opener: number;
  shape: number;
}

/**
 * The model of Lodi, Martello and Vigo: in order of falling length, each piece opens a level or joins one that
 * an earlier piece opened. A piece that may turn is listed once for each way, and placed once.
 */
function compactModel(instance: Instance): { mip: Mip; placements: Placement[] } {
  const { shapes, demands, capacity, maxPieces, exactLevels } = instance;
  const placedOnce = demands.map((demand) => Array.from({ length: demand }, (): Row['terms'] => []));
  const pieces = shapes.flatMap(({ item }, shape) => placedOnce[item].map((once) => ({ shape, once }))).reverse();
  const mip = new Mip();
  const placements: Placement[] = [];

  pieces.forEach((first, opener) => {
    const place = ({ shape, once }: typeof first, cost: number): number => {
      once.push([placements.push({ opener, shape }) - 1, 1]);
      return mip.addVariable(cost, 1);
    };
    const level = shapes[first.shape];
    const opens = place(first, level.length);
    const widths: Row['terms'] = [];
    for (const later of pieces.slice(opener + 1)) {
      const { width, length } = shapes[later.shape];
      const fits = level.width + width <= capacity && !(exactLevels && length < level.length);
      if (fits && later.once !== first.once) widths.push([place(later, 0), width]);
    }
    if (widths.length > 0) mip.addRow(-Infinity, [[opens, level.width - capacity], ...widths], 0);
    if (widths.length >= maxPieces && maxPieces < capacity)
      mip.addRow(-Infinity, [[opens, 1 - maxPieces], ...widths.map(([joins]): [number, number] => [joins, 1])], 0);
  });
  for (const once of placedOnce.flat()) mip.addRow(1, once, 1);
  return { mip, placements };
}

/** The library's best packing, if it has one that is sound, and the length that it says none can beat. */
export function solveCompact(
  instance: Instance,
  solveMip: MipSolver,
  seconds: number,
): { packing?: Packing; bound: number } {
  const started = performance.now();
  const { mip, placements } = compactModel(instance);
  const { values = [], bound } = solveMip(mip, seconds - (performance.now() - started) / 1000);
  const levels = new Map<number, [number, number][]>();
  placements.forEach(({ opener, shape }, variable) => {
    if (values[variable] === 1) levels.set(opener, [...(levels.get(opener) ?? []), [shape, 1]]);
  });
  const packing = Array.from(levels.values(), (entries) => ({ pattern: toPattern(instance, entries), repeat: 1 }));
  // On a fine grid, a value that is whole within the library's tolerance can overfill a level.
  const sound = isSound(instance, packing);
  return { packing: sound ? packing : undefined, bound: Math.max(0, Math.ceil(bound * (1 - TOLERANCE))) };
}
