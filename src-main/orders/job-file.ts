import { createHash } from 'node:crypto';
import { checkPlan } from '../../src-shared/checker/check-plan.ts';
import { toExact } from '../../src-shared/model/exact.ts';
import { isRecord } from '../../src-shared/parse/field-reader.ts';
import { roomOnRoll } from '../../src-shared/model/fit.ts';
import type { Job } from '../../src-shared/model/job.ts';
import type { JobReading } from '../../src-shared/parse/order-reading.ts';
import { makePlan, type Plan } from '../../src-shared/model/plan.ts';
import { planSchema } from '../../src-shared/api/schemas.ts';
import { reduceJob, toPacking, toPlan } from '../runner/reduction.ts';
import { areaBound } from '../solver/area-bound.ts';
import { JOB_FILE_FORMAT, JOB_FILE_VERSION, type JobSource } from './job-json.ts';

export const JOB_FILE_EXTENSION = 'rollcut';

/**
 * Ties a lower bound to everything that its proof depends on, so that a file edited by hand loses the proof and does
 * not pass off a longer plan as the shortest. Files in the wild hold this digest: its input can never change.
 */
function proofDigest(job: Job, lowerBound: number): string {
  const { roll, kerf, machine, pieces } = job;
  const room = roomOnRoll(job);
  const rollLimitsTurning = pieces.some(
    ({ width, length, rotate }) => rotate && toExact(Math.max(width, length)) > room,
  );
  const rules = [
    [roll.width, roll.edgeTrim, roll.leadTrim, roll.grain ?? false, kerf],
    [machine.maxPiecesPerLevel ?? 0, machine.maxLevelLength ?? 0, machine.exactLevels ?? false],
    pieces.map(({ width, length, quantity, rotate }) => [width, length, quantity, rotate]),
    ...(rollLimitsTurning ? [room] : []),
  ];
  return createHash('sha256')
    .update(JSON.stringify([rules, lowerBound]))
    .digest('hex');
}

/** The text of a file that carries a job, and its plan if it has one, to another computer. */
export function writeJobFile(job: Job, plan?: Plan): string {
  const planned = plan && { plan: planSchema.parse(plan), proof: proofDigest(job, plan.lowerBound) };
  return `${JSON.stringify({ format: JOB_FILE_FORMAT, version: JOB_FILE_VERSION, job, ...planned }, null, 2)}\n`;
}

export function soundPlan(job: Job, written: unknown): Plan | undefined {
  const { data: plan } = planSchema.safeParse(written);
  return plan && checkPlan(job, plan).length === 0 ? plan : undefined;
}

/** The plan with the bound that a job file's digest vouches for, or else with no more than the pieces' area proves. */
export function withBelievedBound(job: Job, plan: Plan, proof?: unknown): Plan {
  if (proof === proofDigest(job, plan.lowerBound)) return plan;
  const reduction = reduceJob(job);
  const { lowerBound } = toPlan(reduction, toPacking(reduction, plan), areaBound(reduction.instance));
  return makePlan(job, plan.levels, Math.min(plan.lowerBound, lowerBound));
}

/** The file's plan, if it is sound for the job. A bad plan does not cost the user the job. */
export function carriedPlan(job: Job, source: JobSource): Pick<JobReading, 'plan' | 'notes'> {
  if (!isRecord(source.plan)) return { notes: [] };
  const plan = soundPlan(job, source.plan);
  if (!plan) return { notes: [{ code: 'planDropped' }] };
  const believed = withBelievedBound(job, plan, source.proof);
  return { plan: believed, notes: believed.lowerBound < plan.lowerBound ? [{ code: 'proofDropped' }] : [] };
}
