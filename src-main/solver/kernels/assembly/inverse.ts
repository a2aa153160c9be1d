import { Matrix } from './matrix';
import { addressOf, addScaled, clear, copy } from './vectors';

/** A smaller entry is taken for a zero that rounding has missed. Most are, and they would make every pivot dense. */
const NOISE: f64 = 1e-9;

/**
 * The basis inverse, dense and stored by column: entry (place, row) lies at `row * stride + place`. At a few hundred
 * rows a vector pass over it beats a sparse factorisation, and it can be saved and restored by a plain copy.
 */
export class Inverse {
  size: i32 = 0;
  stride: i32 = 0;
  cells: StaticArray<f64> = new StaticArray<f64>(0);
  /** The squared norm of each place's row: the dual steepest-edge weights. */
  weights: StaticArray<f64> = new StaticArray<f64>(0);
  /** The result of `solveColumn`. */
  column: StaticArray<f64> = new StaticArray<f64>(0);
  /** The result of `readRow`. */
  row: StaticArray<f64> = new StaticArray<f64>(0);
  private overlap: StaticArray<f64> = new StaticArray<f64>(0);
  private touched: StaticArray<i32> = new StaticArray<i32>(0);
  /** The byte offsets of the pairs of places at which `column` is not zero. */
  private pairs: StaticArray<i32> = new StaticArray<i32>(0);
  private pairCount: i32 = 0;

  at(row: i32): usize {
    return addressOf(this.cells, row * this.stride);
  }

  reserve(size: i32): void {
    if (size + 2 <= this.stride) return;
    const stride = (size + 18) & ~7;
    const cells = new StaticArray<f64>(stride * stride);
    for (let row = 0; row < this.size; row++) {
      memory.copy(addressOf(cells, row * stride), this.at(row), (this.size as usize) << 3);
    }
    const weights = new StaticArray<f64>(stride);
    copy(weights, this.weights, this.size);
    this.stride = stride;
    this.cells = cells;
    this.weights = weights;
    this.column = new StaticArray<f64>(stride);
    this.row = new StaticArray<f64>(stride);
    this.overlap = new StaticArray<f64>(stride);
    this.touched = new StaticArray<i32>(stride + 4);
    this.pairs = new StaticArray<i32>(stride);
  }

  /** The inverse of the basis of slacks. */
  reset(): void {
    for (let row = 0; row < this.size; row++) {
      clear(this.at(row), this.size);
      this.cells[row * this.stride + row] = -1;
      this.weights[row] = 1;
    }
  }

  /** Adds a row whose slack is basic. `column` holds the row's coefficients on the basic columns. */
  extend(): void {
    const last = this.size;
    let weight: f64 = 1;
    this.column[last] = 0;
    this.listPairs(1);
    for (let row = 0; row < last; row++) {
      const entry = this.timesColumn(row);
      this.cells[row * this.stride + last] = entry;
      this.cells[row * this.stride + last + 1] = 0;
      weight += entry * entry;
    }
    clear(this.at(last), last + 2);
    this.cells[last * this.stride + last] = -1;
    this.weights[last] = weight;
    this.size++;
  }

  private timesColumn(row: i32): f64 {
    const source = this.at(row);
    const column = addressOf(this.column);
    const pairs = this.pairs;
    let sum = f64x2.splat(0);
    for (let pair = 0, count = this.pairCount; pair < count; pair++) {
      const at = pairs[pair] as usize;
      sum = f64x2.add(sum, f64x2.mul(v128.load(source + at), v128.load(column + at)));
    }
    return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
  }

  /** Drops the rows and places numbered -1, and closes the gaps. */
  compact(newRow: StaticArray<i32>, newPlace: StaticArray<i32>, size: i32): void {
    const cells = this.cells;
    for (let row = 0; row < this.size; row++) {
      if (newRow[row] < 0) continue;
      const from = row * this.stride;
      const to = newRow[row] * this.stride;
      for (let place = 0; place < this.size; place++) {
        if (newPlace[place] >= 0) cells[to + newPlace[place]] = cells[from + place];
      }
      cells[to + size] = 0;
    }
    this.size = size;
    this.reweigh();
  }

  reweigh(): void {
    const weights = addressOf(this.weights);
    clear(weights, this.size);
    for (let row = 0; row < this.size; row++) {
      const source = this.at(row);
      for (let at: usize = 0, end = (this.size as usize) << 3; at < end; at += 16) {
        const entries = v128.load(source + at);
        v128.store(weights + at, f64x2.add(v128.load(weights + at), f64x2.mul(entries, entries)));
      }
    }
  }

