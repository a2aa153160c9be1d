import { grown } from './vectors';

/** A sparse matrix, stored by column. */
export class Matrix {
  columns: i32 = 0;
  start: StaticArray<i32> = new StaticArray<i32>(2);
  row: StaticArray<i32> = new StaticArray<i32>(0);
  value: StaticArray<f64> = new StaticArray<f64>(0);
  /** Flat (column, row, value) triples. */
  private waiting: StaticArray<f64> = new StaticArray<f64>(0);
  private waitingEnd: i32 = 0;
  private next: StaticArray<i32> = new StaticArray<i32>(0);

  private reserve(entries: i32): void {
    this.row = grown(this.row, entries);
    this.value = grown(this.value, entries);
  }

  openColumn(entries: i32): void {
    this.reserve(this.start[this.columns] + entries);
    this.start = grown(this.start, this.columns + 2);
    this.start[this.columns + 1] = this.start[this.columns];
    this.columns++;
  }

  /** Adds an entry to the last column. */
  push(row: i32, value: f64): void {
    const at = this.start[this.columns]++;
    this.row[at] = row;
    this.value[at] = value;
  }

  /** The row's entries wait for `absorbRows`, which moves the columns only once for many rows. */
  addRow(index: i32, coefficients: StaticArray<f64>): void {
    const waiting = (this.waiting = grown(this.waiting, this.waitingEnd + 3 * this.columns));
    let end = this.waitingEnd;
    for (let column = 0; column < this.columns; column++) {
      waiting[end] = column;
      waiting[end + 1] = index;
      waiting[end + 2] = coefficients[column];
      end += 3 * i32(coefficients[column] != 0);
    }
    this.waitingEnd = end;
  }

  absorbRows(): void {
    const waiting = this.waiting;
    let added = this.waitingEnd / 3;
    if (added == 0) return;
    this.reserve(this.start[this.columns] + added);
    const start = this.start;
    const row = this.row;
    const value = this.value;
    // By column: first how many entries it gains, and then where the next goes.
    const next = (this.next = grown(this.next, this.columns));
    next.fill(0);
    for (let at = 0; at < this.waitingEnd; at += 3) next[i32(waiting[at])]++;
    for (let column = this.columns - 1; added > 0; column--) {
      const end = start[column + 1];
      start[column + 1] += added;
      added -= next[column];
      next[column] = end + added;
      for (let at = end - 1, first = start[column]; at >= first; at--) {
        row[at + added] = row[at];
        value[at + added] = value[at];
      }
    }
    for (let at = 0; at < this.waitingEnd; at += 3) {
      const to = next[i32(waiting[at])]++;
      row[to] = i32(waiting[at + 1]);
      value[to] = waiting[at + 2];
    }
    this.waitingEnd = 0;
  }

  /** Drops the columns that are marked, and renumbers the rows; a row numbered -1 goes. */
  compact(dropped: StaticArray<f64>, newRow: StaticArray<i32>): void {
    const start = this.start;
    const row = this.row;
    const value = this.value;
    let kept = 0;
    let filled = 0;
    for (let column = 0, from = 0; column < this.columns; column++) {
      const end = start[column + 1];
      if (dropped[column] == 0) {
        for (let at = from; at < end; at++) {
          if (newRow[row[at]] < 0) continue;
          row[filled] = newRow[row[at]];
          value[filled++] = value[at];
        }
        start[++kept] = filled;
      }
      from = end;
    }
    this.columns = kept;
  }

  transposed(rows: i32): Matrix {
    const result = new Matrix();
    const entries = this.start[this.columns];
    const start = new StaticArray<i32>(rows + 2);
    for (let at = 0; at < entries; at++) start[this.row[at] + 2]++;
    for (let row = 2; row <= rows; row++) start[row] += start[row - 1];
    result.columns = rows;
    result.start = start;
    result.reserve(entries);
    for (let column = 0; column < this.columns; column++) {
      for (let at = this.start[column]; at < this.start[column + 1]; at++) {
        const to = start[this.row[at] + 1]++;
        result.row[to] = column;
        result.value[to] = this.value[at];
      }
    }
    return result;
  }

  dot(column: i32, vector: StaticArray<f64>): f64 {
    const row = this.row;
    const value = this.value;
    let sum: f64 = 0;
    for (let at = this.start[column], end = this.start[column + 1]; at < end; at++) sum += value[at] * vector[row[at]];
    return sum;
  }
}
