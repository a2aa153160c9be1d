import { Tableau } from './tableau';
import { grown } from './vectors';

const MOST_PASSES = 4;

export function sumOfLanes(lanes: v128): f32 {
  const halves = f32x4.add(lanes, f32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  return f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1);
}

function rowOf(matrix: StaticArray<f32>, row: i32, stride: i32): usize {
  return changetype<usize>(matrix) + 4 * row * stride;
}

function subtractRow(matrix: StaticArray<f32>, target: i32, sign: f32, source: i32, stride: i32): void {
  const signs = f32x4.splat(sign);
  const to = rowOf(matrix, target, stride);
  const from = rowOf(matrix, source, stride);
  for (let at: usize = 0, end: usize = 4 * stride; at < end; at += 16)
    v128.store(to + at, f32x4.sub(v128.load(to + at), f32x4.mul(signs, v128.load(from + at))));
}

/**
 * Whole combinations of a range of columns, and how fast the cheap nonbasic columns move each for their cost. The one
 * after the last is zero. Single precision will do, since all this only guides a choice.
 */
export class Directions {
  count: i32 = 0;
  /** The length of a direction's row of rates. */
  width: i32 = 0;
  values: StaticArray<f64> = new StaticArray<f64>(0);
  private stride: i32 = 0;
  private rates: StaticArray<f32> = new StaticArray<f32>(0);
  private coefficients: StaticArray<f32> = new StaticArray<f32>(0);
  private products: StaticArray<f32> = new StaticArray<f32>(0);
  private sample: StaticArray<i32> = new StaticArray<i32>(0);

  ratesOf(direction: i32): usize {
    return rowOf(this.rates, direction, this.width);
  }

  coefficient(direction: i32, index: i32): f32 {
    return this.coefficients[direction * this.stride + index];
  }

  /** Starts from the columns themselves. No column counts as cheaper than `leastCost`, which is the rates' unit. */
  measure(tableau: Tableau, first: i32, count: i32, leastCost: f64, mostCost: f64): void {
    const size = this.sampleUpTo(tableau, mostCost);
    const width = (this.width = (size + 7) & ~7);
    const stride = (this.stride = (count + 4) & ~3);
    const rates = (this.rates = grown(this.rates, width * (count + 1))).fill(0, 0, width * (count + 1));
    this.count = count;
    this.coefficients = grown(this.coefficients, stride * stride).fill(0, 0, stride * stride);
    this.values = grown(this.values, count + 1);
    this.values[count] = 0;
    for (let index = 0; index < count; index++) {
      this.values[index] = tableau.value[first + index];
      this.coefficients[index * stride + index] = 1;
    }
    for (let at = 0; at < size; at++) {
      const moved = this.sample[at];
      const perCost = (tableau.way[moved] * leastCost) / (abs(tableau.reduced[moved]) + leastCost);
      tableau.inverse.solveColumn(tableau.matrix, moved);
      for (let index = 0; index < count; index++) {
        const place = tableau.place[first + index];
        const rate = place >= 0 ? -tableau.inverse.column[place] : f64(first + index == moved);
        rates[width * index + at] = f32(rate * perCost);
      }
    }
  }

  /** Roughly by rising cost, so that a poor direction shows itself early. */
  private sampleUpTo(tableau: Tableau, mostCost: f64): i32 {
    const sample = (this.sample = grown(this.sample, tableau.matrix.columns + 1));
    let size = 0;
    for (let band = 0, from: f64 = -1, to = mostCost / 64; band < 4; band++, from = to, to *= 4) {
      for (let column = 0; column < tableau.matrix.columns; column++) {
        const cost = abs(tableau.reduced[column]);
        sample[size] = column;
        size += i32(tableau.way[column] != 0) & i32(cost > from) & i32(cost <= to);
      }
    }
    return size;
  }

  /** Adds and subtracts directions while that slows them: a pairwise lattice reduction. */
  reduce(): void {
    const stride = this.stride;
    const products = this.multiply();
    for (let pass = 0, changed = true; changed && pass < MOST_PASSES; pass++) {
      changed = false;
      for (let a = 0; a < this.count; a++) {
        for (let b = 0; b < this.count; b++) {
          const own = products[a * stride + a];
          const shared = products[a * stride + b];
          const shortened = own - abs(shared) * 2 + products[b * stride + b];
          if (shortened >= own * 0.9 || a == b || own < 1e-8) continue;
          const sign = copysign<f32>(1, shared);
          subtractRow(this.rates, a, sign, b, this.width);
          subtractRow(this.coefficients, a, sign, b, stride);
          subtractRow(products, a, sign, b, stride);
          this.values[a] -= sign * this.values[b];
          products[a * stride + a] = shortened;
          for (let at = 0; at < this.count; at++) products[at * stride + a] = products[a * stride + at];
          changed = true;
        }
      }
    }
  }

  private multiply(): StaticArray<f32> {
    const stride = this.stride;
    const products = (this.products = grown(this.products, stride * stride));
    for (let a = 0; a < this.count; a++) {
      for (let b = 0; b <= a; b++) {
        const ofA = this.ratesOf(a);
        const ofB = this.ratesOf(b);
        let sum = f32x4.splat(0);
        for (let at: usize = 0, end: usize = 4 * this.width; at < end; at += 16)
          sum = f32x4.add(sum, f32x4.mul(v128.load(ofA + at), v128.load(ofB + at)));
        products[a * stride + b] = products[b * stride + a] = sumOfLanes(sum);
      }
    }
    return products;
  }
}
