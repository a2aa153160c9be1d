import { isAnotherOrder } from '../../src-shared/model/another-order.ts';
import type { Job } from '../../src-shared/model/job.ts';
import { numbers, t } from '../language/translate.ts';
import ChoiceDialog from '../ui/ChoiceDialog.vue';
import { useDialogs } from '../ui/dialogs.ts';
import { ask, backEnd } from './back-end.ts';

/**
 * What a new plan for a saved job is to cut: the whole order, the whole order as a job of its own, or the rest after
 * the plan with that id. Nothing, where the operator thinks better of it.
 */
export async function askWhatToPlan(
  jobId: number,
  order: Job,
  restWanted: boolean,
): Promise<'all' | 'newJob' | number | undefined> {
  const saved = await backEnd.call('job.get', { jobId });
  const planId = saved.ok && !saved.value.finishedAt ? saved.value.planBeingCut : undefined;
  if (!saved.ok || planId === undefined) return 'all';
  if (restWanted) return planId;
  const progress = await ask('plan.progress', { planId, order });
  if (!progress) return undefined;
  const cut = progress.cut.reduce((total, { count }) => total + count, 0);
  if (cut === 0 && isAnotherOrder(saved.value.job, order)) return 'newJob';
  const counts = { cut: numbers.value.count(cut), needed: numbers.value.count(progress.needed) };
  const surplus = progress.surplus > 0 ? t('progress.surplus', { count: progress.surplus }) : '';
  const answer = await useDialogs().open(ChoiceDialog, {
    title: t('progress.begun'),
    text: `${t('progress.begunText', counts)} ${surplus}`,
    choices: [
      { answer: 'newJob', label: t('progress.everything') },
      ...(progress.needed > 0 ? [{ answer: 'rest', label: t('progress.planRest') }] : []),
    ],
  });
  return answer === 'rest' ? planId : (answer as 'newJob' | undefined);
}
