// Whether stacking pieces in lanes would save an order something worth having.
import { leastAimAnyWay, leastLengthAnyWay } from '../../src-shared/model/any-way-bound.ts';
import { cutListsOf } from '../../src-shared/model/cut-list.ts';
import { fromExact } from '../../src-shared/model/exact.ts';
import type { Job } from '../../src-shared/model/job.ts';
import { aimValue, aimWeights } from '../../src-shared/model/measure.ts';
import { aimOf, type Plan } from '../../src-shared/model/plan.ts';
import type { Solution } from '../../src-shared/model/solution.ts';
import { inUnit } from '../../src-shared/text/format.ts';
import { solve, type SolveOptions } from './solve.ts';
import { timeShares } from './solving/time-shares.ts';

/** Third cuts are worth any one of these: a share of the roll that comes to at least so many metres. */
const WORTH = [
  { share: 0.01, metres: 0.1 },
  { share: 0.003, metres: 2 },
];
const MOST_SECONDS = 6;
const GOOD_ENOUGH = { afterSeconds: 0.5, gapPercent: 0.2 };

/** Whether to go from the plan to one whose length, area or cost is `value`. */
function isWorthHaving({ unit }: Job, plan: Plan, value: number): boolean {
  const share = (aimOf(plan).value - value) / aimOf(plan).value;
  const metres = share * inUnit(plan.length, unit, 'm');
  return WORTH.some((least) => share >= least.share && metres >= least.metres);
}

function leastAnyWay(job: Job): number {
  const bounds = cutListsOf(job).map((list) => {
    if (list.sources.length > 1) return leastAimAnyWay(list);
    const length = leastLengthAnyWay(list);
    return list.aim === 'length' ? fromExact(length) : aimValue(list, length * aimWeights(list)[0]);
  });
  return bounds.reduce((total, bound) => total + bound);
}

/**
 * A plan with lanes that is worth having, and below any with one piece to a lane. Lanes of one kind of piece are less
 * work, so mixed ones must be worth having against those too. It leaves all cores but one to the user.
 */
export async function tryLanes(shown: Solution, options: SolveOptions = {}): Promise<Solution | undefined> {
  const { machine } = shown.job;
  if (machine.stacking !== undefined || machine.exactLevels) return undefined;
  const secondsFor = timeShares(Math.min(options.timeLimit ?? Infinity, MOST_SECONDS));
  const floor = leastAnyWay(shown.job);
  let offer: Solution | undefined;
  let earlier = shown;
  for (const [stacking, share] of [
    ['same', 0.5],
    ['mixed', 1],
  ] as const) {
    const { plan } = offer ?? shown;
    if (options.signal?.aborted || !isWorthHaving(shown.job, plan, floor)) break;
    const job = { ...shown.job, machine: { ...machine, stacking } };
    const search = { ...options, earlier, threads: 1, goodEnough: GOOD_ENOUGH, timeLimit: secondsFor(share) };
    const solved = await solve(job, search);
    if (!solved.ok || solved.value.rollFault) break;
    earlier = solved.value;
    const { value } = aimOf(earlier.plan);
    const needsLanes = earlier.plan.levels.some(({ lanes }) => lanes) && value < aimOf(shown.plan).lowerBound;
    if (needsLanes && isWorthHaving(job, plan, value)) offer = earlier;
  }
  return offer;
}
