import { Matrix } from './matrix';
import { grown } from './vectors';

/** A vector holds the changes of a weight by 1 to 8, in 16-bit lanes. */
const LANES = 8;
/** A level counts this much, and a longer run no more than `MOST_LEVELS`. The caller checks each cut exactly. */
const LEVEL: f64 = 64;
const MOST_LEVELS: f64 = 8;
/** The loss of a lane that stands for no change. */
const BARRED: i16 = 20_000;
/** A search changes so many weights in turn, and each then stays for so many steps. */
const STEPS = 8;
const TENURE = 4;

function loadAt(vectors: StaticArray<i16>, index: i32): v128 {
  return v128.load(changetype<usize>(vectors) + ((index as usize) << 4));
}

function storeAt(vectors: StaticArray<i16>, index: i32, vector: v128): void {
  v128.store(changetype<usize>(vectors) + ((index as usize) << 4), vector);
}

/**
 * Looks for whole weights of some equations whose sum, divided and rounded down, an LP solution breaks. Rounding takes
 * each run's remainder from the left side, and the cut is broken if it takes more from the right. The search is tabu
 * search from each equation, and keeps up to date what any change of a weight would take.
 */
export class WeightSearch {
  /** The work done and the number of cuts, then for each its divisor, its size and its (equation, weight) pairs. */
  output: StaticArray<f64> = new StaticArray<f64>(2);
  private filled: i32 = 2;
  private work: i32 = 0;
  private divisor: i32 = 0;
  private byRun: Matrix;
  private byEquation: Matrix;
  /** By number: its multiples' remainders. */
  private multiples: StaticArray<i16> = new StaticArray<i16>(LANES * (LANES + 1));

  // By run.
  private levels: StaticArray<i16>;
  private remainder: StaticArray<i32>;

  // By equation.
  private side: StaticArray<f64>;
  private weight: StaticArray<i32>;
  /** The step from which its weight may change, or 0 while it shares no run with the sum. */
  private freeFrom: StaticArray<i32>;
  private near: StaticArray<i32>;
  private nears: i32 = 0;
  /** What each change of its weight adds to the remainders: with no other weights, and with the present ones. */
  private lossAlone: StaticArray<i16>;
  private loss: StaticArray<i16>;
  private sideMultiples: StaticArray<i16>;
  /** By entry of `byRun`: its multiples' remainders. */
  private entryMultiples: StaticArray<i16>;

  /** `input` holds each equation's right side; then each run's repeat, entry count and (equation, coefficient) entries. */
  constructor(input: StaticArray<f64>, equations: i32, runs: i32) {
    const byRun = new Matrix();
    const levels = new StaticArray<i16>(runs);
    for (let run = 0, at = equations; run < runs; run++) {
      levels[run] = i16(nearest(LEVEL * min(input[at++], MOST_LEVELS)));
      const entries = i32(input[at++]);
      byRun.openColumn(entries);
      for (const end = at + 2 * entries; at < end; at += 2) byRun.push(i32(input[at]), input[at + 1]);
    }
    this.byRun = byRun;
    this.byEquation = byRun.transposed(equations);
    this.levels = levels;
    this.remainder = new StaticArray<i32>(runs);
    this.side = input;
    this.weight = new StaticArray<i32>(equations);
    this.freeFrom = new StaticArray<i32>(equations);
    this.near = new StaticArray<i32>(equations);
    this.lossAlone = new StaticArray<i16>(LANES * equations);
    this.loss = new StaticArray<i16>(LANES * equations);
    this.sideMultiples = new StaticArray<i16>(LANES * equations);
    this.entryMultiples = new StaticArray<i16>(LANES * byRun.start[runs]);
  }

  /** For each divisor, searches from one equation in every `stride`. `turn` picks them, and their first weights. */
  run(leastViolation: f64, turn: i32, stride: i32): void {
    for (let divisor = 2; divisor <= LANES + 1; divisor++, turn++) {
      this.prepare(divisor);
      for (let equation = turn % stride; equation < this.weight.length; equation += stride) {
        if (!this.hasFractions(equation)) continue;
        const weight = 1 + ((turn / stride + equation) % (divisor - 1));
        this.searchFrom(equation, weight, i32(leastViolation * LEVEL * divisor));
        this.forget();
      }
    }
    this.output[0] = this.work;
  }

  private hasFractions(equation: i32): bool {
    const byEquation = this.byEquation;
    for (let at = byEquation.start[equation]; at < byEquation.start[equation + 1]; at++)
      if (this.levels[byEquation.row[at]] % i16(LEVEL) != 0) return true;
    return false;
  }

  private multiplesOf(number: f64): v128 {
    return loadAt(this.multiples, i32(i64(number) % this.divisor));
  }

  private prepare(divisor: i32): void {
    const byRun = this.byRun;
    this.divisor = divisor;
    for (let at = 0; at < LANES * divisor; at++)
      this.multiples[at] = i16(((at / LANES) * (1 + (at % LANES))) % divisor);
    const barred = v128.and(i16x8.splat(BARRED), i16x8.ge_s(i16x8(1, 2, 3, 4, 5, 6, 7, 8), i16x8.splat(i16(divisor))));
    for (let equation = 0; equation < this.weight.length; equation++) {
      storeAt(this.lossAlone, equation, barred);
      storeAt(this.sideMultiples, equation, i16x8.mul(this.multiplesOf(this.side[equation]), i16x8.splat(i16(LEVEL))));
    }
    for (let run = 0; run < byRun.columns; run++) {
      for (let at = byRun.start[run]; at < byRun.start[run + 1]; at++) {
        const multiples = this.multiplesOf(byRun.value[at]);
        const lost = i16x8.mul(multiples, i16x8.splat(this.levels[run]));
        storeAt(this.entryMultiples, at, multiples);
        storeAt(this.lossAlone, byRun.row[at], i16x8.add_sat_s(loadAt(this.lossAlone, byRun.row[at]), lost));
      }
    }
    this.work += 3 * byRun.start[byRun.columns];
  }

