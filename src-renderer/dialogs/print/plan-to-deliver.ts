import type { SavedPlan } from '../../../src-shared/api/index.ts';
import type { Unit } from '../../../src-shared/model/job.ts';
import { dateAndTime, t } from '../../language/translate.ts';
import { ask } from '../../stores/back-end.ts';
import { confirmGoneStock } from '../../stores/gone-stock.ts';
import { useHistory } from '../../stores/history.ts';
import { useNavigation } from '../../stores/navigation.ts';
import { isOutOfDate, jobTitle } from '../../stores/saved-plans.ts';
import { useSettings } from '../../stores/settings.ts';
import { confirm } from '../../ui/confirm.ts';
import { useNotices } from '../../ui/notices.ts';
import { printablePlan } from './printable.ts';

export interface ChosenPlan extends SavedPlan {
  displayUnit?: Unit;
}

/** Undefined once the operator has been told why not, or has thought better of it. */
export async function planToDeliver(planId?: number): Promise<ChosenPlan | undefined> {
  const chosen = await choosePlan(planId);
  if (!chosen) return undefined;
  if (
    isPassedOver(chosen) &&
    !(await confirm(t('print.outOfDateTitle'), t('progress.elsewhere'), t('print.useOldPlan')))
  )
    return undefined;
  const gone = await ask('plan.goneStock', { planId: chosen.planId });
  if (!gone) return undefined;
  const format = useSettings().formatterFor({
    ...chosen.job,
    displayUnit: chosen.displayUnit ?? chosen.job.displayUnit,
  });
  return (await confirmGoneStock(gone, format, chosen.job.unit)) ? chosen : undefined;
}

/** Its sheets would cut again what another plan has cut, or is to cut. */
function isPassedOver({ state }: SavedPlan): boolean {
  return state === 'continued' || state === 'replaced';
}

async function choosePlan(planId?: number): Promise<ChosenPlan | undefined> {
  if (planId !== undefined) return fromHistory(planId);
  if (useNavigation().view !== 'history') return fromDesk();
  const marked = useHistory().mainPlan;
  return marked ? fromHistory(marked.planId) : void useNotices().warn(t('print.chooseSolvedJob'));
}

async function fromDesk(): Promise<ChosenPlan | undefined> {
  const printable = await printablePlan();
  const saved = printable && (await ask('plan.get', { planId: printable.planId }));
  return saved && { ...saved, ...printable };
}

/** A plan from before its order changed can still be reprinted, but only on purpose. */
async function fromHistory(planId: number): Promise<ChosenPlan | undefined> {
  const saved = await ask('plan.get', { planId });
  const current = saved && (await ask('job.get', { jobId: saved.jobId }));
  if (!saved || !current) return undefined;
  if (!isOutOfDate(saved, current) || isPassedOver(saved)) return saved;
  const text = t('print.outOfDateText', { date: dateAndTime(saved.createdAt) });
  return (await confirm(t('print.outOfDateTitle'), text, t('print.useOldPlan'))) ? saved : undefined;
}

export function describePlan({ job, createdAt }: ChosenPlan): string {
  return t('print.planOf', { name: jobTitle(job), date: dateAndTime(createdAt) });
}
