import { BranchingRows } from './branching-rows';
import { KnapsackTable } from './knapsack-table';
import { LaneStack, VACANT } from './lane-stack';
import { copy, grown } from './vectors';

const MOST_SPLITS = 8;

/**
 * Finds, for each leader and roll, the most valuable pattern whose lanes hold one shape each. The search is depth-first
 * on the true widths and duals; the table only prunes it. All values are whole numbers, so no sum is rounded.
 */
export class PatternSearch {
  shapes: i32;
  leaders: i32;
  capacity: i64;
  maxLanes: i32;
  table: KnapsackTable;
  stack: LaneStack;
  private branchingRows: BranchingRows;

  // By leader.
  leaderShape: StaticArray<i32>;
  private leaderCopies: StaticArray<i32>;
  /** No earlier leader's shape may lie beside it. */
  startsAfresh: StaticArray<bool>;
  private nextOfShape: StaticArray<i32>;

  // By shape.
  item: StaticArray<i32>;
  private length: StaticArray<i64>;
  /** Its item has another shape, which may want the same copies. */
  private hasTwin: StaticArray<bool>;
  /** A branching constraint rewards it together with other shapes, so it counts even without hope. */
  private needed: StaticArray<bool>;
  /** Its item is in a branching constraint, so a lane that is not filled may be worth more than one that is. */
  private inRows: StaticArray<bool>;
  /** By item. */
  left: StaticArray<i32>;

  /** Flat (shape, copies) pairs, the leader first, and the lanes that each takes. */
  path: StaticArray<i32>;
  pathLanes: StaticArray<i32>;
  private bestPath: StaticArray<i32>;
  private bestDepth: i32 = 0;
  private best: f64 = 0;
  private stepsLeft: i32 = 0;
  /** The present leader's levels may split, and then even a piece of no worth may be what prevents that. */
  private maySplit: bool = false;

  /**
   * The steps taken, the table's places filled, whether any search was cut short, and for each frame its bound, entry
   * count and entries.
   */
  output: StaticArray<f64> = new StaticArray<f64>(3);

  /** `input` holds each shape's item, width and length, and then each leader's shape, copies and whether it starts afresh. */
  constructor(input: StaticArray<f64>, leaders: i32, capacity: i64, maxLanes: i32, stack: LaneStack) {
    const shapes = stack.width.length;
    this.shapes = shapes;
    this.leaders = leaders;
    this.capacity = capacity;
    this.maxLanes = maxLanes;
    this.table = stack.table;
    this.stack = stack;
    this.branchingRows = new BranchingRows(shapes);
    this.leaderShape = new StaticArray<i32>(leaders);
    this.leaderCopies = new StaticArray<i32>(leaders);
    this.startsAfresh = new StaticArray<bool>(leaders);
    this.nextOfShape = new StaticArray<i32>(leaders);
    this.item = new StaticArray<i32>(shapes);
    this.length = new StaticArray<i64>(shapes);
    this.pathLanes = new StaticArray<i32>(2 * shapes);
    this.hasTwin = new StaticArray<bool>(shapes);
    this.needed = new StaticArray<bool>(shapes);
    this.inRows = new StaticArray<bool>(shapes);
    this.left = new StaticArray<i32>(shapes);
    this.path = new StaticArray<i32>(2 * shapes);
    this.bestPath = new StaticArray<i32>(2 * shapes);
    for (let shape = 0; shape < shapes; shape++) {
      this.item[shape] = i32(input[3 * shape]);
      stack.width[shape] = i64(input[3 * shape + 1]);
      this.length[shape] = i64(input[3 * shape + 2]);
    }
    for (let shape = 0; shape < shapes; shape++) this.left[this.item[shape]]++;
    for (let shape = 0; shape < shapes; shape++) this.hasTwin[shape] = this.left[this.item[shape]] > 1;
    const next = new StaticArray<i32>(shapes).fill(leaders);
    for (let leader = leaders - 1; leader >= 0; leader--) {
      const at = 3 * shapes + 3 * leader;
      const shape = i32(input[at]);
      this.leaderShape[leader] = shape;
      this.leaderCopies[leader] = i32(input[at + 1]);
      this.startsAfresh[leader] = input[at + 2] != 0;
      this.nextOfShape[leader] = next[shape];
      next[shape] = leader;
    }
  }

