import type { KeptPlan, Solved } from '../../../src-shared/api/index.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import type { Shortfall } from '../../../src-shared/model/shortage.ts';
import type { Searched } from '../../../src-shared/model/solution.ts';
import { solutionOf } from '../../planning/roll-ends/solution.ts';
import type { Database } from '../../storage/database.ts';
import { getPlan, keepPlan } from '../../storage/plans.ts';
import { problemsOf } from '../../storage/refusal.ts';
import { solve, type SolveOptions } from '../../usecases/solve.ts';
import { accepted } from './accepted.ts';
import type { Context, Handlers } from '../context/context.ts';
import { currentSettings } from './preferences.ts';

const GOOD_ENOUGH_AFTER_SECONDS = 2;

/** Solving in the host's solver processes, by the user's settings. */
export function solveOptions(signal: AbortSignal, { host, store }: Context): SolveOptions & { timeLimit: number } {
  const { timeLimit, goodEnoughPercent, keepFromMetres } = currentSettings(store);
  return {
    signal,
    timeLimit,
    keepFromMetres,
    launch: host.launch,
    goodEnough: { afterSeconds: GOOD_ENOUGH_AFTER_SECONDS, gapPercent: goodEnoughPercent },
    onSearched: ({ ending, detail }) => detail && host.log(`The search ended as "${ending}"`, detail),
  };
}

/** A plan that cannot be saved is still handed over. */
export function saveSolved(found: Searched, save: (database: Database) => KeptPlan, { host, store }: Context): Solved {
  const searched = { ...found, detail: undefined };
  try {
    return { ...searched, kept: store.write(save), saveProblems: [] };
  } catch (error) {
    host.log('Saving a plan failed', error);
    return { ...searched, kept: null, saveProblems: problemsOf(error) };
  }
}

interface Search extends Pick<SolveOptions, 'earlier'> {
  taskId: string;
  job: Job;
  signal: AbortSignal;
  /** With too little stock, what can be cut now will do. */
  partly?: boolean;
  /** The window has not seen the job, and needs it to draw the plans. */
  isNewToWindow?: boolean;
  toBuy?: (shortfall: Shortfall) => Shortfall;
}

/** Solves, and keeps the window informed. */
export async function searchAndTell(
  search: Search,
  context: Context,
): Promise<{ found: Searched; short?: Shortfall[] }> {
  const { taskId, job, signal, earlier, partly, toBuy = (shortfall) => shortfall } = search;
  const options: SolveOptions = {
    ...solveOptions(signal, context),
    ...(earlier && { earlier, goodEnough: undefined }),
    onProgress({ plan, seconds }) {
      const { materials, totals } = solutionOf(job, plan, { rollsEnd: false, keepFromMetres: options.keepFromMetres });
      context.caller.emit({
        event: 'solve.progress',
        payload: { taskId, plan, materials, totals, seconds, ...(search.isNewToWindow && { job }) },
      });
    },
  };
  const result = await solve(job, options);
  if (result.ok || !result.shortage) return { found: accepted(result) };
  const short = result.shortage.materials.map(toBuy);
  context.caller.emit({ event: 'solve.shortage', payload: { taskId, short } });
  return { found: (partly && result.shortage.now) || accepted<never>(result), short };
}

export const solvingHandlers = {
  'solve.run': ({ taskId, job, over, keepSearchingFrom, partly }, context) =>
    context.tasks.run(taskId, context.caller.gone, async (signal) => {
      const earlier = keepSearchingFrom
        ? context.store.read((database) => getPlan(database, keepSearchingFrom))
        : undefined;
      const { found, short } = await searchAndTell({ taskId, job, signal, earlier, partly }, context);
      const toKeep = { ...found, over, continues: !!earlier, part: short && { order: job, short } };
      return saveSolved(found, (database) => keepPlan(database, toKeep), context);
    }),
  'task.stop': ({ taskId }, { tasks }) => {
    tasks.stop(taskId);
    return null;
  },
} satisfies Partial<Handlers>;
