import type { CutList, Way } from '../../../src-shared/model/cut-list.ts';
import type { SetUp } from '../levels/set-ups.ts';

/** What is still to be cut of one line. */
export interface Need {
  least: number;
  most: number;
  price: number;
  narrowest: number;
  /** How many of it a lane may hold, rising. */
  stacks: number[];
}

/** One lane's worth of a line: `copies` end to end. */
export interface Stack {
  way: Way;
  need: Need;
  copies: number;
  length: number;
}

/** Up to this many to a lane, every count is tried. Past it, only those that fill a level or were there before. */
const ALL_COPIES_TRIED = 6;

/** Pieces are stacked anew only where some were stacked, and in no longer a level. */
function copiesTried(way: Way, taken: readonly SetUp[]): number[] {
  if (!taken.some(({ lanes }) => lanes)) return [1];
  const filling = taken.map(({ length }) => Math.floor(length / way.length));
  const few = Array.from({ length: Math.min(ALL_COPIES_TRIED, Math.max(...filling)) }, (_, index) => index + 1);
  const before = taken.flatMap(({ lanes = [] }) =>
    lanes.flatMap(({ groups }) => groups.filter((it) => it.way === way)),
  );
  return [...new Set([1, ...few, ...filling, ...before.map(({ count }) => count)])].filter((copies) => copies > 0);
}

/** The pieces that a few patterns leave uncut when they are taken out of a plan. */
export class Remainder {
  readonly needs: Need[] = [];
  /** The longest first. */
  readonly stacks: Stack[] = [];
  private readonly byLine = new Map<number, Need>();

  /** `cut` counts the whole plan, with the patterns that are `taken` out. */
  constructor(list: CutList, cut: Float64Array, prices: Float64Array, taken: readonly SetUp[]) {
    for (const setUp of taken) {
      for (const { way } of setUp.groups) {
        const { line } = way;
        if (this.byLine.has(line)) continue;
        const { least, most, ways } = list.lines[line];
        const narrowest = Math.min(ways[0].width, ways[ways.length - 1].width);
        const need: Need = {
          least: least - cut[line],
          most: most - cut[line],
          price: prices[line],
          narrowest,
          stacks: [],
        };
        this.byLine.set(line, need);
        this.needs.push(need);
        for (const each of ways) {
          for (const copies of copiesTried(each, taken)) {
            this.stacks.push({ way: each, need, copies, length: copies * each.length });
            if (!need.stacks.includes(copies)) need.stacks.push(copies);
          }
        }
        need.stacks.sort((a, b) => a - b);
      }
      this.deduct(setUp, -1);
    }
    this.stacks.sort((a, b) => b.length - a.length);
  }

  deduct({ groups, repeat }: SetUp, sign: 1 | -1): void {
    for (const { way, count } of groups) {
      const need = this.byLine.get(way.line)!;
      need.least -= sign * count * repeat;
      need.most -= sign * count * repeat;
    }
  }

  /** About the roll that it takes. */
  get worth(): number {
    let worth = 0;
    for (const { least, price } of this.needs) if (least > 0) worth += least * price;
    return worth;
  }

  /** Each unfinished line takes at least this much of some pattern's width. */
  get openWidth(): number {
    let width = 0;
    for (const { least, narrowest } of this.needs) if (least > 0) width += narrowest;
    return width;
  }

  get overRun(): number {
    let over = 0;
    for (const { least } of this.needs) if (least < 0) over -= least;
    return over;
  }
}
