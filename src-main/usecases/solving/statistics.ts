import { fromExact } from '../../../src-shared/model/exact.ts';
import type { Plan } from '../../../src-shared/model/plan.ts';
import type { Counters, Entry, RecordedNode } from '../../solver/classical/recorder.ts';
import { entriesOf } from '../../solver/pattern.ts';
import type { Activity } from '../../solver/relaxation/relaxation.ts';
import type { Reduction } from '../../planning/reduction.ts';
import type { SearchTree, SolveStats, TreeNode } from './search-record.ts';

/** Collects a search's record as it comes, so that it outlasts a killed process, and puts it in the job's terms. */
export class Statistics {
  /** Whether the search has given a packing. */
  hasPacking = false;
  private readonly reduction: Reduction;
  private counters: Counters = { nodes: 0, depth: 0, columns: 0, pricingRounds: 0, seconds: {} };
  private readonly nodes: RecordedNode[] = [];
  private last?: { activity: Activity; at: number };

  constructor(reduction: Reduction) {
    this.reduction = reduction;
  }

  add({ counters, nodes, activity }: Entry): void {
    this.last = { activity, at: performance.now() };
    this.counters = counters;
    for (const node of nodes) this.nodes[node.id] = node;
  }

  /** A search that is killed has spent the time since its last entry on what it was doing then. */
  cutShort(): void {
    if (!this.last) return;
    const { activity, at } = this.last;
    this.counters.seconds[activity] = (this.counters.seconds[activity] ?? 0) + (performance.now() - at) / 1000;
  }

  stats(plan: Plan): SolveStats {
    const { rootBound, seconds, ...counts } = this.counters;
    const spent = (activity: Activity): number => Number((seconds[activity] ?? 0).toFixed(6));
    return {
      rootBound: rootBound === undefined ? plan.lowerBound : Math.min(this.inUnit(rootBound), plan.length),
      ...counts,
      // A search can end while its root is still being solved.
      nodes: Math.max(counts.nodes, Math.sign(counts.pricingRounds)),
      seconds: {
        heuristics: spent('heuristics'),
        master: spent('master'),
        pricing: spent('pricing'),
        cuts: spent('cuts'),
        branching: spent('branching'),
      },
    };
  }

  tree({ length, lowerBound }: Plan): SearchTree {
    const recorded: RecordedNode[] = this.nodes.length > 0 ? this.nodes : [{ id: 0, bound: 0, fate: 'open' }];
    const nodes = recorded.map(({ parent, decision, bound, fate }): TreeNode => {
      // The search stops at its proof, without a visit to the open nodes that the proof closes.
      const proved = Math.max(this.inUnit(bound), fate === 'open' ? lowerBound : 0);
      return {
        parent,
        decision: decision && this.describe(decision),
        bound: Math.min(proved, length),
        fate: fate === 'open' && proved >= length ? 'bound' : fate,
      };
    });
    return { nodes, length, unit: this.reduction.list.unit };
  }

  private inUnit(steps: number): number {
    const { list, lengthStep } = this.reduction;
    return fromExact(BigInt(steps) * BigInt(lengthStep) + BigInt(list.sources[0].leadTrim));
  }

  private describe({ subject, up, count }: NonNullable<RecordedNode['decision']>): string {
    const { sizes, instance } = this.reduction;
    const limit = `${up ? '≥' : '≤'} ${count}`;
    const levels = `${limit} ${count === 1 ? 'level' : 'levels'}`;
    const orLonger = (shape: number): string => `${fromExact(sizes[shape].along)} or longer`;
    const shapeOf = (length: number): number => instance.shapes.findIndex((shape) => shape.length === length);
    if ('length' in subject) return `${levels} ${orLonger(shapeOf(subject.length))}`;
    if ('sum' in subject) {
      const term = ({ length, times }: (typeof subject.sum)[number]): string =>
        `${times < 0 ? '−' : '+'} ${Math.abs(times) > 1 ? Math.abs(times) : ''}N(${fromExact(sizes[shapeOf(length)].along)})`;
      return `${subject.sum.map(term).join(' ').replace(/^\+ /, '')} ${limit}`;
    }
    const size = (shape: number): string => `${fromExact(sizes[shape].across)}×${fromExact(sizes[shape].along)}`;
    const { terms, divisor, leastLength } = subject;
    if (divisor === 1 && terms[1] > 1)
      return `${limit} of ${size(terms[0])}${leastLength > 0 ? ` in levels ${orLonger(shapeOf(leastLength))}` : ''}`;
    const pieces = entriesOf(terms).map(([shape, copies]) => `${copies > 1 ? `${copies} of ` : ''}${size(shape)}`);
    return `${levels} with ${pieces.join(', ')}`;
  }
}