  private searchFrom(equation: i32, change: i32, leastViolation: i32): void {
    const start = this.filled;
    const whole = i32(LEVEL) * this.divisor;
    let bestMerit: f64 = 0;
    this.meet(equation);
    for (let step = 1, size = 0, side = 0, lost = 0; ; step++) {
      const lane = LANES * equation + change - 1;
      const weight = (this.weight[equation] + change) % this.divisor;
      size += i32(weight != 0) - i32(this.weight[equation] != 0);
      side = (side + this.sideMultiples[lane]) % whole;
      lost += this.loss[lane];
      this.weight[equation] = weight;
      this.freeFrom[equation] = step == 1 ? STEPS : step + TENURE;
      const merit = f64(side - lost) / sqrt(f64(size));
      if (side - lost > leastViolation && merit > bestMerit) {
        bestMerit = merit;
        this.record(start, size);
      }
      if (step == STEPS) break;
      this.shiftRuns(equation, change);
      const move = this.bestMove(step, side, whole);
      if (move < 0) break;
      equation = move / LANES;
      change = 1 + (move % LANES);
    }
    if (bestMerit > 0) this.output[1]++;
  }

  private meet(equation: i32): void {
    this.freeFrom[equation] = 1;
    this.near[this.nears++] = equation;
    storeAt(this.loss, equation, loadAt(this.lossAlone, equation));
  }

  /** Changes the remainders of an equation's runs, and with them the losses of all their equations. */
  private shiftRuns(equation: i32, change: i32): void {
    const byRun = this.byRun;
    const byEquation = this.byEquation;
    const divisor = this.divisor;
    const loss = this.loss;
    const equations = byRun.row;
    const freeFrom = this.freeFrom;
    const entryMultiples = this.entryMultiples;
    for (let entry = byEquation.start[equation], last = byEquation.start[equation + 1]; entry < last; entry++) {
      const run = byEquation.row[entry];
      const before = this.remainder[run];
      const after = (before + change * i32(byEquation.value[entry])) % divisor;
      if (after == before) continue;
      this.remainder[run] = after;
      const roomBefore = i16x8.splat(i16(divisor - before));
      const roomAfter = i16x8.splat(i16(divisor - after));
      const carried = i16x8.splat(i16(divisor) * this.levels[run]);
      for (let at = byRun.start[run], end = byRun.start[run + 1]; at < end; at++) {
        const other = equations[at];
        if (freeFrom[other] == 0) inline.always(this.meet(other));
        const multiples = loadAt(entryMultiples, at);
        const carries = i16x8.sub(i16x8.ge_s(multiples, roomAfter), i16x8.ge_s(multiples, roomBefore));
        storeAt(loss, other, i16x8.add(loadAt(loss, other), i16x8.mul(carries, carried)));
      }
      this.work += 2 + byRun.start[run + 1] - byRun.start[run];
    }
  }

  /** The change that breaks the cut most, as its lane among all equations' lanes; or -1. */
  private bestMove(step: i32, side: i32, whole: i32): i32 {
    const sides = i16x8.splat(i16(side));
    const wholes = i16x8.splat(i16(whole));
    let best = i16x8.splat(-BARRED / 2);
    let places = i16x8.splat(-1);
    const near = this.near;
    const freeFrom = this.freeFrom;
    const sideMultiples = this.sideMultiples;
    const loss = this.loss;
    for (let place = 0, nears = this.nears; place < nears; place++) {
      const equation = near[place];
      if (freeFrom[equation] > step) continue;
      const sum = i16x8.add(sides, loadAt(sideMultiples, equation));
      const violation = i16x8.sub_sat_s(i16x8.min_u(sum, i16x8.sub(sum, wholes)), loadAt(loss, equation));
      places = v128.bitselect(i16x8.splat(i16(place)), places, i16x8.gt_s(violation, best));
      best = i16x8.max_s(best, violation);
    }
    this.work += 10 + this.nears;
    let top = i16x8.max_s(best, i16x8.shuffle(best, best, 4, 5, 6, 7, 0, 1, 2, 3));
    top = i16x8.max_s(top, i16x8.shuffle(top, top, 2, 3, 0, 1, 6, 7, 4, 5));
    top = i16x8.max_s(top, i16x8.shuffle(top, top, 1, 0, 3, 2, 5, 4, 7, 6));
    const lane = ctz(i16x8.bitmask(i16x8.eq(best, top)));
    const place = i16x8.extract_lane_s(i8x16.swizzle(places, i16x8.splat(i16(0x100 + 0x202 * lane))), 0);
    return place < 0 || lane + 1 >= this.divisor ? -1 : LANES * this.near[place] + lane;
  }

  private record(at: i32, size: i32): void {
    const output = (this.output = grown(this.output, at + 2 + 2 * size));
    output[at++] = this.divisor;
    output[at++] = size;
    for (let place = 0; place < this.nears; place++) {
      const equation = this.near[place];
      if (this.weight[equation] == 0) continue;
      output[at++] = equation;
      output[at++] = this.weight[equation];
    }
    this.filled = at;
  }

  private forget(): void {
    const byEquation = this.byEquation;
    while (this.nears > 0) {
      const equation = this.near[--this.nears];
      if (this.freeFrom[equation] > 1)
        for (let at = byEquation.start[equation]; at < byEquation.start[equation + 1]; at++)
          this.remainder[byEquation.row[at]] = 0;
      this.freeFrom[equation] = this.weight[equation] = 0;
    }
  }
}
