import type { Job } from '../../src-shared/model/job.ts';
import { rollCost } from '../../src-shared/model/measure.ts';
import { exactLength, type Plan } from '../../src-shared/model/plan.ts';
import { knifeMoves, type SetUpChoice } from '../../src-shared/planning/set-ups.ts';

/** The allowances that are tried, as shares of the greatest. */
const SHARES = [0.1, 0.2, 0.5, 1];

/**
 * The plan as it is, and then plans that spend up to `upTo` percent more roll on fewer patterns.
 * Each choice is longer than the one before it, or is the second, and has fewer patterns.
 */
export async function setUpChoices(
  job: Job,
  plan: Plan,
  refine: (maxExtraLength: number) => Promise<Plan>,
  upTo = 5,
): Promise<SetUpChoice[]> {
  const describe = (maxExtraLength: number, choice: Plan): SetUpChoice => ({
    maxExtraLength,
    plan: choice,
    extraPercent: (100 * (choice.length - plan.length)) / plan.length,
    patterns: choice.levels.length,
    knifeMoves: knifeMoves(job, choice),
    cost: rollCost(job, exactLength(job, choice.levels)),
  });
  const choices = [describe(0, plan)];
  for (const share of upTo > 0 ? SHARES : []) {
    const allowance = Number((share * upTo).toPrecision(12));
    const choice = describe(allowance, await refine(allowance));
    if (choice.patterns >= choices.at(-1)!.patterns) continue;
    while (choices.length > 1 && choices.at(-1)!.plan.length >= choice.plan.length) choices.pop();
    choices.push(choice);
  }
  return choices;
}
