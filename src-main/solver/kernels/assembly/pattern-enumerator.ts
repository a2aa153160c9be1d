import { PatternSearch } from './pattern-search';
import { grown } from './vectors';

/** Finds every full pattern of a given dual value or more, as of a search's last run, which had no branching rows. */
export class PatternEnumerator {
  private search: PatternSearch;
  private least: f64 = 0;
  /** The shapes that a level of the present length can hold. */
  private first: i32 = 0;
  private last: i32 = 0;
  private stepsLeft: i32 = 0;
  private filled: i32 = 0;

  /** The steps taken, the pattern count or -1 if they ran out, and for each pattern its entry count and entries. */
  output: StaticArray<f64> = new StaticArray<f64>(2);

  constructor(search: PatternSearch) {
    this.search = search;
  }

  /** `input` holds, for each leading shape, the least dual value and the last shape of its length. */
  run(input: StaticArray<f64>, mostPatterns: i32, mostSteps: i32): void {
    const search = this.search;
    this.stepsLeft = mostSteps;
    this.filled = 2;
    this.output[1] = 0;
    for (let leader = 0; leader < search.shapes; leader++) {
      search.fillTable(leader - 1, leader);
      this.least = input[2 * leader];
      this.first = search.firstCompanion[leader];
      this.last = i32(input[2 * leader + 1]);
      this.place(leader, search.maxPieces, search.capacity, 0, 0, mostPatterns);
    }
    this.output[0] = mostSteps - this.stepsLeft;
    if (this.stepsLeft <= 0 || this.output[1] > mostPatterns) this.output[1] = -1;
  }

  private place(shape: i32, knives: i32, room: i64, value: f64, depth: i32, mostPatterns: i32): void {
    const search = this.search;
    for (let copies = search.mostCopies(shape, knives, room); copies > 0; copies--) {
      if (--this.stepsLeft <= 0 || this.output[1] > mostPatterns) return;
      const roomLeft = room - i64(copies) * search.width[shape];
      const reached = value + f64(copies) * search.dual[shape];
      search.path[depth] = shape;
      search.path[depth + 1] = copies;
      search.left[search.item[shape]] -= copies;
      if (reached >= this.least && this.isFull(knives - copies, roomLeft)) this.keep(depth + 2);
      for (let next = shape - 1; next >= this.first; next--) {
        if (reached + search.table.best(next + 1, knives - copies, roomLeft) < this.least) break;
        if (search.width[next] <= roomLeft)
          this.place(next, knives - copies, roomLeft, reached, depth + 2, mostPatterns);
      }
      search.left[search.item[shape]] += copies;
    }
  }

  private isFull(knives: i32, room: i64): bool {
    const search = this.search;
    for (let shape = this.first; shape <= this.last && knives > 0; shape++) {
      if (search.width[shape] <= room && search.left[search.item[shape]] > 0) return false;
    }
    return true;
  }

  private keep(entries: i32): void {
    const output = (this.output = grown(this.output, this.filled + entries + 1));
    output[1] += 1;
    output[this.filled++] = entries;
    for (let at = 0; at < entries; at++) output[this.filled++] = this.search.path[at];
  }
}
