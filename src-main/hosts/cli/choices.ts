import type { Job } from '../../../src-shared/model/job.ts';
import type { Plan } from '../../../src-shared/model/plan.ts';
import type { SetUpChoice } from '../../../src-shared/planning/set-ups.ts';
import { setUpChoices } from '../../planning/set-up-choices.ts';
import { refinePlan } from '../../runner/refine-plan.ts';
import type { Search } from './search.ts';

export type Choice = Omit<SetUpChoice, 'plan'> & { length: number };

/** Each try leaves most of the time for those after it. */
const SHARE_OF_A_TRY = 1 / 3;

/** The plans to choose between, and the result: the one with the fewest patterns that the flags allow. */
export async function findChoices(
  job: Job,
  shortest: Plan,
  search: Search,
): Promise<{ plan: Plan; choices: Choice[] }> {
  const refine = (maxExtraLength: number): Promise<Plan> =>
    refinePlan(job, shortest, {
      maxExtraLength,
      signal: search.signal,
      timeLimit: SHARE_OF_A_TRY * search.secondsLeft,
    });
  const found = await setUpChoices(job, shortest, refine, search.maxExtraLength);
  return {
    plan: search.maxExtraLength ? found.at(-1)!.plan : shortest,
    choices: found.map(({ plan, ...choice }) => ({ ...choice, length: plan.length })),
  };
}
