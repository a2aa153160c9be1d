import { fraction } from '../branching/branch.ts';
import { Brancher } from '../branching/brancher.ts';
import type { CutKeeper } from '../cuts/cut-keeper.ts';
import { workWithoutCuts } from '../cuts/trial.ts';
import { Allowance } from '../heuristics/allowance.ts';
import { Dive } from '../heuristics/dive.ts';
import { roundDown } from '../heuristics/rounding.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { columnsOf } from '../master/whole-offcuts.ts';
import type { Fate, Overrides } from './overrides.ts';
import type { Incumbent } from '../incumbent.ts';
import { metered, type Work } from '../work.ts';
import { childOf, type Node, type Start } from '../branching/node.ts';
import { OpenNodes } from './open-nodes.ts';
import type { Relaxation } from '../relaxation/relaxation.ts';
import { Smoothing } from '../relaxation/smoothing.ts';

const BYTES_FOR_NODES = 120e6;
const DIVING_SHARE = { least: 0.1, most: 0.3 };
/** The search goes on with a child while that lies within this share of the gap, for so many nodes at most. */
const PLUNGE = { share: 0.5, nodes: 100 };
/** A plunge above the lowest bound keeps that from rising, so it gets only this work, and this share of all so far. */
const DETOUR = { work: 30e6, share: 0.1 };
const CUT_ROUNDS = { root: 30, below: 2 };

/** Branch-and-price: the node with the lowest bound first, and from there down while the bound stays low. */
export class TreeSearch {
  readonly open: OpenNodes;
  /** Plans of this length or more are not searched for. */
  artificialCutoff = Infinity;
  /** Otherwise it dives only where the counts are whole. */
  divesAtRoot = true;
  /** Only for a master whose demands are met exactly. */
  cutKeeper?: CutKeeper;
  /** What its steps have cost, without whatever else ran while they paused. */
  work = 0;
  private readonly kernels: Kernels;
  private readonly relaxation: Relaxation;
  private readonly incumbent: Incumbent;
  private readonly overrides: Overrides;
  private readonly brancher: Brancher;
  private readonly diving = new Allowance(DIVING_SHARE);
  private dive?: Dive;
  private current?: Node;
  /** The solved root, for as long as the tree below it grows without cuts. */
  private uncutRoot?: Node;
  private lastStart?: Start;
  private plunged = 0;
  private plungedAt = 0;
  private stuckBound = Infinity;

  constructor(kernels: Kernels, relaxation: Relaxation, incumbent: Incumbent, overrides: Overrides = {}) {
    const { instance, steps } = relaxation.master;
    this.kernels = kernels;
    this.relaxation = relaxation;
    this.incumbent = incumbent;
    this.overrides = overrides;
    this.brancher = new Brancher(relaxation.master, overrides.branching);
    this.open = new OpenNodes(BYTES_FOR_NODES / (4000 + 16 * instance.demands.length + 24 * steps.count));
  }

  plantRoot(): void {
    const { master } = this.relaxation;
    for (const pattern of columnsOf(master.instance, master.steps.frames.whole, this.incumbent.packing))
      master.add(pattern);
    const counts = master.steps.boundsFor(master.instance, this.incumbent.length);
    this.open.push({ bound: this.incumbent.dualBound, estimate: 0, counts, constraints: [], cuts: [], depth: 0 });
  }

  get hasNodes(): boolean {
    return this.current !== undefined || this.open.size > 0;
  }

  /** The tree may yet start again, so its nodes must stay here. */
  get isOnTrial(): boolean {
    return this.uncutRoot !== undefined;
  }

  /** No plan in the nodes that it holds, or has given up or closed, is shorter. */
  get bound(): number {
    if (!this.relaxation.master.steps.frames.complete) return 0;
    return Math.min(this.current?.bound ?? Infinity, this.open.lowestBound, this.stuckBound, this.cutoff);
  }

  private get cutoff(): number {
    return Math.min(this.incumbent.length, this.artificialCutoff);
  }

  /** Settles nodes for as long as it is driven, and waits while it has none. */
  *run(): Work<never> {
    for (;;) {
      if (this.hasNodes) yield* this.step();
      else yield;
    }
  }

  /** Settles one node. */
  *step(): Work {
    const { open, kernels } = this;
    const [first, second] = yield* metered(kernels, this.process((this.current ??= open.pop()!)), this);
    if (second) open.push(second);
    const lowest = open.lowestBound;
    const low = first && first.bound <= lowest + PLUNGE.share * (this.cutoff - lowest);
    const hasTime = this.work - this.plungedAt < DETOUR.work + DETOUR.share * this.work;
    const plunges = low && this.plunged < PLUNGE.nodes && (hasTime || first.bound <= lowest);
    if (!plunges) this.plungedAt = this.work;
    this.plunged = plunges ? this.plunged + 1 : 0;
    if (first && !plunges) open.push(first);
    this.current = plunges ? first : undefined;
    if (this.uncutRoot && this.hasFailedTrial(this.uncutRoot)) this.startAgain();
    yield;
  }

