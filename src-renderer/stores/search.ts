import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { Solved } from '../../src-shared/api/index.ts';
import type { Job } from '../../src-shared/model/job.ts';
import type { Plan } from '../../src-shared/model/plan.ts';
import type { Result } from '../../src-shared/model/problem.ts';
import type { Shortfall } from '../../src-shared/model/shortage.ts';
import { t } from '../language/translate.ts';
import { useNotices } from '../ui/notices.ts';
import { useAutosave } from './autosave.ts';
import { backEnd, orTell } from './back-end.ts';
import { askWhatToPlan } from './cutting-begun.ts';
import { useNavigation } from './navigation.ts';
import { useOrder } from './order.ts';
import { usePlan } from './plan.ts';
import { useSettings } from './settings.ts';
import { useTask } from './task.ts';

interface Search {
  job: Job;
  /** The whole order, where the job is a part of it. */
  whole?: Job;
  /** The plan on the screen stays while the search goes on from it. */
  goesOn?: boolean;
  call(taskId: string): Promise<Result<Solved | null>>;
}

export const useSearch = defineStore('search', () => {
  const order = useOrder();
  const plan = usePlan();
  const navigation = useNavigation();
  const task = useTask();
  const last = shallowRef<Solved & { shownPlan?: Plan }>();
  /** Why the last search found nothing at all to cut. */
  const refused = shallowRef<{ job: Job; short: Shortfall[] }>();

  async function search(taskId: string, { job, whole, goesOn, call }: Search): Promise<void> {
    const before = plan.shown && { ...plan.shown, ...plan.standing, levelsCut: plan.levelsCut };
    plan.show(goesOn && before ? { ...before, planId: undefined, levelsCut: undefined } : undefined);
    refused.value = undefined;
    let short: Shortfall[] | undefined;
    const listening = [
      backEnd.on('solve.progress', ({ taskId: id, job: rest, plan: best, materials, totals }) => {
        if (id === taskId) plan.show({ job: rest ?? job, order: whole, plan: best, materials, totals });
      }),
      backEnd.on('solve.shortage', (shortage) => void (shortage.taskId === taskId && (short = shortage.short))),
    ];
    await useSettings().whenSaved();
    const result = await call(taskId);
    for (const stop of listening) stop();
    if (short && !result.ok) refused.value = { job, short };
    const solved = refused.value ? undefined : orTell(result);
    if (solved === null) useNotices().tell(t('progress.nothingNeeded'));
    // Where even the back end is gone, the best plan that arrived stays on the screen.
    if (!solved) return plan.shown && !goesOn && !whole ? undefined : plan.show(before);
    if (solved.kept) await plan.showKept(solved.kept, solved);
    else plan.show({ ...solved, ...(short && { short, order: job }) });
    last.value = { ...solved, shownPlan: plan.shown?.plan };
    await useAutosave().save();
  }

  /** Plans the order on the desk: all of it, or what it still needs after a plan that is being cut. */
  async function planOrder(after?: number): Promise<void> {
    const { job, savedJob: over } = order;
    navigation.view = job || task.running ? 'plan' : 'order';
    if (task.running) return;
    if (!job) return order.pointAtProblem(order.problems[0]);
    const wanted: Search =
      after && over
        ? { job, whole: job, call: (taskId) => backEnd.call('rest.plan', { taskId, planId: after, order: job, over }) }
        : { job, call: (taskId) => backEnd.call('solve.run', { taskId, job, over, partly: true }) };
    await task.run((taskId) => search(taskId, wanted));
  }

  /** With `restWanted`, a job whose cutting has begun goes on without a question. */
  async function solve(restWanted = false): Promise<void> {
    await plan.whenSaved();
    const { job, savedJob } = order;
    if (!job || !savedJob || task.running) return planOrder();
    const answer = await askWhatToPlan(savedJob.id, job, restWanted);
    if (answer === 'newJob') order.savedJob = undefined;
    if (answer) await planOrder(typeof answer === 'number' ? answer : undefined);
  }

  async function keepSearching(): Promise<void> {
    await plan.keepDetails();
    if (!plan.shown || task.running) return;
    const { job, order: whole, planId: keepSearchingFrom } = plan.shown;
    const call: Search['call'] = (taskId) =>
      backEnd.call('solve.run', { taskId, job, over: order.savedJob, keepSearchingFrom });
    await task.run((taskId) => search(taskId, { job, whole, goesOn: keepSearchingFrom !== undefined, call }));
  }

  /** How the search for the plan on the screen ended, if it ran in this window. */
  const outcome = computed(() =>
    !task.running && last.value?.shownPlan === plan.shown?.plan ? last.value : undefined,
  );

  return {
    task,
    outcome,
    /** It holds until the order is changed. */
    nothingToCut: computed(() => (refused.value?.job === order.job ? refused.value : undefined)),
    solve: () => solve(),
    planRest: () => solve(true),
    keepSearching,
  };
});
