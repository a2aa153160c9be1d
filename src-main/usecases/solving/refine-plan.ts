import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { cutListsOf, type CutList } from '../../../src-shared/model/cut-list.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import { joinPlans, materialPlan, splitPlan, type Plan } from '../../../src-shared/model/plan.ts';
import type { Launcher } from '../../runner/contract.ts';
import { Supervisor } from '../../runner/supervisor.ts';
import { timeShares } from './time-shares.ts';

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

/** One material's plan with fewer patterns, in cutting order, and not yet checked; nothing if that work fails or is late. */
export async function refineMaterial(
  list: CutList,
  plan: Plan,
  { maxExtraLength = 0, timeLimit = MOST_SECONDS, signal }: RefineOptions,
  supervisor: Supervisor,
): Promise<Plan | undefined> {
  const seconds = Math.min(timeLimit, MOST_SECONDS);
  const command = { type: 'finish', list, levels: plan.levels, maxExtraLength, seconds } as const;
  const finished = await supervisor.finish(command, signal);
  return finished ? materialPlan(list, finished.levels, plan) : undefined;
}

/** The plan with fewer patterns, and in cutting order. Where that work fails or is late, the plan stays as it is. */
export async function refinePlan(job: Job, plan: Plan, options: RefineOptions = {}): Promise<Plan> {
  const lists = cutListsOf(job);
  const parts = splitPlan(lists, plan);
  const secondsFor = timeShares(options.timeLimit ?? MOST_SECONDS);
  const supervisor = new Supervisor(options.launch);
  try {
    for (const [index, list] of lists.entries()) {
      const timeLimit = secondsFor(1 / (lists.length - index));
      const refined = await refineMaterial(list, parts[index], { ...options, timeLimit }, supervisor);
      if (!refined) break;
      parts[index] = refined;
    }
  } finally {
    supervisor.close();
  }
  const refined = joinPlans(lists, parts);
  return checkPlan(job, refined).length === 0 ? refined : plan;
}