  /**
   * `input` holds each shape's dual, reward, whether it is needed, whether it is in rows, and its most copies; then the
   * dual changes as (first leader, shape, change), by rising leader and ended by -1; then the branching constraints;
   * then the number of frames, and for each, by rising leader, its leader, capacity, knives and the dual value to beat.
   */
  run(input: StaticArray<f64>, stepsPerFrame: i32): void {
    const stack = this.stack;
    for (let shape = 0; shape < this.shapes; shape++) {
      stack.dual[shape] = input[5 * shape];
      stack.reward[shape] = input[5 * shape + 1];
      this.needed[shape] = input[5 * shape + 2] != 0;
      this.inRows[shape] = input[5 * shape + 3] != 0;
      this.left[this.item[shape]] = stack.wanted[shape] = i32(input[5 * shape + 4]);
    }
    let change = 5 * this.shapes;
    let frame = change;
    while (input[frame] >= 0) frame += 3;
    frame = this.branchingRows.read(input, frame + 1) + 1;
    const end = frame + 4 * i32(input[frame - 1]);
    this.output[0] = this.output[2] = stack.fills = 0;
    for (let leader = 0, filled = 3; frame < end; leader++) {
      this.turnTo(leader);
      for (; input[change] == leader; change += 3) stack.changeDual(i32(input[change + 1]), input[change + 2]);
      for (; frame < end && input[frame] == leader; frame += 4) {
        this.stepsLeft = stepsPerFrame;
        const bound = this.lead(leader, i64(input[frame + 1]), i32(input[frame + 2]), input[frame + 3]);
        const output = (this.output = grown(this.output, filled + 2 + this.bestDepth));
        output[0] += f64(stepsPerFrame - this.stepsLeft);
        if (this.stepsLeft <= 0) output[2] = 1;
        output[filled++] = bound;
        output[filled++] = this.bestDepth;
        for (let at = 0; at < this.bestDepth; at++) output[filled++] = this.bestPath[at];
      }
    }
    this.output[1] = stack.fills;
  }

  /** Leaves on the stack what may lie beside the leader. Leaders must come in turn. */
  turnTo(leader: i32): void {
    if (leader == 0 || this.startsAfresh[leader]) this.stack.clear();
    else this.stack.push(this.leaderShape[leader - 1], this.nextOfShape[leader - 1]);
    this.stack.lift(this.leaderShape[leader], this.leaderCopies[leader]);
  }

  mostLanes(shape: i32, knives: i32, room: i64): i32 {
    const perLane = this.stack.perLane[shape];
    const width = this.stack.width[shape];
    const left = this.left[this.item[shape]];
    const allowed = min(perLane == 1 ? left : (left + perLane - 1) / perLane, knives);
    return f64(allowed) * f64(width) <= f64(room) ? allowed : i32(room / width);
  }

  /** With fewer copies than this, the shape needs fewer lanes, or as the leader, a shorter level. */
  fewestCopies(shape: i32, lanes: i32, leads: bool): i32 {
    const perLane = this.stack.perLane[shape];
    return max((lanes - 1) * perLane, leads ? lanes * (perLane - 1) : 0) + 1;
  }

  mostCopies(shape: i32, lanes: i32): i32 {
    return min(lanes * this.stack.perLane[shape], this.left[this.item[shape]]);
  }

  /**
   * Whether a cut across the level, between two pieces of its leader, leaves two levels that hold as much. Some best
   * plan has no such level, and leaving them out keeps the LP from dodging a branch at no cost.
   */
  splits(depth: i32): bool {
    const path = this.path;
    const rows = this.stack.perLane[path[0]];
    const length = this.length[path[0]];
    for (let first = 1; first <= min(rows >> 1, MOST_SPLITS); first++) {
      let at = 2;
      for (; at < depth; at += 2) {
        const each = this.length[path[at]];
        const perLane = (i64(first) * length) / each + (i64(rows - first) * length) / each;
        if (perLane * i64(this.pathLanes[at]) < i64(path[at + 1])) break;
      }
      if (at == depth) return true;
    }
    return false;
  }

