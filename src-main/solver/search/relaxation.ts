import type { Instance } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { DenseSimplex } from '../master/dense-simplex.ts';
import { type CountBounds, Steps } from '../master/level-counts.ts';
import { Master } from '../master/master.ts';
import type { Observer, Parts } from '../parts.ts';
import type { Priced, Pricer, PricingTask } from '../pricing/pricer.ts';
import { toPrices } from '../pricing/prices.ts';
import { SafeBound } from '../pricing/safe-bound.ts';
import { TablePricer } from '../pricing/table-pricer.ts';
import type { Work } from '../team.ts';
import { T } from '../tune.ts';

/** The part of a node that column generation reads and improves. */
export interface Bounded {
  bound: number;
  counts: CountBounds;
}

/** 'closed': nothing shorter than the cutoff is left. 'failed': the LP has no solution to branch on. */
export type Relaxed = 'closed' | 'solved' | 'failed';

const MOST_EFFORT = 3;
const MOST_PENALTY = 1e7;

/** Solves the pattern LP by column generation. */
export class Relaxation {
  readonly master: Master;
  readonly kernels: Kernels;
  private readonly pricer: Pricer;
  private readonly observer?: Observer;
  /** A reduced cost counts as negative from here, in lengths. */
  private readonly tolerance: number;

  constructor(kernels: Kernels, instance: Instance, length: number, parts: Parts = {}) {
    const steps = new Steps(instance, T.get('mostSteps', 150));
    const share = Math.min(1e-7, Math.max(1e-11, 1e-3 / length));
    const settings = {
      rows: instance.demands.length + steps.count,
      primalTolerance: Math.max(1e-8, 1e-13 * instance.demands.reduce((total, demand) => total + demand, 0)),
      dualTolerance: share / 4,
    };
    const table = new TablePricer(kernels, instance);
    this.observer = parts.observer;
    this.kernels = kernels;
    this.master = new Master(instance, steps, parts.lp?.(settings) ?? new DenseSimplex(kernels, settings));
    this.pricer = parts.pricer?.(instance, table) ?? table;
    this.tolerance = share * instance.shapes.at(-1)!.length;
  }

  *solve(node: Bounded, cutoff: () => number): Work<Relaxed> {
    const { master } = this;
    let penalty = 0;
    let effort = 0;
    master.setCounts(node.counts);
    try {
      for (let round = 0; ; round++) {
        yield;
        if (node.bound >= cutoff()) return 'closed';
        this.observer?.doing('master');
        const outcome = master.lp.solve();
        if (outcome === 'unfinished') continue;
        if (outcome === 'infeasible') {
          T.count('infeasible');
          penalty = penalty === 0 ? T.get('penalty', 2) : 8 * penalty;
          if (penalty > MOST_PENALTY) return 'failed';
          master.addElastics(penalty);
          continue;
        }
        T.count('rounds');
        this.observer?.doing('pricing');
        const task = this.task(effort);
        const priced = this.pricer.price(task);
        this.observer?.priced(priced.found.length);
        const safe = new SafeBound(task, priced.ceilings, master.steps, node.counts);
        const estimate = safe.estimate();
        if (estimate > node.bound) node.bound = Math.max(node.bound, safe.proved());
        if (node.bound >= cutoff()) return 'closed';
        const objective = master.objective;
        const settled =
          T.get('early', 1) &&
          round > 0 &&
          objective <= node.bound + 1e-6 &&
          objective - estimate < T.get('earlyGap', 1e9);
        if (priced.found.length > 0 && !settled) {
          effort = 0;
          if (penalty === 0) master.purge();
          this.addColumns(priced);
        } else if (priced.cutShort && !settled && effort < MOST_EFFORT) effort++;
        else if (penalty === 0 || !master.dropElastics()) {
          safe.tighten(cutoff());
          return 'solved';
        }
      }
    } finally {
      if (penalty > 0) master.dropElastics();
    }
  }

  private task(effort: number): PricingTask {
    const { instance, restrictions, steps } = this.master;
    const prices = toPrices(instance, restrictions, this.master.duals());
    const margin = Math.max(64, Math.ceil(this.tolerance * 2 ** prices.bits));
    const toBeat = prices.levels.map((cost, shape) => cost - prices.steps[steps.ofShape[shape]] + margin);
    return { instance, restrictions, prices, toBeat, effort };
  }

  private addColumns({ found }: Priced): void {
    const most = T.get('most', 40);
    if (found.length > most) found.sort((a, b) => b.margin - a.margin).length = most;
    for (const { pattern } of found) this.master.add(pattern);
    T.count('columns', found.length);
  }

  dispose(): void {
    this.master.lp.dispose();
    this.pricer.dispose();
  }
}
