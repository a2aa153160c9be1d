import { checkPlan } from '../../src-shared/checker/check-plan.ts';
import type { Job } from '../../src-shared/model/job.ts';
import type { Plan } from '../../src-shared/model/plan.ts';

/** No plan leaves the runner but through here. */
export function checked(job: Job, plan: Plan): Plan {
  const faults = checkPlan(job, plan);
  if (faults.length > 0) throw new Error(`The plan failed its check: ${faults.slice(0, 3).join('; ')}`);
  return plan;
}
