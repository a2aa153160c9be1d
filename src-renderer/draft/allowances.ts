// A job holds what is added to the width and to the length. People think of the edges that it is added to.
import type { Cell } from './cells.ts';

export interface Edges {
  top: Cell;
  bottom: Cell;
  /** Each of the two. */
  sides: Cell;
}

export interface Allowance {
  width: Cell;
  length: Cell;
}

export const allRound = (size: Cell): Edges => ({ top: size, bottom: size, sides: size });

/** A cell that could not be read stands for the whole sum, so that the mistake is not lost. */
export function sumOf(cells: readonly Cell[]): Cell {
  const typed = cells.filter((cell) => cell !== '');
  if (typed.length === 0) return '';
  return typed.find((cell) => typeof cell === 'string') ?? typed.reduce((sum, cell) => Number(sum) + Number(cell));
}

export function allowanceOf({ top, bottom, sides }: Edges): Allowance {
  return { width: sumOf([sides, sides]), length: sumOf([top, bottom]) };
}

export function addsUpTo(edges: Edges, { width, length }: Allowance): boolean {
  const sum = allowanceOf(edges);
  return sum.width === width && sum.length === length;
}

/** Each total shared evenly between its two edges. */
export function evenEdges({ width, length }: Allowance): Edges {
  const half = (cell: Cell): Cell => (typeof cell === 'number' ? cell / 2 : cell);
  return { top: half(length), bottom: half(length), sides: half(width) };
}
