import type { Instance, Pieces } from '../instance.ts';
import type { ShapeLists } from './shape-lists.ts';
import type { ValueTable } from './value-table.ts';

/** A path of this many numbers, two to a shape, has only half the steps for its variants. */
const HALFWAY_DEPTH = 8;

/** One search for the levels that a shape leads. */
export interface Quest {
  leader: number;
  wanted: Int32Array;
  /** A level must be worth this much. Whoever hears of one may raise it. */
  least: number;
  steps: number;
  stepsLeft: number;
  /** A level is worth its pieces, less `weight` times what the longest piece that it leaves has over `length`. */
  next: { length: number; weight: number };
  /** How many levels it has found. */
  heard: number;
  hear(pieces: Pieces, value: number): void;
}

/** Finds valuable levels, depth-first, that no piece which is left would fit into or take a better place in. */
export class LevelFinder {
  private readonly instance: Instance;
  private readonly lists: ShapeLists;
  private readonly table: ValueTable;
  private readonly prices: Float64Array;
  /** By width: a piece of it has been passed over, so a shorter one is no better. `trail` lists them. */
  private readonly passedOver: Uint8Array;
  private readonly trail: number[] = [];
  private readonly path: number[] = [];
  private first = 0;

  constructor(instance: Instance, lists: ShapeLists, table: ValueTable, prices: Float64Array) {
    this.instance = instance;
    this.lists = lists;
    this.table = table;
    this.prices = prices;
    this.passedOver = new Uint8Array(instance.shapes.length);
  }

  find(quest: Quest): void {
    const { capacity, maxPieces, exactLevels } = this.instance;
    const { lengths } = this.lists;
    this.first = exactLevels ? lengths.indexOf(lengths[quest.leader]) : 0;
    this.place(quest, quest.leader, maxPieces, capacity, 0, Infinity);
  }

  private place(quest: Quest, shape: number, knives: number, room: number, value: number, narrowest: number): void {
    const { wanted, heard } = quest;
    const { path } = this;
    const item = this.lists.items[shape];
    const width = this.lists.widths[shape];
    const most = Math.min(wanted[item], knives, Math.floor(room / width));
    for (let copies = most; copies > 0 && --quest.stepsLeft > 0; copies--) {
      const reached = value + copies * this.prices[item];
      if (reached + this.table.best(shape, knives - copies, room - copies * width) < quest.least) continue;
      wanted[item] -= copies;
      path.push(shape, copies);
      this.extend(quest, shape, knives - copies, knives > copies ? room - copies * width : 0, reached, narrowest);
      path.pop();
      path.pop();
      wanted[item] += copies;
      if (quest.heard > heard && this.isTooDeep(quest)) return;
    }
  }

  /** `narrowest` is the least width among the pieces passed over, which must not fit in the end. */
  private extend(quest: Quest, last: number, knives: number, room: number, value: number, narrowest: number): void {
    const { wanted, next, heard } = quest;
    const { table, passedOver, trail } = this;
    const { items, widths, lengths, twins, widthClasses } = this.lists;
    const trailStart = trail.length;
    let isFull = true;
    let shape = last;
    for (; shape >= this.first && (narrowest === Infinity || room >= table.narrowestBefore[shape + 1]); shape--) {
      if (wanted[items[shape]] === 0) continue;
      const width = widths[shape];
      if (width <= room && passedOver[widthClasses[shape]] === 0) {
        isFull = false;
        if (value + table.best(shape + 1, knives, room) < quest.least || quest.stepsLeft <= 0) break;
        if (shape < last) this.place(quest, shape, knives, room, value, narrowest);
        if (quest.heard > heard && this.isTooDeep(quest)) break;
        if (twins[shape] < 0 || twins[shape] > quest.leader) {
          passedOver[widthClasses[shape]] = 1;
          trail.push(widthClasses[shape]);
        }
      }
      if (narrowest === Infinity) value -= next.weight * Math.max(0, lengths[shape] - next.length);
      if (width < narrowest) narrowest = width;
    }
    quest.stepsLeft -= (last - shape) >> 1;
    while (trail.length > trailStart) passedOver[trail.pop()!] = 0;
    if (!isFull || room >= narrowest || value < quest.least) return;
    quest.heard++;
    quest.hear(this.path.slice(), value);
  }

  /** The fewer steps are left, the nearer to the leader they are spent, or levels would differ only in their last pieces. */
  private isTooDeep({ steps, stepsLeft }: Quest): boolean {
    return stepsLeft * (this.path.length + HALFWAY_DEPTH) < steps * this.path.length;
  }
}
