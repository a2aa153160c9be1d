import { hasOneRoll, type Instance, piecesIn } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import type { BranchingConstraint } from '../master/branching-row.ts';
import { DenseSimplex } from '../master/dense-simplex.ts';
import type { Duals } from '../master/duals.ts';
import type { Frames } from '../master/frames.ts';
import { type CountBounds, Steps } from '../master/level-counts.ts';
import type { LinearProgram, LpSettings } from '../master/linear-program.ts';
import { Master } from '../master/master.ts';
import { MixedPricer } from '../pricing/mixed-pricer.ts';
import { OffcutPricer } from '../pricing/offcut-pricer.ts';
import type { Priced, Pricer, PricingTask } from '../pricing/pricer.ts';
import { scaleDuals } from '../pricing/scaled-duals.ts';
import { SafeBound } from '../pricing/safe-bound.ts';
import { TablePricer } from '../pricing/table-pricer.ts';
import type { Work } from '../work.ts';
import { rollCuts } from './roll-cuts.ts';
import type { Smoothing } from './smoothing.ts';

/** The part of a node that column generation reads and improves. */
export interface Bounded {
  bound: number;
  counts: CountBounds;
}

/** 'closed': nothing shorter than the cutoff is left. 'failed': the LP has no solution to branch on. */
export type Relaxed = 'closed' | 'solved' | 'failed';

/** One pricing round, and the bound that it proves. */
interface Round extends Priced {
  task: PricingTask;
  safe: SafeBound;
}

export type Activity = 'master' | 'pricing' | 'branching' | 'cuts' | 'heuristics';

/** Hears what the main search does. Dives and other heuristics count as one activity, and are not told in detail. */
export interface LpObserver {
  doing(activity: Activity): void;
  priced(columns: number): void;
}

export interface RelaxationOptions {
  lp?(settings: LpSettings): LinearProgram;
  observer?: LpObserver;
  /** A function is given the default pricer, to use or to ignore. */
  pricer?: Pricer | ((table: Pricer) => Pricer);
  /** Levels may hold more pieces than are wanted, and the LP is always solved to its end, as enumeration needs. */
  covering?: boolean;
  /** How often pricing that was cut short is tried again, harder. */
  mostEffort?: number;
}

const MOST_STEPS = 150;
const MOST_NEW_COLUMNS = 200;
const MOST_EFFORT = 3;
const FIRST_PENALTY = 2;
const MOST_PENALTY = 1e7;
const MOST_CONSTRAINTS_FOR_CUTS = 300;

function pricerFor(kernels: Kernels, instance: Instance, frames: Frames): Pricer {
  const ofLevels = new (instance.stacking === 'mixed' ? MixedPricer : TablePricer)(kernels, instance, frames);
  return frames.whole.includes(true) ? new OffcutPricer(kernels, instance, frames, ofLevels) : ofLevels;
}

/** Solves the pattern LP by column generation. */
export class Relaxation {
  readonly master: Master;
  private readonly pricer: Pricer;
  private readonly observer?: LpObserver;
  /** A reduced cost counts as negative from here, in lengths. */
  private readonly tolerance: number;
  private readonly mostEffort: number;

  /** `length` is that of some plan. */
  constructor(kernels: Kernels, instance: Instance, length: number, options: RelaxationOptions = {}) {
    const steps = new Steps(instance, MOST_STEPS);
    // With one length, a cut or a branch may lift the LP only a hair past a whole number of levels, and that is a proof.
    const mostShare = steps.count === 1 && !options.lp ? 1e-10 : 1e-7;
    const share = Math.min(mostShare, Math.max(1e-11, 1e-3 / length));
    const settings = {
      rows: instance.demands.length + steps.count + instance.rolls.length - 1,
      primalTolerance: Math.max(1e-8, 1e-13 * piecesIn(instance)),
      dualTolerance: share / 4,
    };
    const lp = options.lp?.(settings) ?? new DenseSimplex(kernels, settings);
    this.observer = options.observer;
    this.mostEffort = options.mostEffort ?? MOST_EFFORT;
    this.master = new Master(instance, steps, lp, options.covering, length);
    const { pricer = (table: Pricer): Pricer => table } = options;
    this.pricer = typeof pricer === 'function' ? pricer(pricerFor(kernels, instance, steps.frames)) : pricer;
    this.tolerance = share * this.master.unit;
  }

