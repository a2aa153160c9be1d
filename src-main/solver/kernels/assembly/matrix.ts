import { grown } from './vectors';

/** A sparse matrix, stored by column. */
export class Matrix {
  columns: i32 = 0;
  start: StaticArray<i32> = new StaticArray<i32>(2);
  row: StaticArray<i32> = new StaticArray<i32>(0);
  value: StaticArray<f64> = new StaticArray<f64>(0);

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

  addRow(index: i32, coefficients: StaticArray<f64>): void {
    let added = 0;
    for (let column = 0; column < this.columns; column++) if (coefficients[column] != 0) added++;
    this.reserve(this.start[this.columns] + added);
    const start = this.start;
    const row = this.row;
    const value = this.value;
    for (let column = this.columns - 1; added > 0; column--) {
      const end = start[column + 1];
      start[column + 1] += added;
      if (coefficients[column] != 0) {
        added--;
        row[end + added] = index;
        value[end + added] = coefficients[column];
      }
      for (let at = end - 1; at >= start[column]; at--) {
        row[at + added] = row[at];
        value[at + added] = value[at];
      }
    }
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
