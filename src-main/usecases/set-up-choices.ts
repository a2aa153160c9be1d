import { knifeMoves } from '../../src-shared/layout/knife-moves.ts';
import { aimOf } from '../../src-shared/model/plan.ts';
import type { SetUpChoice, Solution } from '../../src-shared/model/solution.ts';
import { solutionOf, type EndOptions } from '../planning/roll-ends/solution.ts';
import { refinePlan, type RefineOptions } from './solving/refine-plan.ts';
import { timeShares } from './solving/time-shares.ts';

/** The allowances that are tried, as shares of the greatest. */
const SHARES = [0.1, 0.2, 0.5, 1];
/** Each try leaves most of the time for those after it. */
const TIME_OF_A_TRY = 1 / 3;

/**
 * The solution as it is, and then those that spend up to `maxExtraLength` percent more roll on fewer patterns.
 * Each choice takes more roll than the one before it, or is the second, and has fewer patterns.
 */
export async function setUpChoices(
  shortest: Solution,
  options: RefineOptions & EndOptions = {},
): Promise<SetUpChoice[]> {
  const { maxExtraLength: upTo = 5 } = options;
  const secondsFor = timeShares(options.timeLimit);
  const least = aimOf(shortest.plan).value;
  const describe = (
    maxExtraLength: number,
    { job, plan, materials, rolls, rollFault, totals }: Solution,
  ): SetUpChoice => ({
    ...{ job, plan, materials, rolls, rollFault, totals, maxExtraLength },
    extraPercent: least && (100 * (aimOf(plan).value - least)) / least,
    patterns: totals.patterns,
    knifeMoves: knifeMoves(job, plan),
    cost: totals.cost,
  });
  const choices = [describe(0, shortest)];
  for (const share of upTo > 0 ? SHARES : []) {
    const maxExtraLength = Number((share * upTo).toPrecision(12));
    const timeLimit = secondsFor(TIME_OF_A_TRY);
    const plan = await refinePlan(shortest.job, shortest.plan, { ...options, maxExtraLength, timeLimit });
    if (plan.levels.length >= choices.at(-1)!.patterns) continue;
    while (choices.length > 1 && aimOf(choices.at(-1)!.plan).value >= aimOf(plan).value) choices.pop();
    choices.push(describe(maxExtraLength, solutionOf(shortest.job, plan, options)));
  }
  return choices;
}
