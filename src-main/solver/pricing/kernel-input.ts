// What the pricing kernels are told: the size of their tables, and the duals of a round.
import { lastAtMost } from '../by-step.ts';
import { type Instance, longestLevel, mostLanes } from '../instance.ts';
import { type BranchingRow, UNCAPPED } from '../master/branching-row.ts';
import type { Frames } from '../master/frames.ts';
import type { PricingTask } from './pricer.ts';

const MOST_LAYERS = 32;
const MOST_TABLE_ENTRIES = 6e6;

/**
 * How many layers a knapsack table needs to obey the knife limit, where `taken` lanes are always chosen outside it. It
 * is one if the limit never binds, or is left out.
 */
export function knifeLayers({ shapes, demands, capacity, maxPieces }: Instance, taken: number): number {
  const lanes = mostLanes(
    shapes.toSorted((a, b) => a.width - b.width),
    demands,
    capacity,
  );
  return maxPieces <= MOST_LAYERS && maxPieces < lanes ? maxPieces + 1 - taken : 1;
}

/** How many bits a table with so many rows drops from its sizes. */
export function gridShiftFor(capacity: number, rows: number, mostCells: number): number {
  return Math.max(0, Math.ceil(Math.log2(capacity / Math.min(mostCells, MOST_TABLE_ENTRIES / rows))));
}

/** One run of a kernel: the list that it reads, and the frames that it answers for, in order. */
export interface Request {
  input: number[];
  asked: number[];
}

interface LiveRow {
  row: BranchingRow;
  dual: number;
}

/** Such a row counts every copy of one shape, and so only changes that shape's dual. */
const isPlacement = ({ row }: LiveRow): boolean => row.terms[1] === UNCAPPED;

/** Shares the frames among runs of a kernel. A roll with branching rows of its own needs a run to itself. */
export class FrameBatches {
  private readonly frames: Frames;
  private readonly byLeader: number[];
  private readonly leaderLengths: number[];
  private readonly order: number[];
  private readonly rank: number[] = [];
  private readonly stacks: boolean;

  /** `order` lists the shapes as the kernel numbers them. It is given either the `whole` offcuts or all other frames. */
  constructor(frames: Frames, order: number[], { stacks, whole = false }: { stacks: boolean; whole?: boolean }) {
    const { leaders, leaderOf } = frames;
    this.frames = frames;
    this.byLeader = [...leaderOf.keys()]
      .filter((frame) => frames.whole[frames.rolls[frame]] === whole)
      .sort((a, b) => leaderOf[a] - leaderOf[b]);
    this.leaderLengths = leaders.map(({ length }) => length);
    this.order = order;
    order.forEach((shape, rank) => (this.rank[shape] = rank));
    this.stacks = stacks;
  }

  /** A frame as the kernels take a level: its leader, its room and knives, and the dual value to beat. */
  levelIn({ instance, toBeat }: PricingTask, frame: number): number[] {
    const { capacity, maxPieces } = instance.rolls[this.frames.rolls[frame]];
    return [this.frames.leaderOf[frame], capacity, Math.min(maxPieces, UNCAPPED), toBeat[frame]];
  }

  requests(task: PricingTask, describeFrame = (frame: number): number[] => this.levelIn(task, frame)): Request[] {
    const { instance, constraints, duals } = task;
    const { rolls, lengths, whole } = this.frames;
    const live = constraints
      .map(({ row }, branching) => ({ row, dual: duals.branchings[branching] }))
      .filter(({ row, dual }) => dual !== 0 && row.terms.length > 0);
    const batches = new Map<number | undefined, number[]>(
      [undefined, ...live.map(({ row }) => row.roll)].map((roll) => [roll, []]),
    );
    const batchOf = instance.rolls.map((_, roll) => batches.get(roll) ?? batches.get(undefined)!);
    const longest = instance.rolls.map((roll, at) => (whole[at] ? roll.length! : longestLevel(roll)));
    for (const frame of this.byLeader) if (lengths[frame] <= longest[rolls[frame]]) batchOf[rolls[frame]].push(frame);
    return [...batches].flatMap(([own, asked]) => {
      if (asked.length === 0) return [];
      const input = this.describe(
        task,
        live.filter(({ row }) => (row.roll ?? own) === own),
      );
      input.push(asked.length);
      for (const frame of asked) for (const number of describeFrame(frame)) input.push(number);
      return { input, asked };
    });
  }

  private firstLeader(leastLength: number): number {
    return leastLength <= this.leaderLengths[0] ? 0 : lastAtMost(this.leaderLengths, leastLength - 1) + 1;
  }

  private describe({ instance: { shapes, demands }, duals }: PricingTask, live: LiveRow[]): number[] {
    const { rank, stacks } = this;
    const inRows = new Set<number>();
    for (const { row } of stacks ? live : [])
      for (let at = 0; at < row.terms.length; at += 2) inRows.add(shapes[row.terms[at]].item);
    const list: number[] = [];
    for (const shape of this.order) {
      const { item } = shapes[shape];
      list.push(duals.items[item], 0, 0, Number(inRows.has(item)), demands[item]);
    }
    const changes = live
      .filter(isPlacement)
      .map(({ row, dual }) => [this.firstLeader(row.leastLength), rank[row.terms[0]], dual]);
    for (const change of changes.sort((a, b) => a[0] - b[0])) list.push(...change);
    const sets = live.filter((each) => !isPlacement(each));
    list.push(-1, sets.length);
    for (const { row, dual } of sets) {
      const { terms, divisor, weights, bonuses = [] } = row;
      list.push(dual, divisor, this.firstLeader(row.leastLength), bonuses.length / 2);
      for (let at = 0; at < bonuses.length; at += 2)
        list.push(this.firstLeader(bonuses[at]), (bonuses[at + 1] + divisor) % divisor);
      list.push(terms.length / 2);
      for (let at = 0; at < terms.length; at += 2) {
        const shape = rank[terms[at]];
        list.push(shape, terms[at + 1], weights ? weights[at >> 1] : 1);
        if (dual > 0) list[5 * shape + 2] = 1;
        // A reward for a whole set falls due at its last shape. Without stacking, patterns are built by falling shape.
        if (dual > 0 && (stacks || at === terms.length - 2)) list[5 * shape + 1] += dual;
      }
    }
    return list;
  }
}
