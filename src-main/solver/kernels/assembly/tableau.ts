import { Inverse } from './inverse';
import { Matrix } from './matrix';
import { addressOf, addScaled, clear, dot, grown } from './vectors';

/** Minimise cost · x subject to matrix · x = 0 and lower ≤ x ≤ upper, together with a basis and its solution. */
export class Tableau {
  matrix: Matrix = new Matrix();
  inverse: Inverse = new Inverse();
  primalTolerance: f64 = 1e-8;
  dualTolerance: f64 = 1e-9;
  pivots: i32 = 0;
  factorisedAt: i32 = 0;
  seed: u32 = 1;

  // By column.
  cost: StaticArray<f64> = new StaticArray<f64>(0);
  lower: StaticArray<f64> = new StaticArray<f64>(0);
  upper: StaticArray<f64> = new StaticArray<f64>(0);
  value: StaticArray<f64> = new StaticArray<f64>(0);
  reduced: StaticArray<f64> = new StaticArray<f64>(0);
  /** The way a column may move: 1 from its lower bound, -1 from its upper, 0 if it is basic or fixed. */
  way: StaticArray<f64> = new StaticArray<f64>(0);
  /** Its place in the basis, or -1. */
  place: StaticArray<i32> = new StaticArray<i32>(0);
  /** The squared length of its edge when last measured, or 0. */
  edge: StaticArray<f64> = new StaticArray<f64>(0);

  // By row, or by place.
  slack: StaticArray<i32> = new StaticArray<i32>(0);
  basic: StaticArray<i32> = new StaticArray<i32>(0);
  dual: StaticArray<f64> = new StaticArray<f64>(0);
  private residual: StaticArray<f64> = new StaticArray<f64>(0);

  // The nonzero entries of the pivot row on the columns that may move.
  crossing: StaticArray<i32> = new StaticArray<i32>(0);
  crossingEntry: StaticArray<f64> = new StaticArray<f64>(0);
  crossings: i32 = 0;

  /** The caller pushes the column's entries onto the matrix. */
  openColumn(cost: f64, lower: f64, upper: f64, entries: i32): void {
    const column = this.matrix.columns;
    this.matrix.openColumn(entries);
    if (column >= this.cost.length) {
      this.cost = grown(this.cost, column + 1);
      this.lower = grown(this.lower, column + 1);
      this.upper = grown(this.upper, column + 1);
      this.value = grown(this.value, column + 1);
      this.reduced = grown(this.reduced, column + 1);
      this.way = grown(this.way, column + 1);
      this.place = grown(this.place, column + 1);
      this.edge = grown(this.edge, column + 1);
      this.crossing = grown(this.crossing, column + 1);
      this.crossingEntry = grown(this.crossingEntry, column + 1);
    }
    this.cost[column] = cost;
    this.lower[column] = lower;
    this.upper[column] = upper;
    this.reduced[column] = 0;
    this.edge[column] = 0;
    this.rest(column, false);
  }

  reserveRows(rows: i32): void {
    this.inverse.reserve(rows);
    this.slack = grown(this.slack, rows + 2);
    this.basic = grown(this.basic, rows + 2);
    this.dual = grown(this.dual, rows + 2);
    this.residual = grown(this.residual, rows + 2);
  }

  /** Makes a column nonbasic, at a finite bound. */
  rest(column: i32, preferUpper: bool): void {
    const atUpper = preferUpper ? isFinite(this.upper[column]) : !isFinite(this.lower[column]);
    this.place[column] = -1;
    this.value[column] = atUpper ? this.upper[column] : this.lower[column];
    this.way[column] = this.lower[column] == this.upper[column] ? 0 : atUpper ? -1 : 1;
  }

  enter(column: i32, place: i32): void {
    this.basic[place] = column;
    this.place[column] = place;
    this.way[column] = 0;
  }

  setBounds(column: i32, lower: f64, upper: f64): void {
    this.lower[column] = lower;
    this.upper[column] = upper;
    if (this.place[column] < 0)
      this.rest(column, this.way[column] == 0 ? this.reduced[column] < 0 : this.way[column] < 0);
  }

