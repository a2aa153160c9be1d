// Lays a plan's rolls and offcuts out in one row, each by itself. Sizes are in the job's unit.
import { loadsOf, type Load } from '../../../../src-shared/layout/loads.ts';
import type { PatternLayout } from '../../../../src-shared/layout/pattern.ts';
import type { Solution } from '../../../../src-shared/model/solution.ts';

/** Some levels of one pattern. */
export interface Run {
  pattern: PatternLayout;
  repeat: number;
  start: number;
  end: number;
}

/** One roll, or several that are cut alike. Places are along the whole row. */
export interface Strip {
  load: Load;
  width: number;
  start: number;
  /** Where the cutting ends, where the drawn roll does, and where the next strip starts. */
  cutTo: number;
  end: number;
  next: number;
  /** Less of its end is drawn than there is. */
  isBrokenOff: boolean;
  runs: Run[];
}

export interface Row {
  strips: Strip[];
  length: number;
  width: number;
}

/** With more rolls than this, those that are cut alike are drawn once. */
const MOST_ROLLS_DRAWN = 12;
/** In widths of the widest roll. A strip has at least room for its name, and a long end is drawn only in part. */
const GAP = 0.2;
const LEAST_ROOM = 1.3;
const LONGEST_END = 1.5;

function eachByItself(load: Load): Load[] {
  return Array.from({ length: load.repeat }, (_, index) => {
    const number = load.first + index;
    return { ...load, repeat: 1, number, first: number, last: number };
  });
}

export function rowOf(solution: Solution, patterns: readonly PatternLayout[]): Row {
  const all = loadsOf(solution);
  const loads = all.at(-1)!.last > MOST_ROLLS_DRAWN ? all : all.flatMap(eachByItself);
  const widest = loads.reduce((most, { source }) => Math.max(most, source.roll.width), 0);
  let next = 0;
  const strips = loads.map((load): Strip => {
    const { width, leadTrim } = load.source.roll;
    const start = next;
    let cutTo = start + leadTrim;
    const runs = load.runs.map(({ level, repeat }) => {
      const pattern = patterns[level];
      return { pattern, repeat, start: cutTo, end: (cutTo += repeat * pattern.pitch) };
    });
    const { left = 0, used } = load;
    const isBrokenOff = left > Math.max(LONGEST_END * widest, used);
    const end = cutTo + (isBrokenOff ? LONGEST_END * widest : left);
    next = Math.max(end, start + LEAST_ROOM * widest) + GAP * widest;
    return { load, width, start, cutTo, end, next, isBrokenOff, runs };
  });
  return { strips, width: widest, length: strips.length > 1 ? next - GAP * widest : strips[0].end };
}

export function stripAt({ strips }: Row, along: number): Strip | undefined {
  return strips.find(({ start, next }) => start <= along && along < next);
}

/** Where the first level of a pattern is. */
export function startOf({ strips }: Row, index: number): number {
  const strip = strips.find(({ runs }) => runs.some(({ pattern }) => pattern.index === index))!;
  const place = strip.runs.findIndex(({ pattern }) => pattern.index === index);
  return place === 0 ? strip.start : strip.runs[place].start;
}
