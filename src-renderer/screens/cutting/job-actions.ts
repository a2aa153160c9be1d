// The two ways out of a plan: something went wrong, or the job is done.
import { NO_MISHAPS } from '../../../src-shared/model/mishaps.ts';
import { ask } from '../../stores/back-end.ts';
import { usePlan } from '../../stores/plan.ts';
import { useProgress } from '../../stores/progress.ts';
import { useDialogs } from '../../ui/dialogs.ts';
import FinishDialog from './finish/FinishDialog.vue';
import MishapDialog from './mishaps/MishapDialog.vue';

/** The plan on the desk, once its ticks are saved and if no other window has closed it. */
async function openPlanId(): Promise<number | undefined> {
  const progress = useProgress();
  await progress.refresh();
  return progress.isOpen ? usePlan().shown?.planId : undefined;
}

export async function reportMishap(rollNumber: number, onTable: string[]): Promise<void> {
  const planId = await openPlanId();
  const progress = planId && (await ask('plan.progress', { planId, mishaps: NO_MISHAPS }));
  if (progress) await useDialogs().open(MishapDialog, { cut: progress.cut, onTable, rollNumber });
}

export async function finishJob(): Promise<void> {
  const planId = await openPlanId();
  // A shop that cuts by the printed sheets ticks nothing off here.
  const isAllCut = !usePlan().isPartlyCut;
  const first = planId && (await ask('job.finishing', { planId, allCut: isAllCut }));
  if (first) await useDialogs().open(FinishDialog, { planId, first, isAllCut });
}
