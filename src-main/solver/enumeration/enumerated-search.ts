import type { Instance } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { copyBounds } from '../master/level-counts.ts';
import type { Incumbent } from '../incumbent.ts';
import type { Node } from '../branching/node.ts';
import { Relaxation } from '../relaxation/relaxation.ts';
import { type Context, HEAD_START, type Task } from '../search/plugin.ts';
import { TreeSearch } from '../search/tree-search.ts';
import type { Work } from '../work.ts';
import { ColumnPool } from './column-pool.ts';
import { cutRoot } from './cut-rounds.ts';
import { patternsWithin } from './patterns-within.ts';
import { Separator } from './separator.ts';

/** Each search that ends short of the best plan is followed by one on a larger pool. */
const POOL_SIZES = [10_000, 40_000, 160_000, 160_000];
/** The tree's work before this search begins, which follows the cost of its own root. */
const DELAY_PER_ITEM_SQUARED = 20e3;
/** How much nearer to the root's bound the artificial cutoff comes each time that the patterns are too many. */
const RETREAT = 0.7;
/** An artificial cutoff deserves a search from this many times as far above the root as the bound has come already. */
const LEAST_REACH = 1.3;
const SHARES = { ahead: 4, even: 1, behind: 0.2 };

/**
 * A second proof, for long runs. The gap is then small next to a piece's dual value, and few patterns can be in a
 * shorter plan. With those enumerated, pricing can bear Gomory cuts, which close most of the gap before any branching.
 */
export class EnumeratedSearch {
  /** No plan is shorter. */
  bound = 0;
  private artificialCutoff = 0;
  private readonly kernels: Kernels;
  private readonly instance: Instance;
  private readonly incumbent: Incumbent;

  constructor(kernels: Kernels, instance: Instance, incumbent: Incumbent) {
    this.kernels = kernels;
    this.instance = instance;
    this.incumbent = incumbent;
  }

  /** How much work it deserves for each unit that goes to a tree with this bound. */
  shareBeside(treeBound: number): number {
    if (this.bound >= treeBound) return SHARES.ahead;
    // A search that spans the whole gap can finish the proof, however slowly its bound rises at first.
    return this.bound === 0 || this.artificialCutoff >= this.incumbent.length ? SHARES.even : SHARES.behind;
  }

  /** Enumerates the patterns whose reduced cost at the root leaves room for a plan below the artificial cutoff. */
  *run(): Work {
    const { kernels, instance, incumbent } = this;
    const root = yield* patternsWithin(kernels, instance, incumbent);
    if (!root) return;
    const { bound, counts } = root;
    const reaches = (cutoff: number): boolean =>
      cutoff >= incumbent.length || cutoff - bound > LEAST_REACH * (incumbent.dualBound - bound + 1);
    for (const most of POOL_SIZES) {
      for (let cutoff = incumbent.length; reaches(cutoff); yield) {
        const patterns = root.below(cutoff, most);
        if (patterns) {
          const node = { bound, counts: copyBounds(counts), estimate: bound, constraints: [], cuts: [], depth: 0 };
          yield* this.search(new ColumnPool(kernels, instance, patterns), cutoff, node);
          if (cutoff >= incumbent.length) return;
          break;
        }
        cutoff = Math.min(incumbent.length - 1, Math.floor(bound + RETREAT * (cutoff - bound)));
      }
    }
  }

  private *search(pool: ColumnPool, artificialCutoff: number, root: Node): Work {
    const { kernels, incumbent } = this;
    const cutoff = (): number => Math.min(artificialCutoff, incumbent.length);
    const relaxation = new Relaxation(kernels, this.instance, incumbent.length, { covering: true, pricer: pool });
    const tree = new TreeSearch(kernels, relaxation, incumbent);
    this.artificialCutoff = tree.artificialCutoff = artificialCutoff;
    const separator = new Separator(kernels, relaxation.master, pool);
    if ((yield* cutRoot(relaxation, pool, separator, root, cutoff)) !== 'failed') {
      tree.open.push(root);
      for (; tree.hasNodes; this.bound = Math.max(this.bound, tree.bound)) {
        pool.shorten(cutoff(), relaxation.master.cuts);
        yield* tree.step();
      }
    }
    tree.dispose();
  }
}

export function startEnumeration({ kernels, instance, incumbent, tree }: Context): Task {
  const items = instance.demands.length;
  const search = new EnumeratedSearch(kernels, instance, incumbent);
  let credit = -HEAD_START - DELAY_PER_ITEM_SQUARED * items ** 2;
  let credited = 0;
  const isDue = (): boolean => {
    credit += (tree.work - credited) * search.shareBeside(tree.bound);
    credited = tree.work;
    return credit > 0;
  };
  const charge = (work: number): void => {
    credit -= work;
    incumbent.raiseDualBound(search.bound);
  };
  return { steps: search.run(), activity: 'cuts', isDue, charge };
}
