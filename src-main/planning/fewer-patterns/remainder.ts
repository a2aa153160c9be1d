import type { CutList, Way } from '../../../src-shared/model/cut-list.ts';
import type { SetUp } from '../levels/set-ups.ts';

/** What is still to be cut of one line. */
export interface Need {
  least: number;
  most: number;
  price: number;
  narrowest: number;
}

/** The pieces that a few patterns leave uncut when they are taken out of a plan. */
export class Remainder {
  readonly needs: Need[] = [];
  /** The longest first. */
  readonly ways: { way: Way; need: Need }[] = [];
  private readonly byLine = new Map<number, Need>();

  /** `cut` counts the whole plan, with the patterns that are `taken` out. */
  constructor(list: CutList, cut: Float64Array, prices: Float64Array, taken: readonly SetUp[]) {
    for (const setUp of taken) {
      for (const { way } of setUp.groups) {
        const { line } = way;
        if (this.byLine.has(line)) continue;
        const { least, most, ways } = list.lines[line];
        const narrowest = Math.min(ways[0].width, ways[ways.length - 1].width);
        const need = { least: least - cut[line], most: most - cut[line], price: prices[line], narrowest };
        this.byLine.set(line, need);
        this.needs.push(need);
        for (const each of ways) this.ways.push({ way: each, need });
      }
      this.deduct(setUp, -1);
    }
    this.ways.sort((a, b) => b.way.length - a.way.length);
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
