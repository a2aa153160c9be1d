import { type Branch, fraction } from '../branching/branch.ts';
import { Brancher } from '../branching/brancher.ts';
import { Dive } from '../heuristics/dive.ts';
import { roundDown } from '../heuristics/rounding.ts';
import type { Instance } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { copyBounds, narrow } from '../master/level-counts.ts';
import type { Fate, Parts } from '../parts.ts';
import type { Scoreboard } from '../scoreboard.ts';
import type { Work } from '../team.ts';
import { T } from '../tune.ts';
import type { Node } from './node.ts';
import { OpenNodes } from './open-nodes.ts';
import { Relaxation } from './relaxation.ts';

export class TreeSearch {
  readonly open = new OpenNodes();
  private readonly instance: Instance;
  private readonly score: Scoreboard;
  private readonly kernels: Kernels;
  private readonly relaxation: Relaxation;
  private readonly diving: Relaxation;
  private readonly brancher: Brancher;
  private readonly parts: Parts;
  private next?: Node;
  private startWork: number;
  private ownWork = 0;
  private stuckBound = Infinity;
  private diveWork = 0;
  private lastStart?: Node['start'];

  constructor(kernels: Kernels, instance: Instance, score: Scoreboard, parts: Parts = {}) {
    this.startWork = kernels.work;
    this.parts = parts;
    this.instance = instance;
    this.score = score;
    this.kernels = kernels;
    this.relaxation = new Relaxation(kernels, instance, score.length, parts);
    this.diving = new Relaxation(kernels, instance, score.length);
    this.brancher = new Brancher(this.relaxation.master, parts.branching);
    const { master } = this.relaxation;
    for (const { pattern } of score.packing) master.add(pattern);
    const counts = master.steps.boundsFor(instance, score.length);
    this.open.push({ bound: score.bound, estimate: 0, counts, restrictions: [], depth: 0 });
  }

  get finished(): boolean {
    return this.score.proved || (!this.next && this.open.size === 0);
  }

  *step(): Work {
    const { open, score } = this;
    const before = this.kernels.work;
    const [first, second]: Node[] = yield* this.process(this.next ?? open.pop()!);
    this.ownWork += this.kernels.work - before;
    if (second) open.push(second);
    const lowest = Math.min(open.lowestBound, first?.bound ?? Infinity);
    const plunge = first && first.bound <= lowest + T.get('plunge', 0.5) * (score.length - lowest);
    if (first && !plunge) open.push(first);
    this.next = plunge ? first : undefined;
    score.raiseBound(Math.min(lowest, this.stuckBound));
  }

  dispose(): void {
    this.relaxation.dispose();
    this.diving.dispose();
  }

  private *process(node: Node): Work<Node[]> {
    const { relaxation, score } = this;
    const { master } = relaxation;
    if (node.bound >= score.length) return this.settle(node, 'bound');
    if (!narrow(node.counts, node.counts)) return this.settle(node, 'infeasible');
    T.count('nodes');
    master.setRestrictions(node.restrictions);
    master.setCounts(node.counts);
    if (node.start && node.start !== this.lastStart && T.get('resume', 1))
      master.resume(node.start.basis, node.start.restrictions);
    this.lastStart = undefined;
    const outcome = yield* relaxation.solve(node, () => score.length);
    const objective = Math.min(master.objective, score.length);
    if (node.origin && node.start) this.brancher.learn(node.origin, objective - node.start.objective);
    if (T.get('log', 0) > 1)
      T.log(
        'node',
        node.depth,
        node.restrictions.length,
        outcome,
        objective.toFixed(3),
        node.bound,
        score.bound,
        score.length,
        node.origin?.subject,
        node.origin?.up,
      );
    if (outcome === 'closed') return this.settle(node, 'bound', objective);
    if (outcome === 'failed') return this.giveUp(node);
    const runs = master.solution();
    const wholeCounts = master.counts().every((count) => fraction(count) === 0);
    if (wholeCounts) T.count('wholeNodes');
    if (wholeCounts || node.depth === 0) score.offer(roundDown(this.instance, runs));
    if (node.bound >= score.length) return this.settle(node, 'plan', objective);
    const start = { basis: master.basis(), restrictions: master.restrictions.slice(), objective };
    if (
      node.bound < score.length &&
      (node.depth === 0 || wholeCounts) &&
      this.diveWork <= T.get('diveShare', 0.3) * this.ownWork
    ) {
      this.parts.observer?.doing('heuristics');
      const before = this.kernels.work;
      const length = score.length;
      this.diving.master.setDemands(this.instance.demands);
      this.diving.master.purge();
      this.diving.master.resume(start.basis, []);
      yield* new Dive(this.instance, this.diving, score).run(T.get('loose', 1) ? { lower: node.counts.lower, upper: node.counts.upper.map(() => Infinity) } : node.counts, T.get('failures', 4));
      this.diveWork += this.kernels.work - before;
      if (score.length < length && this.startWork === 0) T.log('dive', score.length, 'from', node.bound, 'depth', node.depth);
    }
    if (node.bound >= score.length) return this.settle(node, 'bound', objective);
    this.parts.observer?.doing('branching');
    const branch = this.brancher.choose(node, runs, Math.max(0, score.length - 1 - objective) + 0.01);
    if (!branch) return this.giveUp(node);
    this.lastStart = start;
    const children = [false, true].map((up) => this.child(node, branch, up, start));
    return this.settle(node, 'branched', objective, branch.up <= branch.down ? children.reverse() : children);
  }

  private settle(node: Node, fate: Fate, objective?: number, children: Node[] = []): Node[] {
    this.parts.observer?.settled(node, fate, objective, children);
    return children;
  }

  private child(
    parent: Node,
    { subject, value, ...gains }: Branch,
    up: boolean,
    start: NonNullable<Node['start']>,
  ): Node {
    const counts = copyBounds(parent.counts);
    const edge = up ? Math.ceil(value) : Math.floor(value);
    let { restrictions } = parent;
    if (typeof subject === 'number') (up ? counts.lower : counts.upper)[subject] = edge;
    else {
      const old = restrictions.find(({ row }) => row === subject) ?? { row: subject, lower: 0, upper: Infinity };
      restrictions = [
        ...restrictions.filter((other) => other !== old),
        up ? { ...old, lower: edge } : { ...old, upper: edge },
      ];
    }
    const estimate = start.objective + (up ? gains.up : gains.down);
    const origin = { subject, up, distance: Math.abs(edge - value) };
    return { bound: parent.bound, counts, restrictions, depth: parent.depth + 1, estimate, start, origin };
  }

  private giveUp(node: Node): Node[] {
    T.count('stuck');
    this.stuckBound = Math.min(this.stuckBound, node.bound);
    return this.settle(node, 'stuck');
  }
}