  solveColumn(matrix: Matrix, index: i32): void {
    const result = addressOf(this.column);
    clear(result, this.size);
    let entry = matrix.start[index];
    const last = matrix.start[index + 1] - 1;
    for (; entry < last; entry += 2) {
      const first = this.at(matrix.row[entry]);
      const second = this.at(matrix.row[entry + 1]);
      const a = f64x2.splat(matrix.value[entry]);
      const b = f64x2.splat(matrix.value[entry + 1]);
      for (let at: usize = 0, end = (this.size as usize) << 3; at < end; at += 16) {
        const sum = f64x2.add(f64x2.mul(a, v128.load(first + at)), f64x2.mul(b, v128.load(second + at)));
        v128.store(result + at, f64x2.add(v128.load(result + at), sum));
      }
    }
    if (entry == last) addScaled(result, this.at(matrix.row[entry]), matrix.value[entry], this.size);
  }

  readRow(place: i32): void {
    const cells = this.cells;
    const result = this.row;
    for (let row = 0, at = place, stride = this.stride; row < this.size; row++, at += stride) {
      const entry = cells[at];
      result[row] = select<f64>(entry, 0, abs(entry) > NOISE);
    }
  }

  /** Puts the column of the last `solveColumn` at the place of the last `readRow`. */
  pivot(place: i32): void {
    const size = this.size;
    const column = this.column;
    const row = this.row;
    const touched = this.touched;
    const pivot = column[place];
    let count = 0;
    let weight: f64 = 0;
    for (let index = 0; index < size; index++) {
      touched[count] = index;
      count += i32(row[index] != 0);
      weight += row[index] * row[index];
    }
    // The spare row past the last fills the final group of four, to no effect.
    row[size] = 0;
    for (let spare = 0; spare < 3; spare++) touched[count + spare] = size;
    column[place] -= 1;
    this.listPairs(1 / pivot);
    clear(addressOf(this.overlap), size);
    for (let at = 0; at < count; at += 4)
      this.eliminate(touched[at], touched[at + 1], touched[at + 2], touched[at + 3]);
    const weights = this.weights;
    const overlap = this.overlap;
    for (let at = 0; at < size; at++) {
      const updated = weights[at] + column[at] * (column[at] * weight - 2 * overlap[at]);
      weights[at] = select<f64>(updated, 1e-4, updated > 1e-4);
    }
    weights[place] = weight / (pivot * pivot);
  }

  /** Scales the column, clears it of noise, and lists where it is left. */
  private listPairs(factor: f64): void {
    const column = addressOf(this.column);
    const pairs = this.pairs;
    let count = 0;
    for (let at: usize = 0, end = (this.size as usize) << 3; at < end; at += 16) {
      const entries = v128.load(column + at);
      const matter = f64x2.gt(f64x2.abs(entries), f64x2.splat(NOISE));
      v128.store(column + at, f64x2.mul(v128.and(entries, matter), f64x2.splat(factor)));
      pairs[count] = at as i32;
      count += i32(v128.any_true(matter));
    }
    this.pairCount = count;
  }

  /** The rank-one update of four columns, and in the same pass their share of the weights' update. */
  private eliminate(rowA: i32, rowB: i32, rowC: i32, rowD: i32): void {
    const a = this.at(rowA);
    const b = this.at(rowB);
    const c = this.at(rowC);
    const d = this.at(rowD);
    const byA = f64x2.splat(this.row[rowA]);
    const byB = f64x2.splat(this.row[rowB]);
    const byC = f64x2.splat(this.row[rowC]);
    const byD = f64x2.splat(this.row[rowD]);
    const column = addressOf(this.column);
    const overlap = addressOf(this.overlap);
    const pairs = this.pairs;
    for (let pair = 0, count = this.pairCount; pair < count; pair++) {
      const at = pairs[pair] as usize;
      const step = v128.load(column + at);
      const oldA = v128.load(a + at);
      const oldB = v128.load(b + at);
      const oldC = v128.load(c + at);
      const oldD = v128.load(d + at);
      const front = f64x2.add(f64x2.mul(oldA, byA), f64x2.mul(oldB, byB));
      const back = f64x2.add(f64x2.mul(oldC, byC), f64x2.mul(oldD, byD));
      v128.store(overlap + at, f64x2.add(v128.load(overlap + at), f64x2.add(front, back)));
      v128.store(a + at, f64x2.sub(oldA, f64x2.mul(step, byA)));
      v128.store(b + at, f64x2.sub(oldB, f64x2.mul(step, byB)));
      v128.store(c + at, f64x2.sub(oldC, f64x2.mul(step, byC)));
      v128.store(d + at, f64x2.sub(oldD, f64x2.mul(step, byD)));
    }
  }
}
