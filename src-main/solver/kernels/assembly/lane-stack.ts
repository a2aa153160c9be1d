import { KnapsackTable } from './knapsack-table';

/** What stands in a place whose shape has moved up, and whose rows are still in the table. */
export const VACANT = -1;

/**
 * The shapes that may lie beside a leader, in the order of their rows in the table. Leaders come by rising length, and
 * each lets a lane of its shape hold one more copy. Without stacking the stack only grows. With it, the shape's old rows
 * must go, and all above them are filled anew; so those are then put in the order that keeps them longest.
 */
export class LaneStack {
  table: KnapsackTable;
  height: i32 = 0;
  shapeAt: StaticArray<i32>;
  /** How many places the table has filled since this was last set to zero. */
  fills: i32 = 0;
  private filled: i32 = 0;
  private capacity: i64;
  private maxLanes: i32;

  // By shape.
  width: StaticArray<i64>;
  perLane: StaticArray<i32>;
  wanted: StaticArray<i32>;
  dual: StaticArray<f64>;
  /** The most that branching constraints on sets can add for a lane. */
  reward: StaticArray<f64>;
  private place: StaticArray<i32>;
  /** No place below this has rows of the shape. */
  private lowest: StaticArray<i32>;
  /** The next leader that changes it. */
  private expiry: StaticArray<i32>;

  constructor(shapes: i32, places: i32, capacity: i64, maxLanes: i32, table: KnapsackTable) {
    this.table = table;
    this.shapeAt = new StaticArray<i32>(places);
    this.capacity = capacity;
    this.maxLanes = maxLanes;
    this.width = new StaticArray<i64>(shapes);
    this.perLane = new StaticArray<i32>(shapes);
    this.wanted = new StaticArray<i32>(shapes);
    this.dual = new StaticArray<f64>(shapes);
    this.reward = new StaticArray<f64>(shapes);
    this.place = new StaticArray<i32>(shapes);
    this.lowest = new StaticArray<i32>(shapes);
    this.expiry = new StaticArray<i32>(shapes);
  }

  clear(): void {
    this.height = this.filled = 0;
    this.lowest.fill(i32.MAX_VALUE);
  }

  changeDual(shape: i32, change: f64): void {
    this.dual[shape] += change;
    this.filled = min(this.filled, this.lowest[shape]);
  }

  /** Takes a shape off to lead, with `copies` to a lane. */
  lift(shape: i32, copies: i32): void {
    this.perLane[shape] = copies;
    if (copies == 1) return;
    this.shapeAt[this.place[shape]] = VACANT;
    // Where there are copies enough for every lane, the new lanes are worth more than the old, whose rows may stay.
    const plenty = i64(this.wanted[shape] / copies + 1) * this.width[shape] > this.capacity;
    if (this.height == this.shapeAt.length) this.closeUp(0);
    else if (!plenty && this.laneHope(shape) > 0) this.closeUp(this.lowest[shape]);
  }

  push(shape: i32, expiry: i32): void {
    if (this.height == this.shapeAt.length) this.closeUp(0);
    this.expiry[shape] = expiry;
    this.lowest[shape] = min(this.lowest[shape], this.height);
    this.place[shape] = this.height;
    this.shapeAt[this.height++] = shape;
  }

  private closeUp(from: i32): void {
    const shapeAt = this.shapeAt;
    let height = min(from, this.height);
    for (let old = height; old < this.height; old++) {
      const shape = shapeAt[old];
      if (shape == VACANT) continue;
      let at = height++;
      for (; at > from && this.expiry[shapeAt[at - 1]] < this.expiry[shape]; at--) shapeAt[at] = shapeAt[at - 1];
      shapeAt[at] = shape;
    }
    for (let shape = 0; shape < this.lowest.length; shape++) {
      if (this.lowest[shape] >= from) this.lowest[shape] = i32.MAX_VALUE;
    }
    for (let at = from; at < height; at++) {
      this.place[shapeAt[at]] = at;
      this.lowest[shapeAt[at]] = min(this.lowest[shapeAt[at]], at);
    }
    this.height = height;
    this.filled = min(this.filled, from);
  }

  /** The most that one lane can add. */
  laneHope(shape: i32): f64 {
    const dual = this.dual[shape];
    return (dual > 0 ? f64(this.perLane[shape]) * dual : dual) + this.reward[shape];
  }

  fillTable(): void {
    for (; this.filled < this.height; this.filled++) {
      const shape = this.shapeAt[this.filled];
      if (shape == VACANT) {
        this.table.add(this.filled, 1, 0, false, 0, 0);
        continue;
      }
      const width = this.width[shape];
      const fit = i32(min<i64>(this.maxLanes, this.capacity / width));
      const lanes = min(fit, this.wanted[shape] / this.perLane[shape]);
      const rest = lanes < fit ? this.wanted[shape] % this.perLane[shape] : 0;
      const dual = this.dual[shape];
      const shortLane = rest > 0 ? max(dual, f64(rest) * dual) + this.reward[shape] : 0;
      const plenty = i64(lanes + 1) * width > this.capacity;
      this.table.add(this.filled, width, lanes, plenty, this.laneHope(shape), shortLane);
      this.fills++;
    }
  }
}
