import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { cutListOf } from '../../../src-shared/model/cut-list.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import { makePlan, type Plan } from '../../../src-shared/model/plan.ts';
import type { Launcher } from '../../runner/contract.ts';
import { Supervisor } from '../../runner/supervisor.ts';

export interface RefineOptions {
  /** Wall-clock seconds. */
  timeLimit?: number;
  /** How much more roll, in percent, may be spent on fewer patterns. */
  maxExtraLength?: number;
  /** Aborting ends the work; the best plan so far is the result. */
  signal?: AbortSignal;
  /** How the host starts a solver process, where none may run in its own. */
  launch?: Launcher;
}

const MOST_SECONDS = 3;

/** The plan with fewer patterns, and in cutting order. If that work fails or is late, the plan stays as it is. */
export async function refinePlan(
  job: Job,
  plan: Plan,
  { maxExtraLength = 0, timeLimit = MOST_SECONDS, signal, launch }: RefineOptions = {},
  supervisor = new Supervisor(launch),
): Promise<Plan> {
  const seconds = Math.min(timeLimit, MOST_SECONDS);
  const command = { type: 'finish', list: cutListOf(job), levels: plan.levels, maxExtraLength, seconds } as const;
  const finished = await supervisor.finish(command, signal).finally(() => supervisor.close());
  const refined = finished && makePlan(job, finished.levels, plan.lowerBound);
  return refined && checkPlan(job, refined).length === 0 ? refined : plan;
}
