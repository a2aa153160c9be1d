import { Allowance } from '../heuristics/allowance.ts';
import { patternsWithin } from '../enumeration/patterns-within.ts';
import type { Incumbent } from '../incumbent.ts';
import type { Instance, Pattern, Run } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { type Context, HEAD_START, type Task } from '../search/plugin.ts';
import { metered, withinWork, type Work } from '../work.ts';
import { BranchAndCut } from './search.ts';

/** The tableau is dense, and the search keeps one for each level of its depth. */
const MOST_CELLS = 600_000;
/** The first cutoff lies this share of the gap above the root. */
const FIRST_SHARE = 0.1;
/** Each search should take about so many times the work of the last, and is given up at so many. */
const GROWTH = { wanted: 4, most: 25 };
const LEAST_WORK = 20e6;
/** A step that would come this near to the best plan goes all the way. */
const STRETCH = 1.3;
/** Its work for each unit that goes to the main tree, while its bound leads and while it does not. */
const SHARES = { ahead: 8, behind: 1.5 };
/** The same for rounding its solutions, beside its own work. */
const ROUNDING = { leader: { least: 0.15, most: 0.5 }, helper: { least: 1, most: 2 } };

/** How much longer the next step should be than one over which the work grew so much. */
function stepFactor(grown: number, wanted: number): number {
  return Math.max(0.5, Math.min(1.5, Math.log(wanted) / Math.log(Math.max(1.1, grown))));
}

/**
 * A second proof where pieces are stacked. Rounding costs more there, and the counts explain less of it, so the patterns
 * that a shorter plan could use go to a branch-and-cut of their own. Its work grows steeply with the cutoff, which
 * therefore rises by steps. Each step proves a bound, and the first to pass the optimum finds it.
 */
export class RisingCutoff {
  /** No plan is shorter. */
  bound = 0;
  /** The last LP solution that it branched on. The search itself meets a plan only once its cutoff has passed the optimum. */
  latest?: Run[];
  private readonly kernels: Kernels;
  private readonly instance: Instance;
  private readonly incumbent: Incumbent;
  private readonly growth: number;

  /** The greater `daring` is, the longer the steps. */
  constructor(kernels: Kernels, instance: Instance, incumbent: Incumbent, daring = 1) {
    this.kernels = kernels;
    this.instance = instance;
    this.incumbent = incumbent;
    this.growth = daring * GROWTH.wanted;
  }

  *run(): Work {
    const { kernels, instance, incumbent, growth } = this;
    const root = yield* patternsWithin(kernels, instance, incumbent);
    if (!root) return;
    this.bound = root.bound;
    let reached = root.bound;
    let step = FIRST_SHARE * (incumbent.length - root.bound);
    for (let lastWork = LEAST_WORK; reached < incumbent.length; yield) {
      reached = Math.max(reached, incumbent.dualBound);
      const cutoff = reached + STRETCH * step >= incumbent.length ? incumbent.length : reached + Math.ceil(step);
      const patterns = root.below(cutoff, MOST_CELLS / (2 * instance.demands.length + 20));
      const mostWork = (GROWTH.most / GROWTH.wanted) * growth * lastWork;
      const done = patterns && (yield* this.search(patterns, cutoff, mostWork));
      if (done) {
        this.bound = Math.max(this.bound, done.result);
        const work = Math.max(LEAST_WORK, done.work);
        step = (cutoff - reached) * stepFactor(work / lastWork, growth);
        [reached, lastWork] = [cutoff, Math.max(lastWork, work)];
      } else {
        if (!patterns && cutoff <= reached + 1) return;
        step = (cutoff - reached) / 2;
        if (patterns) lastWork *= 2;
      }
    }
  }

  private search(
    patterns: Pattern[],
    cutoff: number,
    mostWork: number,
  ): Work<{ result: number; work: number } | undefined> {
    const { kernels, instance, incumbent } = this;
    return withinWork(
      kernels,
      new BranchAndCut(kernels, instance, incumbent, cutoff).run(patterns, (runs) => (this.latest = runs)),
      mostWork,
    );
  }
}

type Rounding = (context: Context, runs: readonly Run[]) => Work;

function* withRounding(context: Context, search: RisingCutoff, round: Rounding): Work {
  const { kernels, incumbent, channel } = context;
  const allowance = new Allowance(channel.rank === 0 ? ROUNDING.leader : ROUNDING.helper);
  const searching = { work: 0 };
  for (const steps = metered(kernels, search.run(), searching); !steps.next().done; yield) {
    const { latest } = search;
    if (!latest || !allowance.allows(searching.work)) continue;
    const [meter, before] = [{ work: 0 }, incumbent.length];
    search.latest = undefined;
    yield* metered(kernels, round(context, latest), meter);
    allowance.spend(meter.work, incumbent.length < before);
  }
}

/** The first helper takes longer steps, and so tries other trees. */
export function startRisingCutoff(context: Context, round: Rounding): Task {
  const { kernels, instance, incumbent, channel, tree } = context;
  const search = new RisingCutoff(kernels, instance, incumbent, channel.rank === 0 ? 1 : 5);
  let credit = -HEAD_START;
  let credited = 0;
  return {
    steps: withRounding(context, search, round),
    activity: 'cuts',
    isDue() {
      credit += (tree.work - credited) * (incumbent.dualBound > tree.bound ? SHARES.ahead : SHARES.behind);
      credited = tree.work;
      return credit > 0;
    },
    charge(work) {
      credit -= work;
      incumbent.raiseDualBound(search.bound);
    },
  };
}
