// Plans from outside: what is wrong with them, and how much of their proof is believed.
import { checkPlan } from '../../src-shared/checker/check-plan.ts';
import { checkRollShare } from '../../src-shared/checker/check-roll-share.ts';
import { layoutPatterns } from '../../src-shared/layout/pattern.ts';
import { isRecord } from '../../src-shared/parse/fields.ts';
import type { Job } from '../../src-shared/model/job.ts';
import { planSchema } from '../../src-shared/model/plan-schema.ts';
import { aimOf, mapMaterials, materialPlan, type Plan, type WrittenPlan } from '../../src-shared/model/plan.ts';
import type { JobReading } from '../../src-shared/parse/order-reading.ts';
import { describeProblem } from '../../src-shared/text/problems.ts';
import { proofDigest } from '../orders/job-file.ts';
import type { JobSource } from '../orders/job-json.ts';
import { toPacking, toPlan } from '../planning/packed-plan.ts';
import { reduceList } from '../planning/reduction.ts';
import { areaBound } from '../solver/area-bound.ts';

/** What is wrong with a plan, and with its sharing among rolls if it has one. */
export function planFaults(job: Job, plan: WrittenPlan): string[] {
  if (plan.unit && plan.unit !== job.unit) return [`The plan is in ${plan.unit}, and the job in ${job.unit}.`];
  const faults = checkPlan(job, plan);
  if (faults.length || !plan.rolls) return faults;
  const [{ roll }] = layoutPatterns(job, plan);
  return checkRollShare({ roll, kerf: job.kerf }, plan, plan.rolls).map((problem) => describeProblem(problem));
}

/** The plan with the bound that a job file's digest vouches for, or else with no more than the pieces' area proves. */
export function withBelievedBound(job: Job, plan: Plan, proof?: unknown): Plan {
  if (proof === proofDigest(job, plan)) return plan;
  return mapMaterials(job, plan, (stated, list) => {
    const reduction = reduceList(list);
    const proved = toPlan(reduction, toPacking(reduction, stated), areaBound(reduction.instance));
    return materialPlan(list, stated.levels, {
      lowerBound: Math.min(stated.lowerBound, proved.lowerBound),
      objective: { lowerBound: Math.min(aimOf(stated).lowerBound, aimOf(proved).lowerBound) },
    });
  });
}

/** A job file's plan, if it is sound for the job. A bad plan does not cost the user the job. */
export function carriedPlan(job: Job, source: JobSource): Pick<JobReading, 'plan' | 'notes'> {
  if (!isRecord(source.plan)) return { notes: [] };
  const { data: plan } = planSchema.safeParse(source.plan);
  if (!plan || checkPlan(job, plan).length > 0) return { notes: [{ code: 'planDropped' }] };
  const believed = withBelievedBound(job, plan, source.proof);
  return {
    plan: believed,
    notes: aimOf(believed).lowerBound < aimOf(plan).lowerBound ? [{ code: 'proofDropped' }] : [],
  };
}
