import { hasOneRoll, type Instance, type Run } from '../instance.ts';
import { type BranchingConstraint, UNCAPPED } from '../master/branching-row.ts';
import type { CountBounds, Steps } from '../master/level-counts.ts';

/** A cap that is never reached, but does not mark the row as a placement. */
const ANY_COPIES = UNCAPPED - 1;
const AT_BOUND = 1e-7;

/** Whole weights of some equations, as flat (equation, weight) pairs, and what their sum is divided by. */
export interface WeightedSum {
  weights: number[];
  divisor: number;
}

/** Where a band of lengths begins: the steps there whose count is at its upper bound, and at its lower, or −1. */
interface Edge {
  atUpper: number;
  atLower: number;
}

/**
 * The equations in whole numbers that an LP solution meets. There is one for each item's demand, and on one roll,
 * one for the number of levels in each band of lengths between two counts that lie at their bounds.
 */
export class Equations {
  readonly sides: number[];
  /** By run, flat (equation, coefficient) pairs. */
  readonly entries: number[][];
  readonly runs: readonly Run[];
  private readonly instance: Instance;
  private readonly steps: Steps;
  private readonly bounds: CountBounds;
  /** By band, the longest first. */
  private readonly edges: Edge[] = [];
  /** By equation, flat (run, coefficient) pairs. */
  private readonly holders: number[][];
  private readonly sums: Float64Array;

  constructor(instance: Instance, runs: readonly Run[], steps: Steps, bounds: CountBounds) {
    this.instance = instance;
    this.runs = runs;
    this.steps = steps;
    this.bounds = bounds;
    this.sides = [...instance.demands];
    this.sums = new Float64Array(runs.length);
    const bandOfStep = this.findBands();
    this.holders = this.sides.map(() => []);
    this.entries = runs.map(({ pattern }, run) => {
      const { pieces } = pattern;
      const band = bandOfStep[steps.of(pattern)];
      const entries = band < 0 ? [] : [band, 1];
      for (let at = 0; at < pieces.length; at += 2) addEntry(entries, instance.shapes[pieces[at]].item, pieces[at + 1]);
      for (let at = 0; at < entries.length; at += 2) this.holders[entries[at]].push(run, entries[at + 1]);
      return entries;
    });
  }

  /** Returns each step's equation, or −1. */
  private findBands(): Int32Array {
    const { steps, bounds, edges, sides } = this;
    const levels = new Float64Array(steps.count);
    for (const { pattern, repeat } of this.runs) levels[steps.of(pattern)] += repeat;
    const bandOfStep = new Int32Array(steps.count).fill(-1);
    if (!hasOneRoll(this.instance)) return bandOfStep;
    for (let step = steps.count - 1, count = 0, above = 0, end = steps.count; step >= 0; step--) {
      count += levels[step];
      const atUpper = count > bounds.upper[step] - AT_BOUND;
      const atLower = count < bounds.lower[step] + AT_BOUND;
      if ((atUpper || atLower) && Math.round(count) > above) {
        bandOfStep.fill(sides.length, step, end);
        sides.push(Math.round(count) - above);
        edges.push({ atUpper: -1, atLower: -1 });
        above = Math.round(count);
        end = step;
      }
      // Of equal counts, these give the most levels the greater weight.
      const edge = edges.at(-1);
      if (edge && atUpper) edge.atUpper = step;
      if (edge && atLower && edge.atLower < 0) edge.atLower = step;
    }
    return bandOfStep;
  }

  /** By how much the solution breaks the sum's cut. */
  violation({ weights, divisor }: WeightedSum): number {
    const { sums, runs } = this;
    let side = 0;
    for (let at = 0; at < weights.length; at += 2) {
      const holders = this.holders[weights[at]];
      side += weights[at + 1] * this.sides[weights[at]];
      for (let each = 0; each < holders.length; each += 2) sums[holders[each]] += weights[at + 1] * holders[each + 1];
    }
    let left = 0;
    for (let at = 0; at < weights.length; at += 2) {
      const holders = this.holders[weights[at]];
      for (let each = 0; each < holders.length; each += 2) {
        left += runs[holders[each]].repeat * Math.floor(sums[holders[each]] / divisor);
        sums[holders[each]] = 0;
      }
    }
    return left - Math.floor(side / divisor);
  }

  /**
   * The Chvátal–Gomory cut of a sum, which holds for every plan within the bounds on the counts. A band's weight is made
   * up, but for a multiple of the divisor, of upper bounds added and lower bounds taken away.
   */
  toCut({ weights, divisor }: WeightedSum): BranchingConstraint {
    const { demands, shapes } = this.instance;
    const { steps, bounds, edges } = this;
    const weightOf = new Uint8Array(this.sides.length);
    let side = 0;
    for (let at = 0; at < weights.length; at += 2) {
      weightOf[weights[at]] = weights[at + 1];
      if (weights[at] < demands.length) side += weights[at + 1] * demands[weights[at]];
    }
    const row = { terms: [] as number[], weights: [] as number[], bonuses: [] as number[], divisor, leastLength: 0 };
    for (let shape = shapes.length - 1; shape >= 0; shape--) {
      if (weightOf[shapes[shape].item] === 0) continue;
      row.terms.push(shape, ANY_COPIES);
      row.weights.push(weightOf[shapes[shape].item]);
    }
    for (let band = edges.length - 1, bonus = 0; band >= 0; band--) {
      const rise = (((weightOf[demands.length + band] - bonus) % divisor) + divisor) % divisor;
      if (rise === 0) continue;
      const { atUpper, atLower } = edges[band];
      const adds = atLower < 0 || (atUpper >= 0 && bonus + rise < divisor);
      const change = adds ? rise : rise - divisor;
      bonus += change;
      side += change * (adds ? bounds.upper[atUpper] : bounds.lower[atLower]);
      row.bonuses.push(steps.lengths[adds ? atUpper : atLower], change);
    }
    return { row, lower: -Infinity, upper: Math.floor(side / divisor) };
  }
}

function addEntry(entries: number[], equation: number, coefficient: number): void {
  let at = 0;
  while (at < entries.length && entries[at] !== equation) at += 2;
  if (at < entries.length) entries[at + 1] += coefficient;
  else entries.push(equation, coefficient);
}
