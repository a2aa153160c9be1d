import { cutListsOf } from '../../../src-shared/model/cut-list.ts';
import { toPlan } from '../../../src-main/planning/packed-plan.ts';
import { reduceList } from '../../../src-main/planning/reduction.ts';
import { seededRandom } from '../../../src-main/solver/random.ts';
import { Incumbent } from '../../../src-main/solver/incumbent.ts';
import { solve } from '../../../src-main/solver/loop/solve.ts';
import { validJob } from '../../support/shop-jobs.ts';

export const ALONE = { rank: 0, inbox: [], send: () => undefined };

/** Drives a computation to its end, or for as long as `goOn` says. */
export function drive(work, goOn = () => true) {
  while (goOn()) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

export function solved(job) {
  const reduction = reduceList(cutListsOf(job)[0]);
  const incumbent = new Incumbent(reduction.instance);
  drive(solve(reduction.instance, incumbent, ALONE));
  return { incumbent, instance: reduction.instance, plan: toPlan(reduction, incumbent.packing, incumbent.dualBound) };
}

/** A seeded order like a shop's, in steps of `step` mm. */
export function seededJob(seed, { lines, quantity, rollWidth = 1600, step = 1, machine = {} }) {
  const random = seededRandom(seed);
  const size = (least, most) => Number((step * Math.round((least + (most - least) * random()) / step)).toFixed(3));
  const pieces = Array.from({ length: lines }, () => ({
    width: size(150, 900),
    length: size(150, 1200),
    quantity: Math.ceil(quantity * random()),
    rotate: random() < 0.3,
  }));
  return validJob({ roll: { width: rollWidth, edgeTrim: 5 }, kerf: 2, machine, pieces });
}