  private hasFailedTrial(root: Node): boolean {
    const { bound, cutoff } = this;
    const closed = Math.max(0, bound - root.bound) / (cutoff - root.bound);
    return bound < cutoff && this.work > workWithoutCuts(this.relaxation.master.instance, closed);
  }

  private startAgain(): void {
    while (this.open.size > 0) this.open.pop();
    [this.current, this.uncutRoot, this.lastStart] = [this.uncutRoot, undefined, undefined];
  }

  dispose(): void {
    this.relaxation.dispose();
    this.dive?.dispose();
  }

  /** Returns the node's children, the more promising first. */
  private *process(node: Node): Work<Node[]> {
    const { master } = this.relaxation;
    if (!master.steps.narrow(node.counts, node.counts)) return this.settle(node, 'infeasible');
    node.bound = Math.max(node.bound, master.steps.leastLength(master.instance, node.counts));
    if (node.bound >= this.cutoff) return this.settle(node, 'bound');
    master.setConstraints([...node.cuts, ...node.constraints]);
    master.setCounts(node.counts);
    if (node.start && node.start !== this.lastStart) master.resume(node.start.basis, node.start.constraints);
    this.lastStart = undefined;
    const smoothing = node.start ? undefined : new Smoothing(master.instance);
    const rounds = node.start ? CUT_ROUNDS.below : CUT_ROUNDS.root;
    let outcome = yield* this.relaxation.solveWithCuts(node, () => this.cutoff, rounds, smoothing);
    this.brancher.learn(node, Math.min(master.objective, this.cutoff));
    const triesWithout = this.isOnTrial || (node.depth === 0 && this.work < workWithoutCuts(master.instance, 0));
    if (outcome === 'solved' && this.cutKeeper && !triesWithout)
      outcome = yield* this.cutKeeper.cut(node, () => this.cutoff, this);
    const objective = Math.min(master.objective, this.cutoff);
    if (outcome === 'closed') return this.settle(node, 'bound', objective);
    if (outcome === 'failed') return this.giveUp(node);

    const runs = master.solution();
    const wholeCounts = master.counts().every((count) => fraction(count) === 0);
    const nearPlans = wholeCounts || (node.depth === 0 && this.divesAtRoot);
    if (nearPlans) this.incumbent.offer(roundDown(master.instance, runs));
    if (node.bound >= this.cutoff) return this.settle(node, 'plan', objective);
    const start = { basis: master.basis(), constraints: master.constraints.slice(), objective };
    if (nearPlans && this.diving.allows(this.work)) yield* this.diveFrom(node, start);
    if (node.bound >= this.cutoff) return this.settle(node, 'bound', objective);

    this.overrides.observer?.doing('branching');
    const room = Math.max(0, this.cutoff - 1 - objective) + 0.01;
    const branch = this.brancher.choose(runs, node.counts, room) ?? this.brancher.pinCount(node.counts, room);
    if (!branch) this.relaxation.sharpen(node);
    if (!branch) return node.bound >= this.cutoff ? this.settle(node, 'bound', objective) : this.giveUp(node);
    this.lastStart = start;
    if (this.cutKeeper && triesWithout) this.uncutRoot ??= { ...node, start };
    const upFirst = branch.up <= branch.down;
    const children = [upFirst, !upFirst].map((up) => childOf(node, branch, up, start));
    return this.settle(node, 'branched', objective, children);
  }

  private *diveFrom({ counts, constraints }: Node, { basis }: Start): Work {
    const { kernels, incumbent } = this;
    this.dive ??= new Dive(kernels, this.relaxation.master.instance, incumbent);
    const diving = this.dive.run(basis, counts.lower, constraints);
    for (let done; !done; yield) {
      const [work, length] = [kernels.work, incumbent.length];
      this.overrides.observer?.doing('heuristics');
      ({ done } = diving.next());
      this.diving.spend(kernels.work - work, incumbent.length < length);
    }
  }

  private settle(node: Node, fate: Fate, objective?: number, children: Node[] = []): Node[] {
    this.overrides.observer?.settled(node, fate, objective, children);
    return children;
  }

  private giveUp(node: Node): Node[] {
    this.stuckBound = Math.min(this.stuckBound, node.bound);
    return this.settle(node, 'stuck');
  }
}
