// Putting another order on the desk, without losing the one that is there.
import type { Revision, SavedJob, SavedPlan } from '../../src-shared/api/index.ts';
import type { Job } from '../../src-shared/model/job.ts';
import { jobKey } from '../../src-shared/model/same-job.ts';
import { blankDraft, draftOfJob, type Draft } from '../draft/draft.ts';
import { sampleJob } from '../draft/sample.ts';
import { t } from '../language/translate.ts';
import ChoiceDialog from '../ui/ChoiceDialog.vue';
import { useDialogs } from '../ui/dialogs.ts';
import { useNotices } from '../ui/notices.ts';
import { ask, backEnd, orTell } from './back-end.ts';
import { useNavigation } from './navigation.ts';
import { useOrder } from './order.ts';
import { usePlan } from './plan.ts';
import { useSearch } from './search.ts';
import { useSettings } from './settings.ts';

/** Saves the order with no new plan. One that was changed elsewhere is saved beside it. */
export async function saveToHistory(job: Job): Promise<boolean> {
  const order = useOrder();
  const { draft, savedJob } = order;
  let result = await backEnd.call('job.save', { job, over: savedJob });
  const asCopy = !result.ok && ['conflict', 'notFound'].includes(result.problems[0].code);
  if (asCopy) result = await backEnd.call('job.save', { job });
  const saved = orTell(result);
  if (!saved) return false;
  order.savedJob = saved;
  order.safeDraft = draft;
  useNotices().tell(t(asCopy ? 'storage.savedAsCopy' : 'order.savedToHistory'));
  return true;
}

/** Ends any search, and asks about an order that is in no history yet. False if the operator wants to stay. */
export async function leaveOrder(): Promise<boolean> {
  const order = useOrder();
  const plan = usePlan();
  await useSearch().task.stop();
  await plan.keepDetails();
  const { job } = order;
  if (order.isEmpty || order.draft === order.safeDraft || (plan.shown?.planId && !plan.outOfDate)) return true;
  const answer = await useDialogs().open(ChoiceDialog, {
    title: t('order.leaveTitle'),
    text: t(job ? 'order.leaveText' : 'order.leaveUnfinishedText'),
    choices: [
      { answer: 'discard', label: t('order.discard') },
      ...(job ? [{ answer: 'save', label: t('order.saveToHistory') }] : []),
    ],
  });
  return answer === 'save' && job ? saveToHistory(job) : answer === 'discard';
}

export function putOnDesk(draft: Draft, savedJob?: Revision): void {
  useOrder().open(draft, savedJob);
  usePlan().clear();
  useNavigation().view = 'order';
}

/** The roll and the machine stay, since the next order is most often cut on the same. The sample's do not. */
export function nextDraft(): Draft {
  const { roll, kerf, machine } = useOrder().draft;
  const { unit, currency } = useSettings().values;
  const blank = blankDraft(unit, currency);
  const isSample = roll.material === sampleJob().roll.material;
  return isSample ? blank : { ...blank, roll: { ...roll, partLengths: [] }, kerf, machine };
}

export async function startNewOrder(): Promise<void> {
  if (await leaveOrder()) putOnDesk(nextDraft());
}

export async function openSample(): Promise<void> {
  if (await leaveOrder()) putOnDesk(draftOfJob(sampleJob()));
}

/** The plan that was ticked off at the machine while it still cuts the order, and otherwise the newest. */
async function planToReopen({ job, plans }: SavedJob): Promise<SavedPlan | undefined> {
  const ticked = plans.find((plan) => plan.ticked);
  const cut = ticked && (await ask('plan.get', { planId: ticked.planId }));
  if (cut && jobKey(cut.job) === jobKey(job)) return cut;
  return plans.length > 0 ? ask('plan.get', { planId: plans[0].planId }) : undefined;
}

export async function showSavedJob({ jobId, planId }: { jobId: number; planId?: number }): Promise<void> {
  const saved = await ask('job.get', { jobId });
  if (!saved) return;
  const savedPlan = await (planId === undefined ? planToReopen(saved) : ask('plan.get', { planId }));
  putOnDesk(draftOfJob(saved.job), { id: jobId, revision: saved.revision });
  if (!savedPlan) return;
  usePlan().show(savedPlan);
  useNavigation().view = 'plan';
}

export async function openSavedJob(jobId: number): Promise<void> {
  if (await leaveOrder()) await showSavedJob({ jobId });
}

/** Goes back to another plan of the job on the desk, and to the order as it was then. Undo brings the edits back. */
export async function openEarlierPlan(planId: number): Promise<void> {
  const saved = await ask('plan.get', { planId });
  if (!saved) return;
  const plan = usePlan();
  plan.show(saved);
  if (plan.outOfDate) useOrder().change(draftOfJob(saved.job));
}

export async function copySavedJob(jobId: number): Promise<void> {
  const saved = await ask('job.get', { jobId });
  if (!saved || !(await leaveOrder())) return;
  const { name } = saved.job;
  putOnDesk(draftOfJob({ ...saved.job, name: name && t('history.copyName', { name }) }));
}
