import type { Instance } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { TablePricer } from '../pricing/table-pricer.ts';
import { type Bounded, Relaxation, type Round } from '../relaxation/relaxation.ts';
import { Smoothing } from '../relaxation/smoothing.ts';
import type { Incumbent } from '../incumbent.ts';
import type { Work } from '../work.ts';
import { ColumnPool } from './column-pool.ts';

/** Every plan shorter than the artificial cutoff can be made of the pool's patterns, if surplus pieces are left out. */
export interface Enumeration {
  pool: ColumnPool;
  artificialCutoff: number;
}

/** How much nearer to the root's bound the artificial cutoff comes each time that the patterns are too many. */
const RETREAT = 0.7;
/** An artificial cutoff is worth a search from this many times as far above the root as the bound has come already. */
const LEAST_REACH = 1.3;

/** Enumerates the patterns whose reduced cost at the root leaves room for a short plan. */
export class Enumerator {
  readonly root: Bounded;
  private readonly kernels: Kernels;
  private readonly instance: Instance;
  private readonly incumbent: Incumbent;
  private readonly table: TablePricer;
  private readonly relaxation: Relaxation;
  private round?: Round;

  constructor(kernels: Kernels, instance: Instance, incumbent: Incumbent) {
    this.kernels = kernels;
    this.instance = instance;
    this.incumbent = incumbent;
    this.table = new TablePricer(kernels, instance);
    this.relaxation = new Relaxation(kernels, instance, incumbent.length, { covering: true, pricer: this.table });
    this.root = { bound: 0, counts: this.relaxation.master.steps.boundsFor(instance, incumbent.length) };
  }

  *solveRoot(): Work {
    const { relaxation, root } = this;
    for (const { pattern } of this.incumbent.packing) relaxation.master.add(pattern);
    const outcome = yield* relaxation.solve(root, () => this.incumbent.length, new Smoothing(this.instance));
    if (outcome === 'solved') this.round = relaxation.price(root, relaxation.master.duals());
  }

  /** The enumeration with the furthest artificial cutoff within `most` patterns, if that lies well past the proved bound. */
  *enumerate(most: number): Work<Enumeration | undefined> {
    const { round, root, incumbent } = this;
    if (!round) return undefined;
    const worthwhile = (artificialCutoff: number): boolean =>
      artificialCutoff >= incumbent.length ||
      artificialCutoff - root.bound > LEAST_REACH * (incumbent.dualBound - root.bound + 1);
    for (let artificialCutoff = incumbent.length; worthwhile(artificialCutoff); yield) {
      const patterns = this.table.enumerate(this.instance, round.safe.leastValues(artificialCutoff), most);
      if (patterns) return { pool: new ColumnPool(this.kernels, this.instance, patterns), artificialCutoff };
      artificialCutoff = Math.min(
        incumbent.length - 1,
        Math.floor(root.bound + RETREAT * (artificialCutoff - root.bound)),
      );
    }
    return undefined;
  }
}
