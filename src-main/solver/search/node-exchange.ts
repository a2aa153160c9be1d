import type { Channel } from '../work.ts';
import type { Node } from '../branching/node.ts';
import type { BranchingConstraint } from '../master/branching-row.ts';
import { isPattern } from '../master/master.ts';
import type { TreeSearch } from './tree-search.ts';

/** What a worker tells of its search, with the nodes that it hands over. JSON turns each Infinity into null. */
interface NodeMessage {
  nodes: SentNode[];
  /** Of the nodes that the writer keeps. */
  bound: number | null;
  size: number;
}

/** The leader, to a helper; each helper, to the leader. */
interface Partner {
  /** Nothing that the partner holds, or that is on its way there, lies below this. */
  bound: number;
  size: number;
  /** The work done when its message came, while that waits for an answer. */
  heardAt?: number;
}

const MOST_HANDED_OVER = 16;
const PLENTY = 8;
const ANSWER_AFTER_WORK = 15e6;

/** Rows are told apart by identity, which a message does not keep. So the start names those that bind by their places. */
type SentNode = Node & { binding: number[] };

function forMessage({ bound, counts, constraints, cuts, depth, estimate, start }: Node): SentNode {
  const binding = [...cuts, ...constraints].flatMap(({ row }, place) =>
    start?.constraints.some((old) => old.row === row) && !start.basis.includes(row) ? place : [],
  );
  const basis = start?.basis.filter((column) => typeof column === 'number' || isPattern(column)) ?? [];
  const sent = { basis, constraints: [], objective: bound };
  return { bound, counts, constraints, cuts, depth, estimate, start: sent, binding };
}

function withInfinity({ row, lower, upper }: BranchingConstraint): BranchingConstraint {
  return { row, lower: lower ?? -Infinity, upper: upper ?? Infinity };
}

function fromMessage({ binding, ...node }: SentNode): Node {
  const [cuts, constraints] = [node.cuts.map(withInfinity), node.constraints.map(withInfinity)];
  const start = {
    ...node.start!,
    constraints: [...cuts, ...constraints].filter((_, place) => binding.includes(place)),
  };
  return { ...node, cuts, constraints, start, estimate: node.estimate ?? Infinity };
}

/**
 * Shares one tree among the workers. One message goes to and fro between the leader and each helper, and whoever has the
 * better nodes puts some in. So every node is always in the leader's search or under the bound of one of its partners.
 */
export class NodeExchange {
  private readonly channel: Channel;
  private readonly search: TreeSearch;
  private readonly partners = new Map<number, Partner>();
  private hasJoined = false;

  constructor(channel: Channel, search: TreeSearch) {
    this.channel = channel;
    this.search = search;
  }

  /** A helper asks for nodes, unless it has done so. */
  join(): void {
    if (this.hasJoined || this.channel.rank === 0) return;
    this.hasJoined = true;
    this.channel.send(0, { nodes: [], bound: null, size: 0 } satisfies NodeMessage);
  }

  /** For the leader, the bound of the whole tree. */
  get bound(): number {
    let { bound } = this.search;
    for (const partner of this.partners.values()) bound = Math.min(bound, partner.bound);
    return bound;
  }

  /** For the leader, whether the whole tree is done. */
  get exhausted(): boolean {
    return !this.search.hasNodes && [...this.partners.values()].every(({ size }) => size === 0);
  }

  /** Reads and answers messages. `work` is the worker's clock. */
  attend(work: number): void {
    const { channel, search, partners } = this;
    while (channel.inbox.length > 0) {
      const { from, message } = channel.inbox.shift()!;
      const { nodes, bound, size } = message as NodeMessage;
      for (const node of nodes) search.open.push(fromMessage(node));
      partners.set(from, { bound: bound ?? Infinity, size, heardAt: work });
    }
    for (const [rank, partner] of partners) {
      if (partner.heardAt === undefined) continue;
      const urgent = partner.size === 0 ? search.open.size > 1 : !search.hasNodes;
      if (work >= partner.heardAt + (urgent ? ANSWER_AFTER_WORK / 10 : ANSWER_AFTER_WORK)) this.answer(rank, partner);
    }
  }

  private answer(rank: number, partner: Partner): void {
    const { search } = this;
    const { open } = search;
    const gives = open.lowestBound < partner.bound || partner.size < Math.min(PLENTY, open.size / 2);
    const best = Array.from({ length: gives ? Math.min(2 * MOST_HANDED_OVER, open.size) : 0 }, () => open.pop()!);
    const nodes = best.filter((_, place) => place % 2 === 1).map(forMessage);
    best.forEach((node, place) => place % 2 === 0 && open.push(node));
    this.partners.set(rank, {
      bound: Math.min(partner.bound, ...nodes.map(({ bound }) => bound)),
      size: partner.size + nodes.length,
    });
    const size = Math.max(open.size, Number(search.hasNodes));
    this.channel.send(rank, { nodes, bound: search.bound, size } satisfies NodeMessage);
  }
}
