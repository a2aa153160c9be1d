// The form of one source's levels while they are worked on. Unlike in the solver, equal lines stay apart.
import type { CutList, Way } from '../../../src-shared/model/cut-list.ts';
import { fromExact } from '../../../src-shared/model/exact.ts';
import { lanesOf as statedLanes, type Level, type LevelPiece } from '../../../src-shared/model/plan.ts';

/** Equal pieces. */
export interface Group {
  way: Way;
  count: number;
}

/** `count` equal lanes side by side, each with these pieces end to end. */
export interface Lane {
  groups: Group[];
  width: number;
  length: number;
  count: number;
}

/** A pattern and how often it is cut. */
export interface SetUp {
  /** All that one level yields. */
  groups: Group[];
  /** Only where a lane holds several pieces. */
  lanes?: Lane[];
  length: number;
  repeat: number;
}

function joinGroups(groups: readonly Group[]): Group[] {
  if (groups.length === 1) return groups.filter(({ count }) => count > 0);
  const counts = new Map<Way, number>();
  for (const { way, count } of groups) if (count > 0) counts.set(way, count + (counts.get(way) ?? 0));
  return Array.from(counts, ([way, count]) => ({ way, count }));
}

const groupKey = ({ way, count }: Group): string => `${way.line}${way.rotated ? 't' : 'x'}${count}`;

/** The widest pieces come first, so that those which need a trim along their side lie together. */
export function makeLane(pieces: readonly Group[], count: number): Lane {
  const groups = joinGroups(pieces).sort(
    ({ way: a }, { way: b }) => b.width - a.width || b.length - a.length || a.line - b.line,
  );
  const length = groups.reduce((total, group) => total + group.count * group.way.length, 0);
  return { groups, count, length, width: groups[0]?.way.width ?? 0 };
}

function joinLanes(lanes: readonly Lane[]): Lane[] {
  const joined = new Map<string, Lane>();
  for (const lane of lanes) {
    const key = lane.groups.map(groupKey).join();
    joined.set(key, { ...lane, count: lane.count + (joined.get(key)?.count ?? 0) });
  }
  return [...joined.values()];
}

/** The lanes keep their order. Equal ones are joined, and empty ones left out. */
export function makeSetUp(given: readonly Lane[], repeat: number): SetUp {
  const lanes = given.filter(({ groups }) => groups.length > 0);
  const pieces: Group[] = [];
  for (const lane of lanes) for (const { way, count } of lane.groups) pieces.push({ way, count: count * lane.count });
  const length = lanes.reduce((longest, lane) => Math.max(longest, lane.length), 0);
  const setUp = { groups: joinGroups(pieces), length, repeat };
  const isStacked = lanes.some(({ groups }) => groups.length > 1 || groups[0].count > 1);
  return isStacked ? { ...setUp, lanes: joinLanes(lanes) } : setUp;
}

export function lanesOf({ lanes, groups }: SetUp): Lane[] {
  return (
    lanes ??
    groups.map(({ way, count }) => ({ groups: [{ way, count: 1 }], count, width: way.width, length: way.length }))
  );
}

export function lengthOf(setUps: readonly SetUp[]): number {
  return setUps.reduce((total, { length, repeat }) => total + length * repeat, 0);
}

/** `lengthOf` adds numbers, which are rounded on a plan of thousands of kilometres. */
export function exactLengthOf(setUps: readonly SetUp[]): bigint {
  return setUps.reduce((total, { length, repeat }) => total + BigInt(length) * BigInt(repeat), 0n);
}

export function countStacked(setUps: readonly SetUp[]): number {
  return setUps.reduce((total, { lanes }) => total + (lanes ? 1 : 0), 0);
}

/** How many of each line the set-ups cut. */
export function countCut(list: CutList, setUps: readonly SetUp[]): Float64Array {
  const cut = new Float64Array(list.lines.length);
  for (const { groups, repeat } of setUps) for (const { way, count } of groups) cut[way.line] += count * repeat;
  return cut;
}

/** Joins set-ups that yield the same pieces, in whatever order and lanes. The shorter or plainer one serves for both. */
export function mergeEqual(setUps: readonly SetUp[]): SetUp[] {
  const merged = new Map<string, SetUp>();
  for (const setUp of setUps) {
    const key = setUp.groups.map(groupKey).sort().join();
    const known = merged.get(key);
    const keepsKnown = known && (known.length - setUp.length || countStacked([known]) - countStacked([setUp])) < 0;
    merged.set(key, { ...(keepsKnown ? known : setUp), repeat: setUp.repeat + (known?.repeat ?? 0) });
  }
  return [...merged.values()];
}

export function toSetUps(list: CutList, levels: readonly Level[]): SetUp[] {
  const lines = new Map(list.lines.map((line) => [line.id, line]));
  const toGroup = ({ id, count, rotated }: LevelPiece): Group => {
    const { ways } = lines.get(id)!;
    // A square piece has one way, turned or not.
    return { way: ways.find((way) => way.rotated === rotated) ?? ways[0], count };
  };
  const lanesIn = (level: Level): Lane[] =>
    statedLanes(level).map(({ pieces, count }) => makeLane(pieces.map(toGroup), count));
  return mergeEqual(levels.map((level) => makeSetUp(lanesIn(level), level.repeat)));
}

export function toLevels({ lines, kerf, sources: [{ id: stock }] }: CutList, setUps: readonly SetUp[]): Level[] {
  const toPieces = (groups: readonly Group[]): LevelPiece[] =>
    groups.map(({ way, count }) => ({ id: lines[way.line].id, count, rotated: way.rotated }));
  return setUps.map(({ groups, lanes, length, repeat }) => ({
    length: fromExact(length - kerf),
    repeat,
    pieces: toPieces(groups),
    ...(lanes && { lanes: lanes.map((lane) => ({ count: lane.count, pieces: toPieces(lane.groups) })) }),
    ...(stock !== undefined && { stock }),
  }));
}
