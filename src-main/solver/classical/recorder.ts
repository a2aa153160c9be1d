import type { Instance } from '../instance.ts';
import { Steps } from '../master/level-counts.ts';
import type { BranchingRow } from '../master/branching-row.ts';
import { entriesOf } from '../pattern.ts';
import type { Activity } from '../relaxation/relaxation.ts';
import type { Fate, Observer } from '../search/overrides.ts';
import type { Node } from '../branching/node.ts';

/** The nodes after these are counted but not recorded. */
const MOST_RECORDED = 1001;

export interface Counters {
  /** The bound when the root was done, in the solver's lengths. */
  rootBound?: number;
  /** The nodes whose LP was solved. */
  nodes: number;
  depth: number;
  columns: number;
  pricingRounds: number;
  seconds: Partial<Record<Activity, number>>;
}

export interface RecordedNode {
  id: number;
  parent?: number;
  /** The branch that made it: the levels at least so long, a sum of such counts, or those in the row, are bounded. */
  decision?: {
    subject: { length: number } | { sum: { length: number; times: number }[] } | BranchingRow;
    up: boolean;
    count: number;
  };
  bound: number;
  fate: Fate | 'open';
}

/** The counters so far, and the nodes that are new or have changed since the last entry. */
export interface Entry {
  counters: Counters;
  nodes: RecordedNode[];
  /** What the search goes on with. */
  activity: Activity;
}

/** Counts and times what the search does, and lists its tree. */
export class Recorder implements Observer {
  private readonly instance: Instance;
  private readonly counters: Counters = { nodes: 0, depth: 0, columns: 0, pricingRounds: 0, seconds: {} };
  private readonly recorded = new Map<Node, RecordedNode>();
  private readonly changed: RecordedNode[] = [];
  private activity: Activity = 'heuristics';
  private since = performance.now();

  constructor(instance: Instance) {
    this.instance = instance;
  }

  doing(activity: Activity): void {
    const { seconds } = this.counters;
    const now = performance.now();
    seconds[this.activity] = (seconds[this.activity] ?? 0) + (now - this.since) / 1000;
    this.activity = activity;
    this.since = now;
  }

  priced(columns: number): void {
    this.counters.pricingRounds++;
    this.counters.columns += columns;
  }

  settled(node: Node, fate: Fate, objective: number | undefined, children: readonly Node[]): void {
    const { counters, recorded } = this;
    if (node.depth === 0) {
      counters.rootBound = node.bound;
      recorded.set(node, { id: 0, bound: node.bound, fate });
    }
    if (objective !== undefined) {
      counters.nodes++;
      counters.depth = Math.max(counters.depth, node.depth);
    }
    const parent = recorded.get(node);
    if (!parent) return;
    this.changed.push({ ...parent, bound: node.bound, fate });
    if (recorded.size + children.length > MOST_RECORDED) return;
    for (const child of children) {
      const decision = this.decisionOf(child);
      recorded.set(child, { id: recorded.size, parent: parent.id, decision, bound: child.bound, fate: 'open' });
      this.changed.push(recorded.get(child)!);
    }
  }

  takeEntry(): Entry {
    this.doing(this.activity);
    return { counters: structuredClone(this.counters), nodes: this.changed.splice(0), activity: this.activity };
  }

  private decisionOf({ origin, counts, constraints }: Node): RecordedNode['decision'] {
    const { subject, up } = origin!;
    const { lengths } = new Steps(this.instance, counts.lower.length);
    if (typeof subject === 'number')
      return { subject: { length: lengths[subject] }, up, count: (up ? counts.lower : counts.upper)[subject] };
    const { lower, upper } = constraints.find(({ row }) => row === subject)!;
    const sum = subject.counts && entriesOf(subject.counts).map(([step, times]) => ({ length: lengths[step], times }));
    return { subject: sum ? { sum } : subject, up, count: up ? lower : upper };
  }
}
