import type { Instance } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { copyBounds } from '../master/level-counts.ts';
import type { Scoreboard } from '../scoreboard.ts';
import type { Node } from '../search/node.ts';
import { Relaxation } from '../search/relaxation.ts';
import { TreeSearch } from '../search/tree-search.ts';
import type { Work } from '../team.ts';
import { cutRoot } from './cut-rounds.ts';
import { Lister, type Listing } from './lister.ts';
import { Separator } from './separator.ts';

/** Each search that ends short of the best plan is followed by one on a longer list. */
const LIST_SIZES = [10_000, 40_000, 160_000, 160_000];
const SHARES = { ahead: 4, even: 1, behind: 0.2 };

/**
 * A second proof, beside the main tree. Where the gap is small next to a piece's price, few patterns can be in a
 * shorter plan. With those listed, pricing can bear Gomory cuts, which close most of the gap before any branching.
 */
export class ListedSearch {
  /** No plan is shorter. */
  bound = 0;
  private horizon = 0;
  private readonly kernels: Kernels;
  private readonly instance: Instance;
  private readonly score: Scoreboard;
  private readonly reducing: boolean;

  /** `reducing` cuts deeper at the root. That is mostly, but not always, the quicker way to a proof. */
  constructor(kernels: Kernels, instance: Instance, score: Scoreboard, reducing = true) {
    this.reducing = reducing;
    this.kernels = kernels;
    this.instance = instance;
    this.score = score;
  }

  /** How much work it deserves for each unit that goes to a tree with this bound. */
  shareBeside(treeBound: number): number {
    if (this.bound >= treeBound) return SHARES.ahead;
    // A search that spans the whole gap can finish the proof, however slowly its bound rises at first.
    return this.bound === 0 || this.horizon >= this.score.length ? SHARES.even : SHARES.behind;
  }

  *run(): Work {
    const lister = new Lister(this.kernels, this.instance, this.score);
    yield* lister.solveRoot();
    for (const most of LIST_SIZES) {
      const listing = yield* lister.list(most);
      if (!listing) continue;
      const { bound, counts } = lister.root;
      const root = { bound, counts: copyBounds(counts), estimate: bound, restrictions: [], depth: 0 };
      yield* this.search(listing, root);
      if (listing.horizon >= this.score.length) return;
    }
  }

  private *search({ list, horizon }: Listing, root: Node): Work {
    const { kernels, score } = this;
    const cutoff = (): number => Math.min(horizon, score.length);
    const relaxation = new Relaxation(kernels, this.instance, score.length, { covering: true, pricer: list });
    const tree = new TreeSearch(kernels, relaxation, score);
    this.horizon = tree.horizon = horizon;
    const separator = new Separator(kernels, relaxation.master, list, this.reducing);
    if ((yield* cutRoot(relaxation, list, separator, root, cutoff)) !== 'failed') {
      tree.open.push(root);
      for (; tree.hasNodes; this.bound = Math.max(this.bound, tree.bound)) {
        list.shorten(cutoff(), relaxation.master.cuts);
        yield* tree.step();
      }
    }
    tree.dispose();
  }
}
