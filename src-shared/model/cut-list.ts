// What is cut, and from what. The one place that turns a job as typed into exact sizes, and says what fits.
import { toExact } from './exact.ts';
import type { Job, Piece } from './job.ts';

/** One way for a line's piece to lie. Every size of a cut list is in whole millionths of the job's unit. */
export interface Way {
  /** Its line's place in the list. */
  line: number;
  rotated: boolean;
  /** The size that is cut. */
  across: number;
  along: number;
  /** What it takes of the roll: the size and one kerf. */
  width: number;
  length: number;
}

export interface CutLine {
  id: string;
  piece: Piece;
  least: number;
  most: number;
  /** The distinct ways in which it may lie and fits. */
  ways: Way[];
}

/** It travels to the solver's process as JSON, so a limit that does not apply is left out, and is not Infinity. */
export interface CutList {
  lines: CutLine[];
  kerf: number;
  leadTrim: number;
  /** The width that a level's ways share: the usable width, and the kerf that the last piece does not need. */
  capacity: number;
  /** The longest level that the machine's table holds, and the longest that some roll does. */
  table?: number;
  room?: number;
  maxPieces: number;
  exactLevels: boolean;
}

export type Obstacle = 'tooWide' | 'tooLong' | 'longerThanRoll';

/** What keeps a piece that lies this way from being cut, if anything does, with the limit that it passes. */
export function obstacleTo({ across, along }: Way, list: CutList): { obstacle: Obstacle; limit: number } | undefined {
  const { table = Infinity, room = Infinity } = list;
  if (across > usableWidth(list)) return { obstacle: 'tooWide', limit: usableWidth(list) };
  if (along > room && room < table) return { obstacle: 'longerThanRoll', limit: room };
  return along > table ? { obstacle: 'tooLong', limit: table } : undefined;
}

/** How the line's piece would lie, whether or not it may. */
export function wayOf({ lines, kerf }: CutList, line: number, rotated: boolean): Way {
  const { width, length } = lines[line].piece;
  const [across, along] = (rotated ? [length, width] : [width, length]).map(toExact);
  return { line, rotated, across, along, width: across + kerf, length: along + kerf };
}

export function mayTurn({ roll }: Job, piece: Piece): boolean {
  return piece.rotate && !roll.grain;
}

export function cutListOf(job: Job): CutList {
  const { roll, machine } = job;
  const [kerf, leadTrim] = [job.kerf, roll.leadTrim].map(toExact);
  const longestRoll = roll.fullLength && Math.max(roll.fullLength, ...(roll.partLengths ?? []));
  const list: CutList = {
    lines: job.pieces.map((piece) => {
      const { id, quantity, extra } = piece;
      return { id, piece, least: quantity, most: quantity + extra, ways: [] };
    }),
    kerf,
    leadTrim,
    capacity: toExact(roll.width) - 2 * toExact(roll.edgeTrim) + kerf,
    table: machine.maxLevelLength && toExact(machine.maxLevelLength),
    room: longestRoll && Math.max(0, toExact(longestRoll) - leadTrim - kerf),
    maxPieces: machine.maxPiecesPerLevel ?? Number.MAX_SAFE_INTEGER,
    exactLevels: machine.exactLevels ?? false,
  };
  list.lines.forEach(({ piece, ways }, line) => {
    const turns = mayTurn(job, piece) && piece.width !== piece.length ? [false, true] : [false];
    ways.push(...turns.map((rotated) => wayOf(list, line, rotated)).filter((way) => !obstacleTo(way, list)));
  });
  return list;
}

export function usableWidth({ capacity, kerf }: CutList): number {
  return capacity - kerf;
}
