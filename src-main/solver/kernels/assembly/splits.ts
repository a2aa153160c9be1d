import { Directions, sumOfLanes } from './directions';
import { Tableau } from './tableau';
import { addressOf, grown } from './vectors';

const WHOLE: f64 = 1e-4;
/** As shares of the room. */
const LEAST_COST: f64 = 0.02;
const MOST_COST: f64 = 2;
/** A longer combination costs a row and is judged less surely, so it has to look this much better. */
const HANDICAP: f64 = 2;

/** Finds a whole combination of columns that is fractional, and dearer to round than any one of them. */
class SplitSearch {
  private directions: Directions = new Directions();
  private room: f64 = 0;
  private bestScore: f64 = 0;
  /** The expected cost of rounding down and of rounding up, and then the coefficients: all 0 if there is none. */
  output: StaticArray<f64> = new StaticArray<f64>(0);

  run(tableau: Tableau, first: i32, count: i32, room: f64): void {
    this.directions.measure(tableau, first, count, LEAST_COST * room, MOST_COST * room);
    this.output = grown(this.output, count + 2);
    this.room = room;
    this.bestScore = 0;
    for (let a = 0; a < count; a++) this.consider(a, count);
    this.output.fill(0);
    const toBeat = (this.bestScore *= HANDICAP);
    for (let a = 0; a < count; a++) for (let b = a + 1; b < count; b++) this.consider(a, b);
    if (this.bestScore == toBeat) return;
    this.bestScore *= HANDICAP;
    this.directions.reduce();
    for (let a = 0; a < count; a++) this.consider(a, count);
  }

  /** Judges one direction less another, and gives up as soon as it falls behind the best. */
  private consider(a: i32, b: i32): void {
    const directions = this.directions;
    const value = directions.values[a] - directions.values[b];
    const part = value - floor(value);
    if (part < WHOLE || part > 1 - WHOLE) return;
    const ofA = directions.ratesOf(a);
    const ofB = directions.ratesOf(b);
    const zero = f32x4.splat(0);
    let falls = zero;
    let rises = zero;
    let down = this.room;
    let up = this.room;
    for (let at: usize = 0, end: usize = 4 * directions.width, check: usize = 32; at < end; check *= 3) {
      for (const stop = min(check, end); at < stop; at += 16) {
        const rate = f32x4.sub(v128.load(ofA + at), v128.load(ofB + at));
        const rise = f32x4.pmax(rate, zero);
        const fall = f32x4.sub(rise, rate);
        rises = f32x4.add(rises, f32x4.mul(rise, rise));
        falls = f32x4.add(falls, f32x4.mul(fall, fall));
      }
      down = this.costOfMoving(part, falls);
      up = this.costOfMoving(1 - part, rises);
      if (down * up <= this.bestScore) return;
    }
    if (down * up <= this.bestScore) return;
    this.bestScore = 1.01 * down * up;
    this.output[0] = down;
    this.output[1] = up;
    for (let index = 0; index < directions.count; index++)
      this.output[2 + index] = directions.coefficient(a, index) - directions.coefficient(b, index);
  }

  private costOfMoving(distance: f64, squaredRates: v128): f64 {
    return this.room * min<f64>(1, (LEAST_COST * distance) / (sqrt(sumOfLanes(squaredRates)) + 1e-6));
  }
}

const search = new SplitSearch();

export function bestSplit(tableau: Tableau, first: i32, count: i32, room: f64): usize {
  search.run(tableau, first, count, room);
  return addressOf(search.output);
}
