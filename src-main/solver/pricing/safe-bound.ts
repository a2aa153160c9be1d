import type { CountBounds, Steps } from '../master/level-counts.ts';
import type { PricingTask } from './pricer.ts';

/**
 * The Lagrangian bound of one pricing round. Any plan's length is the dual value of its rows, plus its levels' reduced
 * costs. The ceilings bound those from below for each step, which leaves a linear function of the level counts. Nothing
 * here rests on the LP being right. The terms are exact, and the most that rounding can add to their sum is taken off.
 */
export class SafeBound {
  /** The bound in floating point, and the most by which that can be off, both in the duals' unit. */
  private rough = 0;
  private error = 0;
  private readonly task: PricingTask;
  private readonly counts: CountBounds;
  private readonly steps: Steps;
  /** For each step, the least that a level costs above its dual value. */
  private readonly leastExcess: number[];
  /** What one more level of at least each step's length adds. */
  private readonly slopes: number[];

  constructor(task: PricingTask, ceilings: number[], steps: Steps, counts: CountBounds) {
    const { levels } = task.duals;
    this.task = task;
    this.steps = steps;
    this.counts = counts;
    this.leastExcess = steps.lengths.map(() => Infinity);
    ceilings.forEach((ceiling, frame) => {
      const step = steps.ofFrame[frame];
      this.leastExcess[step] = Math.min(this.leastExcess[step], levels[frame] - ceiling);
    });
    const slopes = this.leastExcess.map((_, step) => steps.rise(this.leastExcess, step));
    task.constraints.forEach(({ row: { counts = [] } }, branching) => {
      for (let at = 0; at < counts.length; at += 2)
        slopes[counts[at]] -= task.duals.branchings[branching] * counts[at + 1];
    });
    this.slopes = slopes;
    let terms = 1;
    this.forEachTerm((dual, amount) => {
      this.rough += dual * amount;
      this.error += Math.abs(dual * amount);
      terms++;
    });
    this.error *= terms * Number.EPSILON;
  }

  private forEachTerm(visit: (dual: number, amount: number) => void): void {
    const { instance, constraints, cuts, duals } = this.task;
    const { lower, upper } = this.counts;
    for (let step = 0; step < lower.length; step++) {
      const slope = this.slopes[step];
      visit(slope, slope > 0 ? lower[step] : upper[step]);
    }
    duals.items.forEach((dual, item) => visit(dual, instance.demands[item]));
    duals.rolls.forEach((dual, roll) => dual !== 0 && visit(dual, instance.rolls[roll].length!));
    visit(2 ** duals.bits, this.steps.opening(instance.rolls, this.counts));
    duals.cuts.forEach((dual, cut) => visit(dual, cuts[cut].lower));
    duals.branchings.forEach((dual, branching) => {
      if (dual !== 0) visit(dual, dual > 0 ? constraints[branching].lower : constraints[branching].upper);
    });
  }

  get estimate(): number {
    return this.rough / 2 ** this.task.duals.bits;
  }

  /** No plan within the counts and branching constraints is shorter than this. */
  proved(): number {
    return Math.ceil((this.rough - this.error) / 2 ** this.task.duals.bits);
  }

  /** The most by which a plan shorter than `cutoff` can lie above the bound, in the duals' unit. */
  private room(cutoff: number): number {
    const longest = (cutoff - 1) * 2 ** this.task.duals.bits;
    return longest - this.rough + this.error + 4 * Number.EPSILON * Math.abs(longest);
  }

  /** For each frame, the dual value that a level needs for a place in a plan shorter than `cutoff`. */
  leastValues(cutoff: number): number[] {
    const room = Math.ceil(this.room(cutoff));
    return this.task.duals.levels.map((cost, frame) => cost - this.leastExcess[this.steps.ofFrame[frame]] - room);
  }

  /** Narrows the counts to what a plan shorter than `cutoff` can have. Call it once, and only below the cutoff. */
  tighten(cutoff: number): void {
    const room = Math.max(0, this.room(cutoff));
    const { lower, upper } = this.counts;
    for (let step = 0; step < lower.length; step++) {
      const slope = this.slopes[step];
      const reach = Math.floor((room / Math.abs(slope)) * (1 + 4 * Number.EPSILON));
      if (slope > 0) upper[step] = Math.min(upper[step], lower[step] + reach);
      else if (slope < 0) lower[step] = Math.max(lower[step], upper[step] - reach);
    }
  }
}
