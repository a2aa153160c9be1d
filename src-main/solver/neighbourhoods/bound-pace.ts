import type { Context } from '../search/plugin.ts';

/** The bound is first noted after this much of the tree's work, and again whenever that has grown by this factor. */
const LOOKS = { first: 400e6, growth: 1.5 };
/** The share of the gap that the bound has closed since the last look. */
const PACE = { stalled: 0.03, brisk: 0.12 };
const WEIGHT = { stalled: 8, brisk: 0.3 };
/** A smaller gap, in grid steps, is too coarse to show a stall. */
const LEAST_GAP = 20;

/** Time is best spent on plans while the bound stalls, and on the tree while a proof draws near. */
export class BoundPace {
  private weighed = 0;
  private weight = 1;
  private counted = 0;
  private last?: { work: number; bound: number };

  /** The tree's work, of which the local search has a share, with each stretch weighted by the pace before it. */
  weighedWork({ tree: { work, bound }, incumbent }: Context): number {
    const { last } = this;
    this.weighed += this.weight * (work - this.counted);
    this.counted = work;
    if (work < (last ? LOOKS.growth * last.work : LOOKS.first)) return this.weighed;
    if (last) this.weight = weightAt(bound - last.bound, incumbent.length - bound);
    this.last = { work, bound };
    return this.weighed;
  }
}

function weightAt(rise: number, gap: number): number {
  if (rise > PACE.brisk * gap) return WEIGHT.brisk;
  return rise < PACE.stalled * gap && gap >= LEAST_GAP ? WEIGHT.stalled : 1;
}
