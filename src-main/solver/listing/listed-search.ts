import type { Instance } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { copyBounds } from '../master/level-counts.ts';
import type { Scoreboard } from '../scoreboard.ts';
import type { Node } from '../search/node.ts';
import { Relaxation } from '../search/relaxation.ts';
import { TreeSearch } from '../search/tree-search.ts';
import type { Work } from '../team.ts';
import { T } from '../tune.ts';
import { cutRoot } from './cut-rounds.ts';
import { Lister, type Listing } from './lister.ts';

const LIST_SIZES = [10_000, 40_000, 160_000, 160_000];

/**
 * A second proof, beside the main tree. Where the gap is small next to a piece's price, few patterns can be in a
 * shorter plan. With those listed, pricing can bear Gomory cuts, which close most of the gap before any branching.
 */
export class ListedSearch {
  /** No plan is shorter. */
  bound = 0;
  private readonly kernels: Kernels;
  private readonly instance: Instance;
  private readonly score: Scoreboard;

  constructor(kernels: Kernels, instance: Instance, score: Scoreboard) {
    this.kernels = kernels;
    this.instance = instance;
    this.score = score;
  }

  /** How much work it deserves for each unit that goes to a tree with this bound. */
  shareBeside(treeBound: number): number {
    if (this.bound === 0) return T.get('listFirst', 1);
    return this.bound >= treeBound ? T.get('ahead', 4) : T.get('behind', 0.2);
  }

  *run(): Work {
    const lister = new Lister(this.kernels, this.instance, this.score);
    yield* lister.solveRoot();
    for (const most of LIST_SIZES) {
      const listing = yield* lister.list(most * T.get('list', 1));
      T.log(
        'listed',
        listing?.list.patterns.length,
        'root',
        lister.root.bound,
        'horizon',
        listing?.horizon,
        this.score.bound,
        this.score.length,
      );
      const { bound, counts } = lister.root;
      const root = { bound, counts: copyBounds(counts), estimate: bound, restrictions: [], depth: 0 };
      if (!listing) continue;
      yield* this.search(listing, root);
      if (listing.horizon >= this.score.length) return;
    }
  }

  private *search({ list, horizon }: Listing, root: Node): Work {
    const { kernels, score } = this;
    const cutoff = (): number => Math.min(horizon, score.length);
    const relaxation = new Relaxation(kernels, this.instance, score.length, { covering: true, pricer: list });
    const tree = new TreeSearch(kernels, relaxation, score);
    tree.horizon = horizon;
    if ((yield* cutRoot(kernels, relaxation, list, root, cutoff)) !== 'failed') {
      T.log('cut', root.bound, list.patterns.length, 'main', score.bound, score.length);
      tree.open.push(root);
      for (; tree.hasNodes; this.bound = Math.max(this.bound, tree.bound)) {
        list.shorten(cutoff(), relaxation.master.cuts);
        T.count('listNodes');
        yield* tree.step();
      }
    }
    tree.dispose();
  }
}
