import type { CutList } from '../../../src-shared/model/cut-list.ts';
import type { Plan } from '../../../src-shared/model/plan.ts';
import { toPacking, toPlan } from '../../planning/packed-plan.ts';
import { reduceList, type Reduction } from '../../planning/reduction.ts';
import { tidyRolls } from '../../planning/tidy-rolls.ts';
import { areaBound } from '../../solver/area-bound.ts';
import { firstFit } from '../../solver/heuristics/first-fit.ts';
import { Incumbent } from '../../solver/incumbent.ts';

/** Where the search for one material's plan stands. */
export class MaterialSearch {
  readonly reduction: Reduction;
  readonly incumbent: Incumbent;
  /** Set once its set-ups have been worked on. */
  finished?: Plan;
  private latest?: Plan;

  /** `startFrom` must be sound. */
  constructor(list: CutList, startFrom?: Plan) {
    this.reduction = reduceList(list);
    const outdate = (): void => (this.latest = undefined);
    this.incumbent = new Incumbent(this.reduction.instance, { betterPacking: outdate, betterBound: outdate });
    if (startFrom) this.incumbent.offer(toPacking(this.reduction, startFrom));
  }

  get hasPlan(): boolean {
    return this.incumbent.length < Infinity;
  }

  /** Once the search is over, takes an equal plan on fewer or smaller rolls. */
  tidy(): void {
    const { reduction, incumbent } = this;
    if (reduction.instance.rolls.length === 1 || !this.hasPlan) return;
    const packing = tidyRolls(reduction.instance, incumbent.packing);
    if (!incumbent.offer(packing)) incumbent.packing = packing;
    this.latest = undefined;
  }

  /** The same object for as long as nothing better is known. */
  bestPlan(): Plan {
    const { reduction, incumbent } = this;
    // A search that ends before its first word still gives a plan.
    if (!this.hasPlan) incumbent.offer(firstFit(reduction.instance));
    if (incumbent.dualBound === 0) incumbent.raiseDualBound(areaBound(reduction.instance));
    return this.finished ?? (this.latest ??= toPlan(reduction, incumbent.packing, incumbent.dualBound));
  }
}
