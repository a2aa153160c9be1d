// The calls that take several searches: fewer set-ups, which roll, and several orders on one roll.
import type { CheckedInput, KeptPlan } from '../../../src-shared/api/index.ts';
import type { Job, Roll } from '../../../src-shared/model/job.ts';
import type { Plan } from '../../../src-shared/model/plan.ts';
import { combineJobs, ordersApart } from '../../planning/combine.ts';
import { holdInUnit, mapSizes, toMeasure } from '../../../src-shared/model/units.ts';
import { lengthApart } from '../../planning/combined-saving.ts';
import { compareRolls } from '../../planning/compare-rolls.ts';
import { setUpChoices } from '../../planning/set-up-choices.ts';
import { refinePlan } from '../../runner/refine-plan.ts';
import type { Database } from '../../storage/database.ts';
import { getJob, markCombined } from '../../storage/jobs.ts';
import { getPlan, keepPlan } from '../../storage/plans.ts';
import { Refusal } from '../../storage/refusal.ts';
import { accepted } from '../accepted.ts';
import type { Context, Handlers } from '../context.ts';
import { currentSettings } from './preferences.ts';
import { saveSolved, solve } from './solving.ts';

const LEAST_SECONDS_EACH = 1;

/** Solves `total` jobs one by one, sharing the time limit among them, and reports how many are done. */
function solverOfSeveral(
  taskId: string,
  total: number,
  signal: AbortSignal,
  context: Context,
): (job: Job) => Promise<Plan> {
  const timeLimit = Math.max(LEAST_SECONDS_EACH, currentSettings(context.store).timeLimit / total);
  let done = 0;
  return async (job) => {
    const { plan } = await solve(job, { signal, timeLimit }, context);
    context.caller.emit({ event: 'task.progress', payload: { taskId, done: ++done, total } });
    return plan;
  };
}

/** The job and the rolls in one unit that holds all their sizes exactly. */
function inOneUnit({ job, rolls }: CheckedInput<'rolls.compare'>): { job: Job; rolls: Roll[] } {
  const onEachRoll = rolls.map(({ unit, roll }) => ({ unit, roll, kerf: 0, machine: {}, pieces: [] }));
  const measured = [job, ...onEachRoll].map((each) => mapSizes(each, (size) => toMeasure(size, each.unit)));
  for (const unit of [job.unit, 'mm'] as const) {
    const held = measured.map((each) => holdInUnit(each, [unit], job.displayUnit ?? job.unit));
    if (held.every((each) => each !== undefined)) return { job: held[0], rolls: held.slice(1).map(({ roll }) => roll) };
  }
  throw new Refusal([{ code: 'noCommonUnit' }]);
}

export const planningHandlers = {
  'plan.setUps': ({ taskId, planId, upToPercent }, { host, caller, store, tasks }) =>
    tasks.run(taskId, caller.gone, (signal) => {
      const { job, plan } = store.read((database) => getPlan(database, planId));
      const refine = (maxExtraLength: number): Promise<Plan> =>
        refinePlan(job, plan, { maxExtraLength, signal }, host.launch);
      return setUpChoices(job, plan, refine, upToPercent);
    }),

  'rolls.compare': (input, context) =>
    context.tasks.run(input.taskId, context.caller.gone, (signal) => {
      const { job, rolls } = inOneUnit(input);
      return compareRolls(job, rolls, solverOfSeveral(input.taskId, rolls.length, signal, context));
    }),

  'jobs.combine': ({ taskId, jobIds, name }, context) =>
    context.tasks.run(taskId, context.caller.gone, async (signal) => {
      const parts = context.store.read((database) => [...new Set(jobIds)].map((id) => getJob(database, id).job));
      const job = { ...accepted(combineJobs(parts)), ...(name && { name }) };
      const solveApart = solverOfSeveral(taskId, ordersApart(job).length + 1, signal, context);
      const { plan: startFrom, ...apart } = await lengthApart(job, solveApart);
      const result = await solve(job, { signal, startFrom }, context);
      const save = (database: Database): KeptPlan => {
        const kept = keepPlan(database, { job, plan: result.plan });
        markCombined(database, kept.jobId, jobIds);
        return kept;
      };
      return { ...saveSolved(result, save, context), job, apart };
    }),
} satisfies Partial<Handlers>;
