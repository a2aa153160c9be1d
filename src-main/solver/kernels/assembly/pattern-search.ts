import { KnapsackTable } from './knapsack-table';
import { BranchingRows } from './branching-rows';
import { copy, grown } from './vectors';

/**
 * Finds, for each shape, the most valuable pattern that it leads. The search is depth-first on the true widths and
 * duals; the table only prunes it. All values are whole numbers, so no sum is rounded.
 */
export class PatternSearch {
  shapes: i32;
  capacity: i64;
  maxPieces: i32;
  table: KnapsackTable;
  private branchingRows: BranchingRows;

  // By shape.
  item: StaticArray<i32>;
  width: StaticArray<i64>;
  /** The first shape that may lie in a level that this one leads. */
  firstCompanion: StaticArray<i32>;
  dual: StaticArray<f64>;
  /** The most that one copy can add, branching constraints included. */
  private hope: StaticArray<f64>;
  /** A branching constraint rewards it together with other shapes, so it counts even without hope. */
  private needed: StaticArray<bool>;
  /** By item. */
  left: StaticArray<i32>;

  path: StaticArray<i32>;
  private bestPath: StaticArray<i32>;
  private bestDepth: i32 = 0;
  private best: f64 = 0;
  private stepsLeft: i32 = 0;

  /** The steps taken, whether any search was cut short, and for each shape its bound, entry count and entries. */
  output: StaticArray<f64> = new StaticArray<f64>(2);

  /** `input` holds each shape's item, width and first companion. */
  constructor(input: StaticArray<f64>, shapes: i32, capacity: i64, maxPieces: i32, table: KnapsackTable) {
    this.shapes = shapes;
    this.capacity = capacity;
    this.maxPieces = maxPieces;
    this.table = table;
    this.branchingRows = new BranchingRows(shapes);
    this.item = new StaticArray<i32>(shapes);
    this.width = new StaticArray<i64>(shapes);
    this.firstCompanion = new StaticArray<i32>(shapes);
    this.dual = new StaticArray<f64>(shapes);
    this.hope = new StaticArray<f64>(shapes);
    this.needed = new StaticArray<bool>(shapes);
    this.left = new StaticArray<i32>(shapes);
    this.path = new StaticArray<i32>(2 * shapes);
    this.bestPath = new StaticArray<i32>(2 * shapes);
    for (let shape = 0; shape < shapes; shape++) {
      this.item[shape] = i32(input[3 * shape]);
      this.width[shape] = i64(input[3 * shape + 1]);
      this.firstCompanion[shape] = i32(input[3 * shape + 2]);
    }
  }

  /**
   * `input` holds each shape's dual, hope, whether it is needed, its most copies and the dual value to beat; then the
   * dual changes as (first leader, shape, change), by rising leader and ended by -1; then the branching constraints.
   */
  run(input: StaticArray<f64>, stepsPerShape: i32): void {
    for (let shape = 0; shape < this.shapes; shape++) {
      this.dual[shape] = input[5 * shape];
      this.hope[shape] = input[5 * shape + 1];
      this.needed[shape] = input[5 * shape + 2] != 0;
      this.left[this.item[shape]] = i32(input[5 * shape + 3]);
    }
    let change = 5 * this.shapes;
    let end = change;
    while (input[end] >= 0) end += 3;
    this.branchingRows.read(input, end + 1);
    this.output[0] = this.output[1] = 0;
    for (let leader = 0, filled = 2; leader < this.shapes; leader++) {
      let stale = leader - 1;
      for (; input[change] == leader; change += 3) {
        const shape = i32(input[change + 1]);
        this.dual[shape] += input[change + 2];
        this.hope[shape] += input[change + 2];
        stale = min(stale, shape);
      }
      this.fillTable(stale, leader);
      this.stepsLeft = stepsPerShape;
      const bound = this.lead(leader, input[5 * leader + 4]);
      const output = (this.output = grown(this.output, filled + 2 + this.bestDepth));
      output[0] += f64(stepsPerShape - this.stepsLeft);
      if (this.stepsLeft <= 0) output[1] = 1;
      output[filled++] = bound;
      output[filled++] = this.bestDepth;
      for (let at = 0; at < this.bestDepth; at++) output[filled++] = this.bestPath[at];
    }
  }

  fillTable(stale: i32, leader: i32): void {
    const first = this.firstCompanion[leader];
    this.table.startAt(first);
    for (let shape = max(stale, first); shape < leader; shape++) {
      const copies = this.mostCopies(shape, this.maxPieces, this.capacity);
      const plenty = i64(copies + 1) * this.width[shape] > this.capacity;
      this.table.add(shape, this.width[shape], copies, plenty, this.hope[shape]);
    }
  }

  mostCopies(shape: i32, knives: i32, room: i64): i32 {
    const allowed = min(this.left[this.item[shape]], knives);
    return f64(allowed) * f64(this.width[shape]) <= f64(room) ? allowed : i32(room / this.width[shape]);
  }

  /** Returns a dual value that no pattern led by `shape` exceeds, and keeps the best found above `toBeat`. */
  private lead(shape: i32, toBeat: f64): f64 {
    this.bestDepth = 0;
    let ceiling = toBeat;
    for (let copies = this.mostCopies(shape, this.maxPieces, this.capacity); copies > 0; copies--) {
      const rest = this.table.best(shape, this.maxPieces - copies, this.capacity - i64(copies) * this.width[shape]);
      ceiling = max(ceiling, f64(copies) * this.hope[shape] + rest);
    }
    if (ceiling == toBeat) return toBeat;
    this.branchingRows.lead(shape);
    // The table is often exact, and aiming at its value leads straight to the pattern.
    this.best = ceiling - 1;
    this.place(shape, this.maxPieces, this.capacity, 0, 0);
    if (this.bestDepth > 0) return ceiling;
    this.best = toBeat;
    this.place(shape, this.maxPieces, this.capacity, 0, 0);
    return this.stepsLeft > 0 ? this.best : ceiling;
  }

  /** Tries each number of copies of `shape`, and goes on with the shapes before it. */
  private place(shape: i32, knives: i32, room: i64, value: f64, depth: i32): void {
    const item = this.item[shape];
    for (let copies = this.mostCopies(shape, knives, room); copies > 0 && --this.stepsLeft > 0; copies--) {
      const roomLeft = room - i64(copies) * this.width[shape];
      const rest = this.table.best(shape, knives - copies, roomLeft);
      if (value + f64(copies) * this.hope[shape] + rest <= this.best) continue;
      const reached = value + f64(copies) * this.dual[shape] + this.branchingRows.add(shape, copies);
      if (reached + rest > this.best) {
        this.path[depth] = shape;
        this.path[depth + 1] = copies;
        this.left[item] -= copies;
        this.extend(shape, knives - copies, roomLeft, reached, depth + 2);
        this.left[item] += copies;
      }
      this.branchingRows.takeBack(shape, copies);
    }
  }

  private extend(last: i32, knives: i32, room: i64, value: f64, depth: i32): void {
    if (value > this.best) {
      this.best = value;
      this.bestDepth = depth;
      copy(this.bestPath, this.path, depth);
    }
    if (knives == 0) return;
    for (let shape = last - 1, first = this.firstCompanion[last]; shape >= first; shape--) {
      if (this.width[shape] > room || (this.hope[shape] <= 0 && !this.needed[shape])) continue;
      if (value + this.table.best(shape + 1, knives, room) <= this.best || this.stepsLeft <= 0) return;
      this.place(shape, knives, room, value, depth);
    }
  }
}
