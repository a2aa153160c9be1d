import type { KeptPlan, Solved } from '../../../src-shared/api/index.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import { makePlan, type Plan } from '../../../src-shared/model/plan.ts';
import type { SolveOptions, SolveResult } from '../../runner/contract.ts';
import { solveJob } from '../../runner/solve-job.ts';
import type { Database } from '../../storage/database.ts';
import { getPlan, keepPlan } from '../../storage/plans.ts';
import { problemsOf } from '../../storage/refusal.ts';
import type { Context, Handlers } from '../context.ts';
import { currentSettings } from './preferences.ts';

const GOOD_ENOUGH_AFTER_SECONDS = 2;

/** Solves in the host's solver processes, by the user's settings unless `options` overrules them. */
export async function solve(job: Job, options: SolveOptions, { host, store }: Context): Promise<SolveResult> {
  const { timeLimit, goodEnoughPercent } = currentSettings(store);
  const goodEnough = { afterSeconds: GOOD_ENOUGH_AFTER_SECONDS, gapPercent: goodEnoughPercent };
  const result = await solveJob(job, { timeLimit, goodEnough, ...options }, host.launch);
  if (result.detail) host.log(`The search ended as "${result.ending}"`, result.detail);
  return result;
}

/** A plan that cannot be saved is still handed over. */
export function saveSolved(
  { plan, ending, seconds }: SolveResult,
  save: (database: Database) => KeptPlan,
  { host, store }: Context,
): Solved {
  try {
    return { plan, ending, seconds, kept: store.write(save), saveProblems: [] };
  } catch (error) {
    host.log('Saving a plan failed', error);
    return { plan, ending, seconds, kept: null, saveProblems: problemsOf(error) };
  }
}

/** A search starts its proof afresh, and a short one must not show less than was known. */
function withBound(job: Job, plan: Plan, knownBound: number): Plan {
  const better = plan.lowerBound < knownBound && knownBound <= plan.length;
  return better ? makePlan(job, plan.levels, knownBound) : plan;
}

export const solvingHandlers = {
  'solve.run': ({ taskId, job, over, keepSearchingFrom }, context) =>
    context.tasks.run(taskId, context.caller.gone, async (signal) => {
      const earlier = keepSearchingFrom ? context.store.read((database) => getPlan(database, keepSearchingFrom)) : null;
      const knownBound = earlier && JSON.stringify(earlier.job) === JSON.stringify(job) ? earlier.plan.lowerBound : 0;
      const options: SolveOptions = {
        signal,
        ...(earlier && { startFrom: earlier.plan, goodEnough: undefined }),
        onProgress: ({ plan, seconds }) =>
          context.caller.emit({
            event: 'solve.progress',
            payload: { taskId, plan: withBound(job, plan, knownBound), seconds },
          }),
      };
      const result = await solve(job, options, context);
      const plan = withBound(job, result.plan, knownBound);
      const ending = plan.status === 'optimal' ? 'proved' : result.ending;
      const continues = earlier !== null;
      return saveSolved(
        { ...result, plan, ending },
        (database) => keepPlan(database, { job, plan, over, continues }),
        context,
      );
    }),
  'task.stop': ({ taskId }, { tasks }) => {
    tasks.stop(taskId);
    return null;
  },
} satisfies Partial<Handlers>;
