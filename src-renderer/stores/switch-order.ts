// Putting another order on the desk, without losing the one that is there.
import type { Revision, SavedJob, SavedPlan } from '../../src-shared/api/index.ts';
import type { Job } from '../../src-shared/model/job.ts';
import type { Plan } from '../../src-shared/model/plan.ts';
import { jobKey } from '../../src-shared/model/same-job.ts';
import { blankDraft, draftOfJob, isBlankDraft, type Draft } from '../draft/draft.ts';
import { rollAlone } from '../draft/materials.ts';
import { sampleJob } from '../draft/sample.ts';
import { t } from '../language/translate.ts';
import ChoiceDialog from '../ui/ChoiceDialog.vue';
import { useDialogs } from '../ui/dialogs.ts';
import { useNotices } from '../ui/notices.ts';
import { useAutosave, type OpenOrder } from './autosave.ts';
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

/** Ends any search, which keeps its best plan, and saves the order as it stands. */
async function leaveOrder(): Promise<void> {
  await useSearch().task.stop();
  await usePlan().keepDetails();
  await useAutosave().save();
}

/** The order that was there stays open, unless it is in the history and not half cut. */
export async function putOnDesk(draft: Draft, savedJob?: Revision): Promise<void> {
  await leaveOrder();
  const autosave = useAutosave();
  if (!autosave.isSafe(autosave.current) || usePlan().isPartlyCut) autosave.putAside();
  useOrder().open(draft, savedJob);
  usePlan().clear();
  useNavigation().view = 'order';
}

export async function putOrderAside(): Promise<void> {
  await leaveOrder();
  const next = nextDraft();
  if (!isBlankDraft(useOrder().draft)) useAutosave().putAside();
  useOrder().open(next);
  usePlan().clear();
  useNavigation().view = 'order';
}

export async function takeUpOrder(open: OpenOrder): Promise<void> {
  const autosave = useAutosave();
  const left = autosave.current;
  if (open === left) return;
  await leaveOrder();
  await autosave.takeUp(open);
  if (isBlankDraft(left.desk.draft)) await autosave.close(left);
  if (!usePlan().shown) useNavigation().view = 'order';
}

/** Asks about an order that is in no history yet. */
export async function closeOrder(open: OpenOrder): Promise<void> {
  const autosave = useAutosave();
  if (open === autosave.current) await leaveOrder();
  if (!autosave.isSafe(open)) {
    await takeUpOrder(open);
    const { job } = useOrder();
    const answer = await useDialogs().open(ChoiceDialog, {
      title: t('order.leaveTitle'),
      text: t(job ? 'order.leaveText' : 'order.leaveUnfinishedText'),
      choices: [
        { answer: 'discard', label: t('order.discard') },
        ...(job ? [{ answer: 'save', label: t('order.saveToHistory') }] : []),
      ],
    });
    if (answer === 'save' && job ? !(await saveToHistory(job)) : answer !== 'discard') return;
  }
  await autosave.close(open);
  if (!usePlan().shown) useNavigation().view = 'order';
}

/** The roll and the machine stay, since the next order is most often cut on the same. The sample's do not. */
export function nextDraft(): Draft {
  const { draft, materials } = useOrder();
  const { kerf, machine } = draft;
  const roll = materials.length === 1 ? rollAlone(materials[0]) : draft.roll;
  const { unit, currency } = useSettings().values;
  const blank = blankDraft(unit, currency);
  const isSample = roll.material === sampleJob().roll?.material;
  return isSample ? blank : { ...blank, roll: { ...roll, partLengths: [] }, kerf, machine };
}

export async function startNewOrder(): Promise<void> {
  await putOnDesk(nextDraft());
}

export async function openSample(): Promise<void> {
  await putOnDesk(draftOfJob(sampleJob()));
}

/** The plan that is being cut, unless a newer one is for the order as it is now. Otherwise the newest. */
async function planToReopen({ job, plans, planBeingCut }: SavedJob): Promise<SavedPlan | undefined> {
  const cut = planBeingCut === undefined ? undefined : await ask('plan.get', { planId: planBeingCut });
  if (cut && jobKey(cut.order ?? cut.job) === jobKey(job)) return cut;
  return plans.length > 0 ? ask('plan.get', { planId: plans[0].planId }) : undefined;
}

/** A job that is open already is taken up where it is, and not opened twice. */
export async function showSavedJob({ jobId, planId }: { jobId: number; planId?: number }): Promise<void> {
  await leaveOrder();
  const autosave = useAutosave();
  const saved = await ask('job.get', { jobId });
  if (!saved) return;
  const savedPlan = await (planId === undefined ? planToReopen(saved) : ask('plan.get', { planId }));
  const open = autosave.orders.find((each) => autosave.deskOf(each).savedJob?.id === jobId && autosave.isSafe(each));
  const [draft, revision] = [draftOfJob(saved.job), { id: jobId, revision: saved.revision }];
  if (open) await takeUpOrder(open).then(() => useOrder().open(draft, revision));
  else await putOnDesk(draft, revision);
  usePlan().show(savedPlan);
  useNavigation().view = savedPlan ? 'plan' : 'order';
}

export const openSavedJob = (jobId: number): Promise<void> => showSavedJob({ jobId });

/** A file that came from this history leads back to its job, with the ticks made at the machine. */
export async function openJobFile(job: Job, plan?: Plan): Promise<void> {
  const order = useOrder();
  const found = await backEnd.call('job.find', { job, plan });
  const known = found.ok ? found.value : null;
  if (known) {
    await showSavedJob(known);
    // The file of a plan of the rest holds only a part of its order.
    const whole = (known.planId && usePlan().shown?.order) || job;
    if (!order.job || jobKey(order.job) !== jobKey(whole)) order.change(draftOfJob(whole));
    useNotices().tell(t('order.foundInHistory'));
  } else await putOnDesk(draftOfJob(job));
  if (plan && !known?.planId && (await usePlan().keep({ job, plan }))) useNavigation().view = 'plan';
}

/** Goes back to another plan of the job on the desk, and to the order as it was then. Undo brings the edits back. */
export async function openEarlierPlan(planId: number): Promise<void> {
  const saved = await ask('plan.get', { planId });
  if (!saved) return;
  const plan = usePlan();
  plan.show(saved);
  if (plan.outOfDate) useOrder().change(draftOfJob(saved.order ?? saved.job));
}

export async function copySavedJob(jobId: number): Promise<void> {
  const saved = await ask('job.get', { jobId });
  if (!saved) return;
  const { name } = saved.job;
  await putOnDesk(draftOfJob({ ...saved.job, name: name && t('history.copyName', { name }) }));
}
