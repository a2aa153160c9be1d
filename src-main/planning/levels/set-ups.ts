// The form of a plan's levels while they are worked on. Unlike in the solver, equal lines stay apart.
import type { CutList, Way } from '../../../src-shared/model/cut-list.ts';
import { fromExact } from '../../../src-shared/model/exact.ts';
import type { Level } from '../../../src-shared/model/plan.ts';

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

export function makeSetUp(groups: Group[], repeat: number): SetUp {
  return { groups, repeat, length: groups.reduce((longest, { way }) => Math.max(longest, way.length), 0) };
}

export function lengthOf(setUps: readonly SetUp[]): number {
  return setUps.reduce((total, { length, repeat }) => total + length * repeat, 0);
}

/** How many of each line the set-ups cut. */
export function countCut(list: CutList, setUps: readonly SetUp[]): Float64Array {
  const cut = new Float64Array(list.lines.length);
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

export function toSetUps(list: CutList, levels: readonly Level[]): SetUp[] {
  const lines = new Map(list.lines.map((line) => [line.id, line]));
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

export function toLevels({ lines, kerf, sources: [{ id: stock }] }: CutList, setUps: readonly SetUp[]): Level[] {
  return setUps.map(({ groups, length, repeat }) => ({
    length: fromExact(length - kerf),
    repeat,
    pieces: groups.map(({ way, count }) => ({ id: lines[way.line].id, count, rotated: way.rotated })),
    ...(stock !== undefined && { stock }),
  }));
}
