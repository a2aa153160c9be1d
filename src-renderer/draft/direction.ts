// How a line's piece may lie, and what its customer said of that.
import type { DraftLine } from './draft.ts';

export const DIRECTIONS = ['mayTurn', 'asWritten', 'turned'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export function directionOf({ rotate, turned }: DraftLine): Direction {
  return turned === true ? 'turned' : rotate === true ? 'mayTurn' : 'asWritten';
}

export function withDirection(line: DraftLine, direction: Direction): DraftLine {
  return { ...line, rotate: direction === 'mayTurn', turned: direction === 'turned' };
}

export function goesAgainstCustomer(line: DraftLine): boolean {
  return line.customerSays !== '' && line.customerSays !== directionOf(line);
}
