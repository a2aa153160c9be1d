import { VACANT } from './lane-stack';
import { PatternSearch } from './pattern-search';
import { grown } from './vectors';

/** Finds every full pattern of a given dual value or more, as of a search's last run, which had no branching rows. */
export class PatternEnumerator {
  private search: PatternSearch;
  private leader: i32 = 0;
  private least: f64 = 0;
  /** The shapes that a level of the present length can hold. */
  private first: i32 = 0;
  private last: i32 = 0;
  private stepsLeft: i32 = 0;
  private mostPatterns: i32 = 0;
  private filled: i32 = 0;

  /** The steps taken, the pattern count or -1 if they ran out, and for each pattern its leader, entry count and entries. */
  output: StaticArray<f64> = new StaticArray<f64>(2);

  constructor(search: PatternSearch) {
    this.search = search;
  }

  /** `input` holds, for each leader, the least dual value and the last shape that is no longer. */
  run(input: StaticArray<f64>, mostPatterns: i32, mostSteps: i32): void {
    const search = this.search;
    this.stepsLeft = mostSteps;
    this.mostPatterns = mostPatterns;
    this.filled = 2;
    this.output[1] = 0;
    for (let leader = 0; leader < search.leaders; leader++) {
      search.turnTo(leader);
      search.stack.fillTable();
      this.leader = leader;
      this.least = input[2 * leader];
      if (search.startsAfresh[leader]) this.first = search.leaderShape[leader];
      this.last = i32(input[2 * leader + 1]);
      this.place(search.leaderShape[leader], search.stack.height, search.maxLanes, search.capacity, 0, 0);
    }
    this.output[0] = mostSteps - this.stepsLeft;
    if (this.stepsLeft <= 0 || this.output[1] > mostPatterns) this.output[1] = -1;
  }

  private place(shape: i32, place: i32, knives: i32, room: i64, value: f64, depth: i32): void {
    const search = this.search;
    const stack = search.stack;
    for (let lanes = search.mostLanes(shape, knives, room); lanes > 0; lanes--) {
      if (--this.stepsLeft <= 0 || this.output[1] > this.mostPatterns) return;
      const copies = search.mostCopies(shape, lanes);
      if (copies < search.fewestCopies(shape, lanes, depth == 0)) continue;
      const roomLeft = room - i64(lanes) * stack.width[shape];
      const reached = value + f64(copies) * stack.dual[shape];
      search.path[depth] = shape;
      search.pathLanes[depth] = lanes;
      search.path[depth + 1] = copies;
      search.left[search.item[shape]] -= copies;
      if (reached >= this.least && this.isFull(knives - lanes, roomLeft) && !search.splits(depth + 2))
        this.keep(depth + 2);
      for (let next = place - 1; next >= 0; next--) {
        if (reached + search.table.best(next + 1, knives - lanes, roomLeft) < this.least) break;
        const companion = stack.shapeAt[next];
        if (companion != VACANT && stack.width[companion] <= roomLeft)
          this.place(companion, next, knives - lanes, roomLeft, reached, depth + 2);
      }
      search.left[search.item[shape]] += copies;
    }
  }

  private isFull(knives: i32, room: i64): bool {
    const search = this.search;
    for (let shape = this.first; shape <= this.last && knives > 0; shape++) {
      if (search.stack.width[shape] <= room && search.left[search.item[shape]] > 0) return false;
    }
    return true;
  }

  private keep(entries: i32): void {
    const output = (this.output = grown(this.output, this.filled + entries + 2));
    output[1] += 1;
    output[this.filled++] = this.leader;
    output[this.filled++] = entries;
    for (let at = 0; at < entries; at++) output[this.filled++] = this.search.path[at];
  }
}
