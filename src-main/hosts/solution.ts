// What the command line and the library give for a job.
import type { Job, Unit } from '../../src-shared/job.ts';
import type { Plan } from '../../src-shared/plan.ts';
import type { RollShare } from '../../src-shared/planning/roll-share.ts';
import type { Result } from '../../src-shared/problem.ts';
import type { SolveResult } from '../runner/contract.ts';

export const MOST_THREADS = 256;

export interface Solution extends Plan {
  /** The unit of the plan's sizes. */
  unit: Unit;
  /** How the levels are shared among rolls, where the job's rolls end. */
  rolls?: RollShare;
}

export async function toSolution(job: Job, { plan }: SolveResult): Promise<Result<Solution>> {
  const solution: Solution = { ...plan, unit: job.unit };
  if (job.roll.fullLength === undefined && !job.roll.partLengths) return { ok: true, value: solution };
  const share = (await import('../../src-shared/planning/share-rolls.ts')).shareAmongRolls(job, plan);
  return share.ok ? { ok: true, value: { ...solution, rolls: share.value } } : share;
}
