import { checkPlan } from '../../src-shared/checker/check-plan.ts';
import type { Job } from '../../src-shared/model/job.ts';
import type { Plan } from '../../src-shared/model/plan.ts';
import type { Launcher, SolveOptions } from './contract.ts';
import { localLauncher } from './local-launcher.ts';
import { type Overseer, SupervisedProcess } from './supervised-process.ts';

export type RefineOptions = Pick<SolveOptions, 'maxExtraLength' | 'timeLimit' | 'signal'>;

const DEFAULT_SECONDS = 3;
const GRACE_MS = 200;

/** Has a solver process cut down the plan's set-ups, and ends it. If it fails or is late, the plan stays as it is. */
export function refineIn(
  getProcess: (overseer: Overseer) => SupervisedProcess,
  job: Job,
  plan: Plan,
  { maxExtraLength = 0, timeLimit = DEFAULT_SECONDS, signal }: RefineOptions,
): Promise<Plan> {
  return new Promise((resolve) => {
    const settle = (result: Plan): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', keepPlan);
      solver.end();
      resolve(result);
    };
    const keepPlan = (): void => settle(plan);
    const solver = getProcess({
      failure: keepPlan,
      report: (report) => {
        if (report.type !== 'finished') return;
        const sound = report.plan.lowerBound === plan.lowerBound && checkPlan(job, report.plan).length === 0;
        settle(sound ? report.plan : plan);
      },
    });
    const seconds = Math.min(timeLimit, DEFAULT_SECONDS);
    const timer = setTimeout(keepPlan, 1000 * seconds + GRACE_MS);
    signal?.addEventListener('abort', keepPlan);
    if (signal?.aborted) keepPlan();
    else solver.send({ type: 'finish', job, plan, maxExtraLength, seconds });
  });
}

/** The plan with fewer patterns, using at most `maxExtraLength` percent more roll. */
export function refinePlan(
  job: Job,
  plan: Plan,
  options: RefineOptions = {},
  launch: Launcher = localLauncher,
): Promise<Plan> {
  return refineIn((overseer) => new SupervisedProcess(launch, overseer), job, plan, options);
}
