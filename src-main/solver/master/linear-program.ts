/** An engine that cannot tell says 'infeasible', and is given elastic columns. No bound rests on its answer. */
export type LpOutcome = 'optimal' | 'infeasible' | 'unfinished';

/** A whole combination of columns that has a fractional value, and what rounding it is expected to cost. */
export interface Split {
  /** Flat (place in the range, coefficient) pairs. */
  terms: number[];
  down: number;
  up: number;
}

/**
 * Minimise cost · x subject to matrix · x = 0 and bounds on x. A row's own bounds are those of its slack column.
 * Rows and columns are numbered in the order they were added. The arrays that it returns last until its next call.
 */
export interface LinearProgram {
  /** `entries` are flat (row, coefficient) pairs. */
  addColumn(cost: number, lower: number, upper: number, entries: readonly number[]): void;
  /** Adds the row "coefficients · x − slack = 0", with one coefficient for each column so far, and then its slack. */
  addRow(lower: number, upper: number, coefficients: ArrayLike<number>): void;
  /** Drops the columns marked 1, which are slacks or nonbasic. A slack takes its row with it. */
  remove(marked: ArrayLike<number>): void;
  setBounds(column: number, lower: number, upper: number): void;
  /** After 'unfinished', another call goes on from there. */
  solve(): LpOutcome;
  objective(): number;
  values(): ArrayLike<number>;
  reducedCosts(): ArrayLike<number>;
  duals(): ArrayLike<number>;
  /** For each column, a negative number unless it is basic. */
  places(): ArrayLike<number>;
  /** The weights of the rows whose sum gives a basic column in terms of the nonbasic ones. */
  inverseRow?(column: number): ArrayLike<number>;
  /** Starts the next solve from the basis of the columns marked 1. */
  startFrom?(marked: ArrayLike<number>): void;
  /** Estimates how far the objective would rise, up to `rise`, if a basic column had these bounds. */
  probe?(column: number, lower: number, upper: number, rise: number): number;
  /** A split on a range of columns that looks dearer than any on one column, counting each side up to `room`. */
  bestSplit?(first: number, count: number, room: number): Split | undefined;
  dispose(): void;
}

export interface LpSettings {
  /** How many rows to expect. */
  rows: number;
  primalTolerance: number;
  dualTolerance: number;
}