  /** Returns a dual value that no pattern of this leader exceeds, and keeps the best found above `toBeat`. */
  private lead(leader: i32, capacity: i64, knives: i32, toBeat: f64): f64 {
    const stack = this.stack;
    const shape = this.leaderShape[leader];
    const dual = stack.dual[shape];
    this.bestDepth = 0;
    let ceiling = toBeat;
    for (let lanes = this.mostLanes(shape, knives, capacity); lanes > 0; lanes--) {
      const fewest = this.fewestCopies(shape, lanes, true);
      const most = this.mostCopies(shape, lanes);
      if (fewest > most) continue;
      stack.fillTable();
      const rest = this.table.best(stack.height, knives - lanes, capacity - i64(lanes) * stack.width[shape]);
      ceiling = max(ceiling, f64(dual > 0 ? most : fewest) * dual + f64(lanes) * stack.reward[shape] + rest);
    }
    if (ceiling == toBeat) return toBeat;
    this.branchingRows.lead(leader);
    this.maySplit = stack.perLane[shape] > 1;
    // The table is often exact, and aiming at its value leads straight to the pattern.
    this.best = ceiling - 1;
    this.place(shape, stack.height, knives, capacity, 0, 0);
    if (this.bestDepth > 0) return ceiling;
    this.best = toBeat;
    this.place(shape, stack.height, knives, capacity, 0, 0);
    return this.stepsLeft > 0 ? this.best : ceiling;
  }

  /** Tries each number of copies of `shape`, and goes on with the shapes in the places before `place`. */
  private place(shape: i32, place: i32, knives: i32, room: i64, value: f64, depth: i32): void {
    const stack = this.stack;
    const item = this.item[shape];
    const dual = stack.dual[shape];
    for (let lanes = this.mostLanes(shape, knives, room); lanes > 0 && --this.stepsLeft > 0; lanes--) {
      const roomLeft = room - i64(lanes) * stack.width[shape];
      const rest = this.table.best(place, knives - lanes, roomLeft);
      const beside = value + f64(lanes) * stack.reward[shape] + rest;
      const fewest = this.fewestCopies(shape, lanes, depth == 0);
      const most = this.mostCopies(shape, lanes);
      // The most valuable number of copies comes first.
      const way = dual > 0 ? -1 : 1;
      for (let copies = dual > 0 ? most : fewest; copies >= fewest && copies <= most; copies += way) {
        if (beside + f64(copies) * dual <= this.best) break;
        const reached = value + f64(copies) * dual + this.branchingRows.add(shape, copies);
        if (reached + rest > this.best) {
          this.path[depth] = shape;
          this.pathLanes[depth] = lanes;
          this.path[depth + 1] = copies;
          this.left[item] -= copies;
          this.extend(place, knives - lanes, roomLeft, reached, depth + 2);
          this.left[item] += copies;
        }
        this.branchingRows.takeBack(shape, copies);
        if (!(this.inRows[shape] || (this.maySplit && (dual <= 0 || this.hasTwin[shape]))) || --this.stepsLeft <= 0)
          break;
      }
    }
  }

  private extend(last: i32, knives: i32, room: i64, value: f64, depth: i32): void {
    if (value > this.best && !(this.maySplit && this.splits(depth))) {
      this.best = value;
      this.bestDepth = depth;
      copy(this.bestPath, this.path, depth);
    }
    if (knives == 0) return;
    const stack = this.stack;
    for (let place = last - 1; place >= 0; place--) {
      const shape = stack.shapeAt[place];
      if (
        shape == VACANT ||
        stack.width[shape] > room ||
        (stack.dual[shape] <= 0 && !this.needed[shape] && !this.maySplit)
      )
        continue;
      if (value + this.table.best(place + 1, knives, room) <= this.best || this.stepsLeft <= 0) return;
      this.place(shape, place, knives, room, value, depth);
    }
  }
}
