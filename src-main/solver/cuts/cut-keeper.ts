import { Allowance } from '../heuristics/allowance.ts';
import { hasOneLength, type Run } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import type { BranchingConstraint } from '../master/branching-row.ts';
import type { Master } from '../master/master.ts';
import { type Reach, SubsetRows } from './subset-rows.ts';

const SHARE = { least: 0.05, most: 1 };
const NEAR: Reach = { items: 3, divisor: 5 };
/** In bin packing the LP stands still until the last cut closes it, so the search looks further and longer. */
const FAR: Reach = { items: 5, divisor: 2 };
const BIN_PACKING_PATIENCE = 150e6;
const CUTS = { perRound: 40, perItem: 1, more: 20 };
/** A cut goes once it has been slack at so many LP solutions in a row. */
const MOST_AGE = 30;
/** A round has paid if it closes this share of the gap. */
const GAIN = 0.01;

/** The subset-row cuts of one tree. They hold everywhere, so they stay in the LP from node to node while they bind. */
export class CutKeeper {
  private readonly kernels: Kernels;
  private readonly master: Master;
  private readonly delay: number;
  private readonly allowance: Allowance;
  private readonly ages = new Map<BranchingConstraint, number>();

  /** It looks for no cuts until the tree has done `delay` work. */
  constructor(kernels: Kernels, master: Master, delay = 0) {
    this.delay = delay;
    this.allowance = new Allowance(SHARE, hasOneLength(master.instance) ? BIN_PACKING_PATIENCE : 0);
    this.kernels = kernels;
    this.master = master;
  }

  get cuts(): BranchingConstraint[] {
    return [...this.ages.keys()];
  }

  /** Hears that the LP is solved, and tells whether it has cuts that the solution breaks. */
  renew(runs: readonly Run[], searchWork: number): boolean {
    const { master, ages } = this;
    for (const [cut, age] of ages) {
      if (age >= MOST_AGE) ages.delete(cut);
      else ages.set(cut, master.isSlack(cut) ? age + 1 : 0);
    }
    const room = CUTS.perItem * master.instance.demands.length + CUTS.more - ages.size;
    if (room < 1 || !this.allowance.allows(searchWork - this.delay)) return false;
    const most = Math.min(CUTS.perRound, Math.floor(room));
    return this.add(runs, NEAR, most) || (hasOneLength(master.instance) && this.add(runs, FAR, most));
  }

  private add(runs: readonly Run[], reach: Reach, most: number): boolean {
    const rows = new SubsetRows(this.master.instance, runs, reach);
    const found = rows.separate(most);
    for (const cut of found) this.ages.set(cut, 0);
    const work = 20_000 + 15 * rows.steps;
    this.kernels.work += work;
    this.allowance.spend(work, false);
    return found.length > 0;
  }

  /** Hears what solving again with the new cuts cost, and what share of the gap it closed. */
  learn(work: number, closed: number): void {
    this.allowance.spend(work, closed >= GAIN);
  }
}
