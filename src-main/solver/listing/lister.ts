import type { Instance } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { TablePricer } from '../pricing/table-pricer.ts';
import { type Bounded, Relaxation, type Round } from '../search/relaxation.ts';
import { Smoothing } from '../search/smoothing.ts';
import type { Scoreboard } from '../scoreboard.ts';
import type { Work } from '../team.ts';
import { PatternList } from './pattern-list.ts';

/** Every plan shorter than the horizon can be made of the listed patterns, if surplus pieces are left out. */
export interface Listing {
  list: PatternList;
  horizon: number;
}

/** How much nearer to the root's bound the horizon comes each time that the list is too long. */
const RETREAT = 0.7;
/** A horizon is worth a search from this many times as far above the root as the bound has come already. */
const LEAST_REACH = 1.3;

/** Lists the patterns whose reduced cost at the root leaves room for a short plan. */
export class Lister {
  readonly root: Bounded;
  private readonly kernels: Kernels;
  private readonly instance: Instance;
  private readonly score: Scoreboard;
  private readonly table: TablePricer;
  private readonly relaxation: Relaxation;
  private round?: Round;

  constructor(kernels: Kernels, instance: Instance, score: Scoreboard) {
    this.kernels = kernels;
    this.instance = instance;
    this.score = score;
    this.table = new TablePricer(kernels, instance);
    this.relaxation = new Relaxation(kernels, instance, score.length, { covering: true, pricer: this.table });
    this.root = { bound: 0, counts: this.relaxation.master.steps.boundsFor(instance, score.length) };
  }

  *solveRoot(): Work {
    const { relaxation, root } = this;
    for (const { pattern } of this.score.packing) relaxation.master.add(pattern);
    const outcome = yield* relaxation.solve(root, () => this.score.length, new Smoothing(this.instance));
    if (outcome === 'solved') this.round = relaxation.price(root, relaxation.master.duals());
  }

  /** The listing with the furthest horizon within `most` patterns, if that lies well past the proved bound. */
  *list(most: number): Work<Listing | undefined> {
    const { round, root, score } = this;
    if (!round) return undefined;
    const worthwhile = (horizon: number): boolean =>
      horizon >= score.length || horizon - root.bound > LEAST_REACH * (score.bound - root.bound + 1);
    for (let horizon = score.length; worthwhile(horizon); yield) {
      const patterns = this.table.list(this.instance, round.safe.leastWorths(horizon), most);
      if (patterns) return { list: new PatternList(this.kernels, this.instance, patterns), horizon };
      horizon = Math.min(score.length - 1, Math.floor(root.bound + RETREAT * (horizon - root.bound)));
    }
    return undefined;
  }
}
