import { BranchingRows } from './branching-rows';
import { KnapsackTable } from './knapsack-table';
import { copy, grown } from './vectors';

/** The search recurses for each entry, so a level of more than this many is not looked for. */
const MOST_ENTRIES = 600;
/** How far below the ceiling the first search aims, as a share of the way to the best value known. */
const FIRST_AIM = 1.0 / 16;

/**
 * Finds, for each frame, the most valuable pattern whose lanes may mix shapes: a knapsack along each lane, inside one
 * across the roll. Shapes come by rising width, and a lane is led by its widest. Two tables prune a depth-first search.
 * They are upper bounds, as they let every lane have all the copies of the shapes that do not lead it.
 */
export class MixedSearch {
  private shapes: i32;
  private capacity: i64;
  private maxLanes: i32;
  private along: KnapsackTable;
  private across: KnapsackTable;
  private branchingRows: BranchingRows;

  // By shape.
  private item: StaticArray<i32>;
  private width: StaticArray<i64>;
  private length: StaticArray<i64>;
  private dual: StaticArray<f64>;
  /** The most that one copy can add, branching constraints included. */
  private hope: StaticArray<f64>;
  private needed: StaticArray<bool>;
  private held: StaticArray<i32>;
  /** By item. */
  private left: StaticArray<i32>;

  // The frame. A level that is longer than its least length loses `slope` for each step more.
  private room: i64 = 0;
  private knives: i32 = 0;
  private leastLength: i64 = 0;
  private slope: f64 = 0;
  /** The longest lane allowed, for which the table across is filled. */
  private longest: i64 = 0;

  /** Flat (1 if it opens a lane, shape, copies). */
  private path: StaticArray<i32> = new StaticArray<i32>(3 * MOST_ENTRIES);
  private bestPath: StaticArray<i32> = new StaticArray<i32>(3 * MOST_ENTRIES);
  private bestDepth: i32 = 0;
  private best: f64 = 0;
  private stepsLeft: i32 = 0;
  private stepsEach: i32 = 0;
  private mostSteps: f64 = 0;

  /** As `PatternSearch.output`, with each frame's best value after its bound. */
  output: StaticArray<f64> = new StaticArray<f64>(3);

  /** `input` holds each shape's item, width and length. */
  constructor(
    input: StaticArray<f64>,
    shapes: i32,
    capacity: i64,
    maxLanes: i32,
    along: KnapsackTable,
    across: KnapsackTable,
  ) {
    this.shapes = shapes;
    this.capacity = capacity;
    this.maxLanes = maxLanes;
    this.along = along;
    this.across = across;
    this.branchingRows = new BranchingRows(shapes);
    this.item = new StaticArray<i32>(shapes);
    this.width = new StaticArray<i64>(shapes);
    this.length = new StaticArray<i64>(shapes);
    this.dual = new StaticArray<f64>(shapes);
    this.hope = new StaticArray<f64>(shapes);
    this.needed = new StaticArray<bool>(shapes);
    this.held = new StaticArray<i32>(shapes);
    this.left = new StaticArray<i32>(shapes);
    for (let shape = 0; shape < shapes; shape++) {
      this.item[shape] = i32(input[3 * shape]);
      this.width[shape] = i64(input[3 * shape + 1]);
      this.length[shape] = i64(input[3 * shape + 2]);
    }
  }

  /**
   * `input` is as for `PatternSearch.run`, but each frame goes on with its least and greatest length and its slope.
   * A search that runs out of steps is split by length, `splits` deep, until `mostSteps` are spent in all.
   */
  run(input: StaticArray<f64>, table: i64, stepsEach: i32, splits: i32, mostSteps: f64): void {
    for (let shape = 0; shape < this.shapes; shape++) {
      this.dual[shape] = input[5 * shape];
      this.hope[shape] = input[5 * shape] + input[5 * shape + 1];
      this.needed[shape] = input[5 * shape + 2] != 0;
      this.left[this.item[shape]] = i32(input[5 * shape + 4]);
    }
    let change = 5 * this.shapes;
    let frame = change;
    while (input[frame] >= 0) frame += 3;
    frame = this.branchingRows.read(input, frame + 1) + 1;
    const end = frame + 7 * i32(input[frame - 1]);
    this.output[0] = this.output[1] = this.output[2] = 0;
    this.stepsEach = stepsEach;
    this.mostSteps = mostSteps;
    for (let filled = 3, stale = 0; frame < end; frame += 7, stale = this.shapes) {
      for (; input[change] >= 0 && input[change] <= input[frame]; change += 3) {
        const shape = i32(input[change + 1]);
        this.dual[shape] += input[change + 2];
        this.hope[shape] += input[change + 2];
        stale = min(stale, shape);
      }
      this.fillAlong(stale, table);
      this.branchingRows.lead(i32(input[frame]));
      this.room = i64(input[frame + 1]);
      this.knives = i32(input[frame + 2]);
      this.best = input[frame + 3];
      this.leastLength = i64(input[frame + 4]);
      this.slope = input[frame + 6];
      this.bestDepth = 0;
      const ceiling = this.searchLengths(this.leastLength, i64(input[frame + 5]), splits);
      const output = (this.output = grown(this.output, filled + 3 + this.bestDepth));
      if (ceiling > this.best) output[2] = 1;
      output[filled++] = max(ceiling, this.best);
      output[filled++] = this.best;
      output[filled++] = this.bestDepth;
      for (let at = 0; at < this.bestDepth; at++) output[filled++] = this.bestPath[at];
    }
  }

