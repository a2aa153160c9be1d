import type { Node } from '../branching/node.ts';
import { Allowance } from '../heuristics/allowance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import type { Relaxation, Relaxed } from '../relaxation/relaxation.ts';
import { metered, type Work } from '../work.ts';
import { Equations } from './equations.ts';
import { separate } from './separation.ts';

const SHARE = { least: 0.3, most: 3 };
const CUTS = { perRound: 20, perItem: 1, more: 20 };
/** Rounds end early once one closes less than this share of the room. */
const ROUNDS = { root: { most: 20, tail: 0 }, below: { most: 5, tail: 0.05 } };
/** A round has paid if it closes this share of the room. */
const GAIN = 0.01;

/** Strengthens the nodes of one tree. A cut may rest on a node's counts, so it passes only to the node's children. */
export class CutKeeper {
  private readonly kernels: Kernels;
  private readonly relaxation: Relaxation;
  private readonly allowance = new Allowance(SHARE);
  private turns = 0;

  constructor(kernels: Kernels, relaxation: Relaxation) {
    this.kernels = kernels;
    this.relaxation = relaxation;
  }

  /** Cuts a solved node in rounds, as far as the tree's work so far allows, and leaves it the cuts that bind. */
  *cut(node: Node, cutoff: () => number, tree: { work: number }): Work<Relaxed> {
    const { master } = this.relaxation;
    const { most, tail } = node.depth === 0 ? ROUNDS.root : ROUNDS.below;
    for (let round = 0; round < most && this.allowance.allows(tree.work); round++) {
      const [before, meter] = [master.objective, { work: 0 }];
      const outcome = yield* metered(this.kernels, this.round(node, cutoff), meter);
      const closed = outcome === 'closed' ? 1 : (master.objective - before) / Math.max(0.01, cutoff() - 1 - before);
      this.allowance.spend(meter.work, closed >= GAIN);
      if (outcome && outcome !== 'solved') return outcome;
      if (!outcome || (tail > 0 && closed < tail)) break;
    }
    node.cuts = master.binding(node.cuts);
    return 'solved';
  }

  /** Gives nothing if it finds no cut. */
  private *round(node: Node, cutoff: () => number): Work<Relaxed | undefined> {
    const { kernels, relaxation } = this;
    const { master } = relaxation;
    const kept = master.binding(node.cuts);
    const room = CUTS.perItem * master.instance.demands.length + CUTS.more - kept.length;
    const equations = new Equations(master.instance, master.solution(), master.steps, node.counts);
    const cuts = separate(kernels, equations, Math.min(CUTS.perRound, room), this.turns++, node.depth === 0);
    if (cuts.length === 0) return undefined;
    node.cuts = [...kept, ...cuts];
    master.setConstraints([...node.cuts, ...node.constraints]);
    return yield* relaxation.solve(node, cutoff);
  }
}
