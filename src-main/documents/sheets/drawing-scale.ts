import { clamp } from '../../../src-shared/layout/clamp.ts';
import type { PatternLayout } from '../../../src-shared/layout/pattern.ts';

/** The room for a drawing, in points. It takes the `stretched` measures only to keep long levels to scale. */
export interface DrawingRoom {
  widest: number;
  narrowest: number;
  tallest: number;
  stretched: { narrowest: number; tallest: number };
}

/** Points for each unit of the job. */
export interface Scale {
  across: number;
  along: number;
}

/** What all the drawings of a material share. */
export interface SharedScale {
  across: number;
  tallest: number;
}

/** Shorter levels are drawn longer than they are, so that a line of type fits on their pieces. */
const LEAST_HEIGHT = 13;

export function widestRoll(patterns: readonly PatternLayout[]): number {
  return patterns.reduce((most, { roll }) => Math.max(most, roll.width), 0);
}

/** The one scale across the roll for all these patterns: as large as lets the longest level fit. */
export function sharedScale(patterns: readonly PatternLayout[], room: DrawingRoom): SharedScale {
  const longest = patterns.reduce((most, { length }) => Math.max(most, length), 0);
  const width = widestRoll(patterns);
  const usual = clamp(room.tallest / longest, room.narrowest / width, room.widest / width);
  const across = Math.min(usual, room.stretched.tallest / longest);
  return across * width >= room.stretched.narrowest
    ? { across, tallest: Infinity }
    : { across: usual, tallest: room.stretched.tallest };
}

/** The length keeps that scale, unless the level would be too short to read, or too tall. */
export function levelScale({ length }: PatternLayout, { across, tallest }: SharedScale): Scale {
  return { across, along: clamp(across, LEAST_HEIGHT / length, tallest / length) };
}