  private fillAlong(stale: i32, table: i64): void {
    for (let shape = stale; shape < this.shapes; shape++) {
      const copies = this.mostCopies(shape, table);
      const plenty = i64(copies + 1) * this.length[shape] > table;
      this.along.add(shape, this.length[shape], copies, plenty, this.hope[shape], 0);
      this.longest = 0;
    }
  }

  private fillAcross(longest: i64): void {
    if (longest == this.longest) return;
    this.longest = longest;
    for (let shape = 0; shape < this.shapes; shape++) {
      const hope = this.hope[shape];
      const length = this.length[shape];
      let value: f64 = 0;
      // A lane does as well without a leader of no worth, and is then no wider.
      for (let copies = hope > 0 || this.needed[shape] ? this.mostCopies(shape, longest) : 0; copies > 0; copies--)
        value = max(value, f64(copies) * hope + this.along.best(shape, 0, longest - i64(copies) * length));
      const width = this.width[shape];
      const lanes = i32(min<i64>(min(this.left[this.item[shape]], this.maxLanes), this.capacity / width));
      this.across.add(shape, width, lanes, i64(lanes + 1) * width > this.capacity, value, 0);
      if (value > 0) this.output[1] += 1;
    }
  }

  private mostCopies(shape: i32, room: i64): i32 {
    const left = this.left[this.item[shape]];
    const length = this.length[shape];
    return f64(left) * f64(length) <= f64(room) ? left : i32(room / length);
  }

  private loss(length: i64): f64 {
    return this.slope * f64(length - this.leastLength);
  }

  /** Searches the levels of these lengths. Returns a ceiling on any that it had to leave out. */
  private searchLengths(shortest: i64, longest: i64, splits: i32): f64 {
    this.fillAcross(longest);
    let ceiling = this.across.best(this.shapes, this.knives, this.room) - this.loss(shortest);
    // A high aim prunes most, and either leads to a good pattern or lowers the ceiling.
    for (let share = FIRST_AIM; share <= 1 && ceiling > this.best; share *= 4) {
      const known = this.best;
      const aim = ceiling - ceil(share * (ceiling - known));
      this.best = aim;
      this.stepsLeft = this.stepsEach;
      this.openLane(this.shapes - 1, Infinity, this.knives, this.room, 0, shortest, 0);
      this.output[0] += f64(this.stepsEach - this.stepsLeft);
      if (this.stepsLeft > 0) ceiling = this.best;
      if (this.best > aim) break;
      this.best = known;
    }
    if (ceiling <= this.best) return this.best;
    if (splits == 0 || shortest == longest || this.bestDepth > 0 || this.output[0] > this.mostSteps) return ceiling;
    const middle = (shortest + longest) >> 1;
    const above = this.searchLengths(middle + 1, longest, splits - 1);
    return max(above, this.searchLengths(shortest, middle, splits - 1));
  }

  /** Of lanes with the same leader, the more valuable comes first: one led by `last` may add `most`. */
  private openLane(last: i32, most: f64, knives: i32, room: i64, value: f64, level: i64, depth: i32): void {
    const net = value - this.loss(level);
    for (let shape = last; shape >= 0 && knives > 0; shape--) {
      if (this.width[shape] > room || this.length[shape] > this.longest) continue;
      if (depth > 0 && this.hope[shape] <= 0 && !this.needed[shape]) continue;
      if (net + this.across.best(shape + 1, knives, room) <= this.best || this.stepsLeft <= 0) return;
      const roomLeft = room - this.width[shape];
      this.place(shape, shape, shape == last ? most : Infinity, 0, 0, knives - 1, roomLeft, value, level, depth);
    }
  }

  /** Tries each number of copies of `shape` in the open lane, which is `used` long and adds `worth` so far. */
  private place(
    shape: i32,
    leader: i32,
    most: f64,
    used: i64,
    worth: f64,
    knives: i32,
    room: i64,
    value: f64,
    level: i64,
    depth: i32,
  ): void {
    const item = this.item[shape];
    const beside = this.across.best(leader + 1, knives, room);
    if (depth == 3 * MOST_ENTRIES) this.stepsLeft = 0;
    for (let copies = this.mostCopies(shape, this.longest - used); copies > 0 && --this.stepsLeft > 0; copies--) {
      const length = used + i64(copies) * this.length[shape];
      const free = this.longest - length;
      const longer = max(level, length);
      const outside = beside - this.loss(longer);
      if (value + f64(copies) * this.hope[shape] + this.along.best(shape, 0, free) + outside <= this.best) continue;
      const gain = f64(copies) * this.dual[shape];
      const reached = value + gain + this.branchingRows.add(shape, copies, this.held[shape]);
      this.path[depth] = i32(used == 0);
      this.path[depth + 1] = shape;
      this.path[depth + 2] = copies;
      this.left[item] -= copies;
      this.held[shape] += copies;
      for (let next = shape - 1; next >= 0; next--) {
        if (this.length[next] > free || (this.hope[next] <= 0 && !this.needed[next])) continue;
        if (reached + this.along.best(next + 1, 0, free) + outside <= this.best || this.stepsLeft <= 0) break;
        this.place(next, leader, most, length, worth + gain, knives, room, reached, longer, depth + 3);
      }
      if (reached + outside > this.best && worth + gain <= most) {
        this.keep(reached - this.loss(longer), depth + 3);
        this.openLane(leader, worth + gain, knives, room, reached, longer, depth + 3);
      }
      this.held[shape] -= copies;
      this.left[item] += copies;
      this.branchingRows.takeBack(shape, copies, this.held[shape]);
    }
  }

  private keep(value: f64, depth: i32): void {
    if (value <= this.best) return;
    this.best = value;
    this.bestDepth = depth;
    copy(this.bestPath, this.path, depth);
  }
}
