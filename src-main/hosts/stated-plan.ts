// A solution in the form that the command line's JSON and the library give.
import type { Unit } from '../../src-shared/model/job.ts';
import type { Plan, RollShare } from '../../src-shared/model/plan.ts';
import type { Result } from '../../src-shared/model/problem.ts';
import type { Solution } from '../../src-shared/model/solution.ts';
import type { SearchRecord } from '../usecases/solving/search-record.ts';

export const MOST_THREADS = 256;

export interface StatedPlan extends Plan, SearchRecord {
  /** The unit of the plan's sizes. */
  unit: Unit;
  /** How the levels are shared among rolls, where the job's rolls end. */
  rolls?: RollShare;
}

/** Levels that no roll can hold make the job bad input. */
export function statedPlan(solved: Solution & SearchRecord): Result<StatedPlan> {
  const { job, plan, rolls, rollFault, firstFitInstead, stats, tree } = solved;
  if (rollFault) return { ok: false, problems: [rollFault] };
  const present = Object.entries({ firstFitInstead, stats, tree, rolls }).filter(([, value]) => value);
  return { ok: true, value: { ...plan, unit: job.unit, ...Object.fromEntries(present) } };
}
