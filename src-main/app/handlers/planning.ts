// The calls that take several searches: fewer set-ups, lanes, which roll, and several orders on one roll.
import type { KeptPlan } from '../../../src-shared/api/index.ts';
import type { Solution } from '../../../src-shared/model/solution.ts';
import { combineJobs, ordersApart } from '../../../src-shared/parse/combine-jobs.ts';
import type { Database } from '../../storage/database.ts';
import { getJob, markCombined } from '../../storage/jobs.ts';
import { keepPlan } from '../../storage/plans.ts';
import { solveCombined } from '../../usecases/combine.ts';
import { compareRolls } from '../../usecases/compare.ts';
import { setUpChoices } from '../../usecases/set-up-choices.ts';
import type { SolveOptions } from '../../usecases/solve.ts';
import { tryLanes } from '../../usecases/try-lanes.ts';
import { accepted } from './accepted.ts';
import type { Context, Handlers } from '../context/context.ts';
import { savedSolution } from './plans.ts';
import { currentSettings } from './preferences.ts';
import { saveSolved, solveOptions } from './solving.ts';

const LEAST_SECONDS_EACH = 1;

/** For a call of `total` searches, which reports how many are done. */
function optionsForSeveral(taskId: string, total: number, signal: AbortSignal, context: Context): SolveOptions {
  const options = solveOptions(signal, context);
  let done = 0;
  return {
    ...options,
    timeLimit: Math.max(options.timeLimit, total * LEAST_SECONDS_EACH),
    onSearched(searched) {
      options.onSearched?.(searched);
      context.caller.emit({ event: 'task.progress', payload: { taskId, done: ++done, total } });
    },
  };
}

export const planningHandlers = {
  'plan.setUps': ({ taskId, planId, upToPercent }, { host, caller, store, tasks }) =>
    tasks.run(taskId, caller.gone, (signal) =>
      setUpChoices(savedSolution(store, planId), {
        maxExtraLength: upToPercent,
        keepFromMetres: currentSettings(store).keepFromMetres,
        signal,
        launch: host.launch,
      }),
    ),

  'plan.tryLanes': ({ taskId, planId }, context) => {
    const search = async (signal: AbortSignal): Promise<Solution | null> => {
      const saved = savedSolution(context.store, planId);
      // Only a plan for a whole order can be swapped for another, and only before the job is begun.
      if (saved.order || saved.state !== 'open' || saved.planBeingCut) return null;
      return (await tryLanes(saved, solveOptions(signal, context))) ?? null;
    };
    return context.tasks.run(taskId, context.caller.gone, search, { unasked: true });
  },

  'rolls.compare': ({ taskId, job, rolls }, context) =>
    context.tasks.run(taskId, context.caller.gone, async (signal) =>
      accepted(await compareRolls(job, rolls, optionsForSeveral(taskId, rolls.length, signal, context))),
    ),

  'jobs.combine': ({ taskId, jobIds, name }, context) =>
    context.tasks.run(taskId, context.caller.gone, async (signal) => {
      const parts = context.store.read((database) => [...new Set(jobIds)].map((id) => getJob(database, id).job));
      const job = { ...accepted(combineJobs(parts)), ...(name && { name }) };
      const options = optionsForSeveral(taskId, ordersApart(job).length + 1, signal, context);
      const found = accepted(await solveCombined(job, options, solveOptions(signal, context).onSearched));
      const save = (database: Database): KeptPlan => {
        const kept = keepPlan(database, found);
        markCombined(database, kept.jobId, jobIds);
        return kept;
      };
      return { ...saveSolved(found, save, context), apart: found.apart };
    }),
} satisfies Partial<Handlers>;