  /** Uniform in [0, 1), and the same on every run. */
  random(): f64 {
    this.seed = this.seed * 1664525 + 1013904223;
    return f64(this.seed >> 8) / 16777216;
  }

  objective(): f64 {
    let total: f64 = 0;
    for (let column = 0; column < this.matrix.columns; column++) total += this.cost[column] * this.value[column];
    return total;
  }

  readPivotRow(place: i32): void {
    this.inverse.readRow(place);
    const inverseRow = this.inverse.row;
    const start = this.matrix.start;
    const row = this.matrix.row;
    const value = this.matrix.value;
    const way = this.way;
    const crossing = this.crossing;
    const crossingEntry = this.crossingEntry;
    let count = 0;
    for (let column = 0, columns = this.matrix.columns; column < columns; column++) {
      if (way[column] == 0) continue;
      let sum: f64 = 0;
      for (let at = start[column], end = start[column + 1]; at < end; at++) sum += value[at] * inverseRow[row[at]];
      crossing[count] = column;
      crossingEntry[count] = sum;
      count += i32(abs(sum) > 1e-13);
    }
    this.crossings = count;
  }

  /** Moves the column of the last `solveColumn` by `step`, and the basic columns with it. */
  move(column: i32, step: f64): void {
    const value = this.value;
    const basic = this.basic;
    const direction = this.inverse.column;
    value[column] += step;
    for (let place = 0, size = this.inverse.size; place < size; place++) value[basic[place]] -= step * direction[place];
  }

  /** Exchanges two columns, after `solveColumn` for the entering one and `readPivotRow` for its place. */
  exchange(entering: i32, place: i32, leavesAtUpper: bool): void {
    const leaving = this.basic[place];
    const reduced = this.reduced;
    const crossing = this.crossing;
    const crossingEntry = this.crossingEntry;
    const step = reduced[entering] / this.inverse.column[place];
    for (let at = 0, count = this.crossings; at < count; at++) reduced[crossing[at]] -= step * crossingEntry[at];
    reduced[entering] = 0;
    reduced[leaving] = -step;
    this.edge[leaving] = 0;
    this.inverse.pivot(place);
    this.rest(leaving, leavesAtUpper);
    this.enter(entering, place);
    this.pivots++;
  }

  /** Corrects the basic values until the rows hold. False if the inverse has grown too inexact for that. */
  refreshValues(): bool {
    const matrix = this.matrix;
    const inverse = this.inverse;
    const residual = this.residual;
    for (let round = 0; round < 3; round++) {
      clear(addressOf(residual), inverse.size);
      for (let column = 0; column < matrix.columns; column++) {
        const value = this.value[column];
        if (value == 0) continue;
        for (let at = matrix.start[column], end = matrix.start[column + 1]; at < end; at++) {
          residual[matrix.row[at]] += matrix.value[at] * value;
        }
      }
      let exact = true;
      clear(addressOf(inverse.column), inverse.size);
      for (let row = 0; row < inverse.size; row++) {
        if (abs(residual[row]) <= this.primalTolerance / 100) continue;
        addScaled(addressOf(inverse.column), inverse.at(row), residual[row], inverse.size);
        exact = false;
      }
      if (exact) return true;
      for (let place = 0; place < inverse.size; place++) this.value[this.basic[place]] -= inverse.column[place];
    }
    return false;
  }

  /** The same for the duals and reduced costs. */
  refreshDuals(): bool {
    const inverse = this.inverse;
    const residual = this.residual;
    let exact = false;
    for (let round = 0; round < 3 && !exact; round++) {
      exact = true;
      residual[inverse.size] = 0;
      for (let place = 0; place < inverse.size; place++) {
        const column = this.basic[place];
        residual[place] = this.cost[column] - this.matrix.dot(column, this.dual);
        if (abs(residual[place]) > this.dualTolerance / 50) exact = false;
      }
      if (exact) break;
      for (let row = 0; row < inverse.size; row++)
        this.dual[row] += dot(inverse.at(row), addressOf(residual), inverse.size);
    }
    for (let column = 0; column < this.matrix.columns; column++) {
      this.reduced[column] = this.place[column] < 0 ? this.cost[column] - this.matrix.dot(column, this.dual) : 0;
    }
    return exact;
  }
}