  /** Raises the node's bound and narrows its counts, for plans shorter than the cutoff. */
  *solve(node: Bounded, cutoff: () => number, smoothing?: Smoothing): Work<Relaxed> {
    const { master } = this;
    let penalty = 0;
    let effort = 0;
    master.setCounts(node.counts);
    try {
      for (let rounds = 0; node.bound < cutoff(); yield) {
        this.observer?.doing('master');
        const outcome = master.lp.solve();
        if (outcome === 'infeasible') {
          penalty = penalty === 0 ? FIRST_PENALTY : 8 * penalty;
          if (penalty > MOST_PENALTY) return 'failed';
          master.addElastics(penalty);
        }
        if (outcome !== 'optimal') continue;
        const { found, cutShort, safe } = smoothing?.active
          ? yield* this.priceSmoothly(node, smoothing)
          : this.price(node, master.duals(), effort);
        if (node.bound >= cutoff()) break;
        // Lengths are whole, so once the LP is down to the bound, more columns cannot change it.
        const settled = !master.covering && rounds++ > 0 && master.objective <= node.bound + 1e-6;
        if (found.length > 0 && !settled) {
          effort = 0;
          if (penalty === 0) master.purge();
          this.addColumns(found);
        } else if (cutShort && !settled && effort < this.mostEffort) effort++;
        else if (penalty === 0 || !master.dropElastics()) {
          safe.tighten(cutoff());
          if (hasOneRoll(master.instance)) return 'solved';
          if (!master.steps.narrow(node.counts, node.counts)) return 'closed';
          // The narrower counts may open a roll, which the bound has yet to pay for.
          if (master.steps.opening(master.instance.rolls, node.counts) === master.opening) return 'solved';
          master.setCounts(node.counts);
        }
      }
      return 'closed';
    } finally {
      if (penalty > 0) {
        master.dropElastics();
        master.purge();
      }
    }
  }

  /** As `solve`, under the node's constraints, which then gain up to so many rounds of cuts on limited rolls. */
  *solveWithCuts(
    node: Bounded & Record<'constraints' | 'cuts', readonly BranchingConstraint[]>,
    cutoff: () => number,
    rounds: number,
    smoothing?: Smoothing,
  ): Work<Relaxed> {
    const { master } = this;
    for (let round = 0; ; round++) {
      const outcome = yield* this.solve(node, cutoff, smoothing);
      if (outcome !== 'solved' || round === rounds || !master.hasRollRows) return outcome;
      const binding = master.binding(node.constraints);
      const kept = node.constraints.filter((each) => each.row.remainder === undefined || binding.includes(each));
      const cuts = kept.length < MOST_CONSTRAINTS_FOR_CUTS ? rollCuts(master) : [];
      if (cuts.length === 0) return outcome;
      node.constraints = [...kept, ...cuts];
      master.setConstraints([...node.cuts, ...node.constraints]);
    }
  }

  /** Prices at any duals, and raises the node's bound by what they prove. */
  price(node: Bounded, duals: Duals, effort = 0, tolerance = this.tolerance): Round {
    this.observer?.doing('pricing');
    const { master } = this;
    const { instance, constraints, steps, cuts } = master;
    const scaled = scaleDuals(master, duals);
    const margin = Math.max(64, Math.ceil(tolerance * 2 ** scaled.bits));
    const toBeat = scaled.levels.map((cost, frame) => cost - scaled.steps[steps.ofFrame[frame]] + margin);
    const task = { instance, constraints, cuts, duals: scaled, toBeat, effort };
    const { found, ceilings, cutShort } = this.pricer.price(task);
    this.observer?.priced(found.length);
    const safe = new SafeBound(task, ceilings, steps, node.counts);
    if (safe.estimate > node.bound) node.bound = Math.max(node.bound, safe.proved());
    return { found, ceilings, cutShort, task, safe };
  }

  /** Raises the bound of a solved node by what the tolerance had cost it. */
  sharpen(node: Bounded): void {
    this.price(node, this.master.duals(), this.mostEffort, 0);
  }

  private *priceSmoothly(node: Bounded, smoothing: Smoothing): Work<Round> {
    const duals = this.master.duals();
    for (; smoothing.active; yield) {
      const smoothed = smoothing.smooth(duals);
      const round = this.price(node, smoothed);
      const helped = round.found.some(({ pattern }) => this.master.reducedCost(pattern, duals) < -this.tolerance);
      smoothing.learn(smoothed, round.safe.estimate, helped);
      if (helped) return round;
    }
    return this.price(node, duals);
  }

  private addColumns(found: Priced['found']): void {
    if (found.length > MOST_NEW_COLUMNS) found.sort((a, b) => b.margin - a.margin).length = MOST_NEW_COLUMNS;
    for (const { pattern } of found) this.master.add(pattern);
  }

  dispose(): void {
    this.master.lp.dispose();
    this.pricer.dispose();
  }
}
