import { addScaled } from '../vectors.ts';

/** Σ coefficient × repeat ≥ `lower`, over the patterns of a program. As a variable it stands for its slack. */
export interface Row {
  coefficients: Float64Array;
  lower: number;
  /** Its coefficients and its slack are whole numbers. */
  whole: boolean;
  /** No coefficient is greater in magnitude. */
  largest: number;
}

/** A pattern's repeat, by its place in the program, or a row's slack. None is ever below zero. */
export type Variable = number | Row;

export const isWhole = (variable: Variable): boolean => typeof variable === 'number' || variable.whole;

const FEASIBLE = 1e-7;
const LEAST_PIVOT = 1e-7;
const COST_TOLERANCE = 1e-9;
const SPARE_ROWS = 12;

/**
 * A dense simplex tableau: each row gives a basic variable in terms of the nonbasic ones, which are zero. Row 0 is the
 * objective and column 0 holds the values. No proof rests on it.
 */
export class Tableau {
  cells: Float64Array;
  readonly stride: number;
  /** By row and by column, from 1. */
  readonly basic: Variable[];
  readonly nonbasic: Variable[];
  /** By column: its variable stays at zero. */
  readonly fixed: Uint8Array;
  private readonly clock: { work: number };

  constructor(clock: { work: number }, basic: Variable[], nonbasic: Variable[]) {
    this.clock = clock;
    this.basic = basic;
    this.nonbasic = nonbasic;
    this.stride = nonbasic.length;
    this.cells = new Float64Array((basic.length + SPARE_ROWS) * this.stride);
    this.fixed = new Uint8Array(this.stride);
    clock.work += 2000 + 2 * this.cells.length;
  }

  get objective(): number {
    return this.cells[0];
  }

  value(row: number): number {
    return this.cells[row * this.stride];
  }

  row(row: number): Float64Array {
    return this.cells.subarray(row * this.stride, (row + 1) * this.stride);
  }

  /** The rows, each taken so many times. */
  sumOfRows(times: Float64Array): Float64Array {
    const sum = new Float64Array(this.stride);
    times.forEach((each, row) => each !== 0 && addScaled(sum, each, this.row(row)));
    return sum;
  }

  copy(): Tableau {
    return new Tableau(this.clock, [...this.basic], [...this.nonbasic]).copyFrom(this);
  }

  /** A copy with only these columns, of which the first must be 0. */
  select(columns: readonly number[], rename = (variable: Variable): Variable => variable): Tableau {
    const { cells, stride, basic, nonbasic } = this;
    const copy = new Tableau(
      this.clock,
      basic.map(rename),
      columns.map((column) => rename(nonbasic[column])),
    );
    const width = columns.length;
    for (let row = 0; row < basic.length; row++)
      for (let at = 0; at < width; at++) copy.cells[row * width + at] = cells[row * stride + columns[at]];
    columns.forEach((column, at) => (copy.fixed[at] = this.fixed[column]));
    return copy;
  }

  /** Becomes a copy of a tableau with as many columns. */
  copyFrom({ cells, basic, nonbasic, fixed, stride }: Tableau): this {
    if (this.cells.length < cells.length) this.cells = new Float64Array(cells.length);
    this.cells.set(cells.subarray(0, basic.length * stride));
    this.basic.length = basic.length;
    basic.forEach((variable, row) => (this.basic[row] = variable));
    nonbasic.forEach((variable, column) => (this.nonbasic[column] = variable));
    this.fixed.set(fixed);
    this.clock.work += 1000 + 0.5 * basic.length * stride;
    return this;
  }

  addRow(variable: Variable, entries: ArrayLike<number>): void {
    const end = this.basic.length * this.stride;
    if (end === this.cells.length) {
      const { cells } = this;
      this.cells = new Float64Array(end + SPARE_ROWS * this.stride);
      this.cells.set(cells);
    }
    this.cells.set(entries, end);
    this.basic.push(variable);
  }

  /** The last row takes its place. */
  dropRow(row: number): void {
    const last = this.basic.length - 1;
    this.cells.copyWithin(row * this.stride, last * this.stride, (last + 1) * this.stride);
    this.basic[row] = this.basic[last];
    this.basic.pop();
  }

  pivot(row: number, column: number): void {
    const { cells, stride, basic, nonbasic } = this;
    const start = row * stride;
    const scale = -1 / cells[start + column];
    cells[start + column] = -1;
    for (let at = start; at < start + stride; at++) cells[at] *= scale;
    const pivotRow = this.row(row);
    let touched = 2;
    for (let other = 0; other < basic.length * stride; other += stride) {
      const times = cells[other + column];
      if (other === start || times === 0) continue;
      cells[other + column] = 0;
      if (Math.abs(times) < 1e-14) continue;
      addScaled(cells, times, pivotRow, other);
      touched++;
    }
    [basic[row], nonbasic[column]] = [nonbasic[column], basic[row]];
    this.clock.work += 500 + 1.8 * touched * stride;
  }

  /**
   * The dual simplex, until the objective passes `limit`. Returns a row that no column can raise to zero, if it meets
   * one, and else 0.
   */
  solve(limit: number, mostPivots: number): number {
    for (let pivots = 0; pivots < mostPivots && this.objective <= limit; pivots++) {
      const row = this.leaving();
      if (row === 0) break;
      const column = this.entering(row);
      if (column === 0) return row;
      this.pivot(row, column);
    }
    return 0;
  }

  /** The row that lies furthest below zero, for its length. */
  private leaving(): number {
    const { cells, stride } = this;
    let [best, furthest] = [0, 0];
    for (let row = 1; row < this.basic.length; row++) {
      const value = cells[row * stride];
      if (value > -FEASIBLE) continue;
      let norm = 1e-9;
      for (let at = row * stride + 1; at < (row + 1) * stride; at++) norm += cells[at] * cells[at];
      if (value * value > furthest * norm) [best, furthest] = [row, (value * value) / norm];
      this.clock.work += stride;
    }
    return best;
  }

  /** Harris's ratio test: of the columns that are nearly the cheapest, that with the largest entry. */
  private entering(row: number): number {
    const { cells, stride, fixed } = this;
    const start = row * stride;
    let ratio = Infinity;
    for (let column = 1; column < stride; column++) {
      const entry = cells[start + column];
      const cost = Math.max(0, cells[column]) + COST_TOLERANCE;
      if (entry > LEAST_PIVOT && cost < ratio * entry && !fixed[column]) ratio = cost / entry;
    }
    let [best, largest] = [0, LEAST_PIVOT];
    for (let column = 1; column < stride; column++) {
      const entry = cells[start + column];
      if (entry > largest && cells[column] <= ratio * entry && !fixed[column]) [best, largest] = [column, entry];
    }
    this.clock.work += 5 * stride;
    return best;
  }
}
