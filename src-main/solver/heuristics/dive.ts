import { type Instance, isPlain, type Packing, patternLength, type Roll, type Run } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { copyBounds, type CountBounds } from '../master/level-counts.ts';
import type { BranchingConstraint } from '../master/branching-row.ts';
import type { Column } from '../master/master.ts';
import { unbundled } from '../master/whole-offcuts.ts';
import { deduct, mostRepeats, shortened } from '../packing.ts';
import { clip } from '../pattern.ts';
import type { Incumbent } from '../incumbent.ts';
import { Relaxation } from '../relaxation/relaxation.ts';
import type { Work } from '../work.ts';
import { withLargerPieces } from './larger-pieces.ts';
import { roundDown } from './rounding.ts';

/** The levels fixed so far, and what they leave. */
interface Partial {
  fixed: Packing;
  length: number;
  wanted: number[];
  rolls: Roll[];
  counts: CountBounds;
  /** The cuts on limited rolls. */
  constraints: readonly BranchingConstraint[];
}

const DEAD_ENDS = 4;
const CHOICES = 2;
const CUT_ROUNDS = 3;

/** Fixes patterns of the LP's solution one after another, solving again with proper patterns for what is left. */
export class Dive {
  private readonly instance: Instance;
  private readonly relaxation: Relaxation;
  private readonly incumbent: Incumbent;
  private deadEndsLeft = 0;

  constructor(kernels: Kernels, instance: Instance, incumbent: Incumbent) {
    this.instance = instance;
    // Pricing mixed lanes or whole offcuts to the end is slow, and seldom changes a dive.
    const mostEffort = instance.stacking === 'mixed' || instance.rolls.length > 1 ? 0 : undefined;
    this.relaxation = new Relaxation(kernels, instance, incumbent.length, { mostEffort });
    this.incumbent = incumbent;
  }

  /** Starts from a node's basis, least counts and cuts. Its other limits would only rule out good plans. */
  *run(basis: readonly Column[], leastCounts: readonly number[], ofNode: readonly BranchingConstraint[] = []): Work {
    const { master } = this.relaxation;
    const { demands: wanted, rolls } = this.instance;
    this.deadEndsLeft = DEAD_ENDS;
    master.setDemands(wanted, rolls);
    master.purge();
    const constraints = ofNode.filter(({ row }) => row.remainder !== undefined);
    master.setConstraints(constraints);
    master.resume(basis, constraints);
    const counts = { lower: [...leastCounts], upper: leastCounts.map(() => Infinity) };
    yield* this.descend({ fixed: [], length: 0, wanted, rolls, counts, constraints }, 0);
  }

  dispose(): void {
    this.relaxation.dispose();
  }

  private *descend(partial: Partial, bound: number): Work {
    const { relaxation, incumbent } = this;
    const { master } = relaxation;
    const { fixed, length, wanted, rolls, counts } = partial;
    const cutoff = (): number => incumbent.length - length;
    master.setDemands(wanted, rolls);
    master.setConstraints(partial.constraints);
    const node = { bound, counts, constraints: partial.constraints, cuts: [] };
    const feasible = master.steps.narrow(counts, master.steps.boundsFor(master.instance, cutoff()));
    if (!feasible || (yield* relaxation.solveWithCuts(node, cutoff, CUT_ROUNDS)) !== 'solved')
      return void this.deadEndsLeft--;
    const runs = master.solution();
    const rest = roundDown(master.instance, runs);
    if (rest) incumbent.offer([...fixed, ...rest]);
    for (const choice of this.choices(runs)) {
      if (this.deadEndsLeft < 0 || node.bound >= cutoff()) return;
      const next = this.fix({ ...partial, constraints: node.constraints }, choice);
      yield;
      if (next.fixed.length > fixed.length) yield* this.descend(next, node.bound - (next.length - length));
    }
  }

  /** What to fix next: the bulk of long runs, else all that are whole, else one level that is long and nearly whole. */
  private choices(runs: Run[]): Run[][] {
    const bulk = runs.filter(({ repeat }) => repeat > 2);
    if (bulk.length > 0) return [bulk.map(({ pattern, repeat }) => ({ pattern, repeat: Math.floor(repeat) - 1 }))];
    const once = ({ pattern }: Run): Run => ({ pattern, repeat: 1 });
    const merit = ({ repeat, pattern }: Run): number =>
      Math.min(repeat, 1) + pattern.pieces[0] / this.instance.shapes.length;
    runs.sort((a, b) => merit(b) - merit(a));
    const whole = runs.filter(({ repeat }) => repeat > 0.9999);
    return whole.length > 1 ? [whole.map(once)] : runs.slice(0, CHOICES).map((run) => [once(run)]);
  }

  private fix(partial: Partial, runs: Run[]): Partial {
    const { master } = this.relaxation;
    const { steps } = master;
    const { fixed, wanted, rolls, counts } = partial;
    const next = { ...partial, fixed: [...fixed], wanted: [...wanted], rolls: [...rolls], counts: copyBounds(counts) };
    const instance = { ...this.instance, rolls: next.rolls };
    for (const { pattern: column, repeat: asked } of runs) {
      const repeat = Math.min(asked, mostRepeats(instance, column, next.wanted));
      if (repeat === 0) continue;
      const pattern = column.levels ? column : clip(instance, column, next.wanted)!;
      const roll = next.rolls[pattern.roll];
      next.fixed.push(...unbundled([{ pattern, repeat }]));
      next.length += roll.opening + repeat * patternLength(instance, pattern);
      next.rolls[pattern.roll] = shortened(roll, repeat * pattern.length);
      next.constraints = next.constraints.map((cut) =>
        cut.row.roll === pattern.roll ? { ...cut, upper: cut.upper - repeat * master.timesIn(cut.row, pattern) } : cut,
      );
      deduct(instance, { pattern, repeat }, next.wanted);
      for (let step = steps.of(column); step >= steps.starts[column.roll]; step--) {
        next.counts.lower[step] -= repeat;
        next.counts.upper[step] -= repeat;
      }
    }
    if (isPlain(instance)) next.fixed.push(...withLargerPieces(instance, next.fixed.splice(fixed.length), next.wanted));
    return next;
  }
}
