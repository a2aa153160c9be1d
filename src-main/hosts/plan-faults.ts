import { checkPlan } from '../../src-shared/checker/check-plan.ts';
import type { Job } from '../../src-shared/model/job.ts';
import { describeProblem } from '../../src-shared/text/problems.ts';
import { checkRollShare } from '../../src-shared/checker/check-roll-share.ts';
import type { WrittenPlan } from '../orders/read-plan.ts';

/** What is wrong with a plan from outside, and with its sharing among rolls if it has one. */
export function planFaults(job: Job, plan: WrittenPlan): string[] {
  if (plan.unit && plan.unit !== job.unit) return [`The plan is in ${plan.unit}, and the job in ${job.unit}.`];
  const faults = checkPlan(job, plan);
  if (faults.length || !plan.rolls) return faults;
  return checkRollShare(job, plan, plan.rolls).map((problem) => describeProblem(problem));
}
