// What the command line and the library give for a job.
import type { Job, Unit } from '../../src-shared/model/job.ts';
import type { Plan } from '../../src-shared/model/plan.ts';
import type { RollShare } from '../../src-shared/model/roll-share.ts';
import type { Result } from '../../src-shared/model/problem.ts';
import type { RecordedResult, SolveStats } from '../runner/methods/search-record.ts';

export const MOST_THREADS = 256;

export interface Solution extends Plan {
  /** The unit of the plan's sizes. */
  unit: Unit;
  /** How the levels are shared among rolls, where the job's rolls end. */
  rolls?: RollShare;
  /** The chosen method had no plan when it was stopped, so this one is by first fit. */
  firstFitInstead?: true;
  /** What the search did, where that was asked for. */
  stats?: SolveStats;
  /** The search tree as SVG, where the library was asked for it. */
  tree?: string;
}

export async function toSolution(
  job: Job,
  { plan, firstFitInstead, stats, tree }: RecordedResult,
): Promise<Result<Solution>> {
  const solution: Solution = {
    ...plan,
    unit: job.unit,
    ...(firstFitInstead && { firstFitInstead }),
    ...(stats && { stats }),
    ...(tree && { tree }),
  };
  if (job.roll.fullLength === undefined && !job.roll.partLengths) return { ok: true, value: solution };
  const share = (await import('../../src-shared/planning/share-rolls.ts')).shareAmongRolls(job, plan);
  return share.ok ? { ok: true, value: { ...solution, rolls: share.value } } : share;
}
