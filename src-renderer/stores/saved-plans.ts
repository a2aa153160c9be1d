import type { PlanSummary, SavedJob, SavedPlan } from '../../src-shared/api/index.ts';
import { jobKey } from '../../src-shared/model/same-job.ts';
import { t } from '../language/translate.ts';
import { useOrder } from './order.ts';

export function jobTitle({ name, reference }: { name?: string; reference?: string }): string {
  return name || reference || t('common.untitled');
}

/** What the title leaves out. */
export function jobSubtitle({
  name,
  reference,
  customer,
}: {
  name?: string;
  reference?: string;
  customer?: string;
}): string {
  return [customer, name && reference].filter(Boolean).join(' · ');
}

/** The plan that the job is at. */
export function mainPlanOf({ plans }: SavedJob): PlanSummary | undefined {
  return plans.find((plan) => plan.stage);
}

/** A change on the desk counts too, though it is not in the history yet. */
export function isOutOfDate(plan: SavedPlan, current: SavedJob): boolean {
  const order = useOrder();
  const versions = order.savedJob?.id === current.jobId ? [current.job, order.job] : [current.job];
  return versions.some((job) => !job || jobKey(job) !== jobKey(plan.order ?? plan.job));
}
