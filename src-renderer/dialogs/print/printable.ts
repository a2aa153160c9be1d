import type { Unit } from '../../../src-shared/model/job.ts';
import { t } from '../../language/translate.ts';
import { usePlan } from '../../stores/plan.ts';
import { useSearch } from '../../stores/search.ts';
import { useNotices } from '../../ui/notices.ts';

/** The plan on the desk if it may go to the machine, and otherwise undefined once the operator has been told why. */
export async function printablePlan(): Promise<{ planId: number; displayUnit: Unit } | undefined> {
  const plan = usePlan();
  const search = useSearch();
  const { warn } = useNotices();
  if (search.task.running) return void warn(t('plan.stillSearching'), { label: t('plan.stop'), run: search.task.stop });
  if (!plan.shown) return void warn(t('plan.noneText'));
  if (plan.outOfDate) return void warn(t('plan.outOfDateText'), { label: t('plan.solveAgain'), run: search.solve });
  if (!plan.shown.planId) await plan.keep(plan.shown);
  await plan.keepDetails();
  const { planId } = plan.shown;
  return planId ? { planId, displayUnit: plan.displayUnit } : undefined;
}
