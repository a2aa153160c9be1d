import { fromExact, toExact } from '../../src-shared/model/exact.ts';
import { orientations, usableWidth } from '../../src-shared/model/fit.ts';
import type { Job } from '../../src-shared/model/job.ts';
import type { Level } from '../../src-shared/model/plan.ts';

/** One way for an order line's piece to lie. Sizes are in millionths of the job's unit, with the kerf. */
export interface Way {
  line: number;
  width: number;
  length: number;
  rotated: boolean;
}

export interface Line {
  least: number;
  most: number;
  ways: Way[];
}

/** What a plan must obey. Unlike in the solver, equal lines stay apart, since their patterns are printed apart. */
export interface Rules {
  lines: Line[];
  capacity: number;
  maxPieces: number;
  exactLevels: boolean;
}

/** Equal pieces side by side. */
export interface Group {
  way: Way;
  count: number;
}

/** A pattern and how often it is cut. */
export interface SetUp {
  groups: Group[];
  length: number;
  repeat: number;
}

export function rulesOf(job: Job): Rules {
  const kerf = toExact(job.kerf);
  return {
    lines: job.pieces.map((piece, line) => ({
      least: piece.quantity,
      most: piece.quantity + piece.extra,
      ways: orientations(job, piece).map(({ across, along, rotated }) => ({
        line,
        width: across + kerf,
        length: along + kerf,
        rotated,
      })),
    })),
    capacity: usableWidth(job) + kerf,
    maxPieces: job.machine.maxPiecesPerLevel ?? Infinity,
    exactLevels: job.machine.exactLevels ?? false,
  };
}

export function makeSetUp(groups: Group[], repeat: number): SetUp {
  return { groups, repeat, length: groups.reduce((longest, { way }) => Math.max(longest, way.length), 0) };
}

export function lengthOf(setUps: readonly SetUp[]): number {
  return setUps.reduce((total, { length, repeat }) => total + length * repeat, 0);
}

/** How many of each line the set-ups cut. */
export function countCut(rules: Rules, setUps: readonly SetUp[]): Float64Array {
  const cut = new Float64Array(rules.lines.length);
  for (const { groups, repeat } of setUps) for (const { way, count } of groups) cut[way.line] += count * repeat;
  return cut;
}

/** Joins set-ups that hold the same pieces, in whatever order. */
export function mergeEqual(setUps: readonly SetUp[]): SetUp[] {
  const merged = new Map<string, SetUp>();
  for (const setUp of setUps) {
    const key = setUp.groups
      .map(({ way, count }) => `${way.line}${way.rotated ? 't' : 'x'}${count}`)
      .sort()
      .join();
    merged.set(key, { ...setUp, repeat: setUp.repeat + (merged.get(key)?.repeat ?? 0) });
  }
  return [...merged.values()];
}

export function toSetUps(job: Job, rules: Rules, levels: readonly Level[]): SetUp[] {
  const lines = new Map(job.pieces.map(({ id }, line) => [id, rules.lines[line]]));
  const setUps = levels.map(({ pieces, repeat }) => {
    const counts = new Map<Way, number>();
    for (const { id, count, rotated } of pieces) {
      const { ways } = lines.get(id)!;
      // A square piece has one way, turned or not.
      const way = ways.find((candidate) => candidate.rotated === rotated) ?? ways[0];
      counts.set(way, count + (counts.get(way) ?? 0));
    }
    return makeSetUp(
      Array.from(counts, ([way, count]) => ({ way, count })),
      repeat,
    );
  });
  return mergeEqual(setUps);
}

export function toLevels(job: Job, setUps: readonly SetUp[]): Level[] {
  return setUps.map(({ groups, length, repeat }) => ({
    length: fromExact(length - toExact(job.kerf)),
    repeat,
    pieces: groups.map(({ way, count }) => ({ id: job.pieces[way.line].id, count, rotated: way.rotated })),
  }));
}
