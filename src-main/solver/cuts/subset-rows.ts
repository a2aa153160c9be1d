import type { Instance, Run } from '../instance.ts';
import { type BranchingConstraint, UNCAPPED } from '../master/branching-row.ts';

const MOST_STEPS = 3e6;
const LEAST_VIOLATION = 0.03;
/** A round's cuts are spread out: so many of them may share an item. */
const CUTS_PER_ITEM = 2;
/** A cap that is never reached, but does not mark the row as a placement. */
const ANY_COPIES = UNCAPPED - 1;

/** How far to look. */
export interface Reach {
  items: number;
  divisor: number;
}

interface Subset {
  items: number[];
  divisor: number;
  demand: number;
  merit: number;
}

/**
 * Finds the subset-row cuts that an LP solution breaks. If d pieces of some items are wanted, and a level counts once
 * for every k of them that it holds, all levels together count ⌊d / k⌋ times at most.
 */
export class SubsetRows {
  /** The runs looked at so far. */
  steps = 0;
  private readonly instance: Instance;
  private readonly runs: readonly Run[];
  private readonly reach: Reach;
  /** For each item, flat (run, copies) pairs. */
  private readonly holders: number[][];
  private readonly itemsOfRun: number[][];
  /** For each run, its copies of the present subset. */
  private readonly held: Int32Array;
  private readonly subset: number[] = [];
  private readonly found: Subset[] = [];

  constructor(instance: Instance, runs: readonly Run[], reach: Reach) {
    this.reach = reach;
    this.instance = instance;
    this.runs = runs;
    this.holders = instance.demands.map(() => []);
    this.held = new Int32Array(runs.length);
    this.itemsOfRun = runs.map(({ pattern: { pieces } }, run) => {
      const items: number[] = [];
      for (let at = 0; at < pieces.length; at += 2) {
        const { item } = instance.shapes[pieces[at]];
        this.holders[item].push(run, pieces[at + 1]);
        items.push(item);
      }
      return items;
    });
  }

  separate(most: number): BranchingConstraint[] {
    const { demands, shapes } = this.instance;
    for (let divisor = 2; divisor <= this.reach.divisor; divisor++)
      for (let item = 0; item < demands.length; item++) this.grow(item, divisor, 0, 0);
    const uses = demands.map(() => 0);
    const seen = new Set<string>();
    const cuts: BranchingConstraint[] = [];
    for (const { items, divisor, demand } of this.found.sort((a, b) => b.merit - a.merit)) {
      if (cuts.length === most || items.some((item) => uses[item] >= CUTS_PER_ITEM)) continue;
      if (seen.size === seen.add(`${divisor} ${items.join()}`).size) continue;
      for (const item of items) uses[item]++;
      const terms = shapes.flatMap(({ item }, shape) => (items.includes(item) ? [ANY_COPIES, shape] : [])).reverse();
      cuts.push({ row: { terms, divisor, leastLength: 0 }, lower: -Infinity, upper: Math.floor(demand / divisor) });
    }
    return cuts;
  }

  /** `lost` is what rounding down takes from the runs' copies. The cut is broken if it takes more from the demand. */
  private grow(item: number, divisor: number, demand: number, lost: number): void {
    const { held, subset, runs } = this;
    const holders = this.holders[item];
    for (let at = 0; at < holders.length; at += 2) {
      const before = held[holders[at]] % divisor;
      held[holders[at]] += holders[at + 1];
      lost += runs[holders[at]].repeat * ((held[holders[at]] % divisor) - before);
    }
    this.steps += 1 + holders.length;
    demand += this.instance.demands[item];
    subset.push(item);
    const violation = ((demand % divisor) - lost) / divisor;
    if (violation > LEAST_VIOLATION) {
      const items = subset.toSorted((a, b) => a - b);
      this.found.push({ items, divisor, demand, merit: violation / Math.sqrt(items.length) });
    } else if (subset.length < this.reach.items && this.steps < MOST_STEPS && lost < 1.5 * divisor) {
      for (const next of this.neighbours(divisor)) this.grow(next, divisor, demand, lost);
    }
    subset.pop();
    for (let at = 0; at < holders.length; at += 2) held[holders[at]] -= holders[at + 1];
  }

  /** The items, later than the subset's first, that could make up for what some run loses. */
  private neighbours(divisor: number): number[] {
    const { subset, held } = this;
    const items: number[] = [];
    for (const member of subset) {
      const holders = this.holders[member];
      for (let at = 0; at < holders.length; at += 2) {
        if (held[holders[at]] % divisor === 0) continue;
        for (const item of this.itemsOfRun[holders[at]])
          if (item > subset[0] && !subset.includes(item) && !items.includes(item)) items.push(item);
      }
    }
    return items;
  }
}
