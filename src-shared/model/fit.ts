import { toExact } from './exact.ts';
import type { Job, Piece } from './job.ts';

/** A piece as it lies on the roll, in millionths of the job's unit. */
export interface Orientation {
  across: number;
  along: number;
  rotated: boolean;
}

/** In millionths of the job's unit. */
export function usableWidth(job: Job): number {
  return toExact(job.roll.width) - 2 * toExact(job.roll.edgeTrim);
}

export function orient(piece: Piece, rotated: boolean): Orientation {
  const [across, along] = rotated ? [piece.length, piece.width] : [piece.width, piece.length];
  return { across: toExact(across), along: toExact(along), rotated };
}

export function mayTurn(job: Job, piece: Piece): boolean {
  return piece.rotate && !job.roll.grain;
}

/** The length of the job's longest roll. Without a full length, a new roll has no end. */
export function longestRoll({ roll }: Job): number {
  return Math.max(roll.fullLength ?? Infinity, ...(roll.partLengths ?? []));
}

/** The longest level that some roll can hold, in millionths of the job's unit. */
export function roomOnRoll(job: Job): number {
  if (job.roll.fullLength === undefined) return Infinity;
  return toExact(longestRoll(job)) - toExact(job.roll.leadTrim) - toExact(job.kerf);
}

/** The distinct ways in which the piece is allowed to lie and fits the table and the roll's width and length. */
export function orientations(job: Job, piece: Piece): Orientation[] {
  const table = job.machine.maxLevelLength === undefined ? Infinity : toExact(job.machine.maxLevelLength);
  const turns = mayTurn(job, piece) && piece.width !== piece.length ? [false, true] : [false];
  return turns
    .map((rotated) => orient(piece, rotated))
    .filter(({ across, along }) => across <= usableWidth(job) && along <= Math.min(table, roomOnRoll(job)));
}
