import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { Solved } from '../../src-shared/api/index.ts';
import type { Job } from '../../src-shared/model/job.ts';
import type { Plan } from '../../src-shared/model/plan.ts';
import { useAutosave } from './autosave.ts';
import { backEnd, orTell } from './back-end.ts';
import { useNavigation } from './navigation.ts';
import { useOrder } from './order.ts';
import { usePlan } from './plan.ts';
import { useSettings } from './settings.ts';
import { useTask } from './task.ts';

export const useSearch = defineStore('search', () => {
  const order = useOrder();
  const plan = usePlan();
  const navigation = useNavigation();
  const task = useTask();
  const last = shallowRef<Solved & { shownPlan?: Plan }>();

  async function search(taskId: string, job: Job, keepSearchingFrom?: number): Promise<void> {
    const before = plan.shown && { ...plan.shown, levelsCut: plan.levelsCut };
    plan.show(keepSearchingFrom && before ? { ...before, planId: undefined, levelsCut: undefined } : undefined);
    const stopListening = backEnd.on('solve.progress', (progress) => {
      if (progress.taskId === taskId)
        plan.show({ job, plan: progress.plan, materials: progress.materials, totals: progress.totals });
    });
    await useSettings().whenSaved();
    const solved = orTell(await backEnd.call('solve.run', { taskId, job, over: order.savedJob, keepSearchingFrom }));
    stopListening();
    // Where even the back end is gone, the best plan that arrived stays on the screen.
    if (!solved) return plan.shown && !keepSearchingFrom ? undefined : plan.show(before);
    if (solved.kept) await plan.showKept(solved.kept, solved);
    else plan.show(solved);
    last.value = { ...solved, shownPlan: plan.shown?.plan };
    await useAutosave().save();
  }

  async function solve(): Promise<void> {
    await plan.whenSaved();
    const { job } = order;
    navigation.view = job || task.running ? 'plan' : 'order';
    if (task.running) return;
    if (job) await task.run((taskId) => search(taskId, job));
    else order.pointAtProblem(order.problems[0]);
  }

  async function keepSearching(): Promise<void> {
    await plan.keepDetails();
    const { shown } = plan;
    if (shown && !task.running) await task.run((taskId) => search(taskId, shown.job, shown.planId));
  }

  /** How the search for the plan on the screen ended, if it ran in this window. */
  const outcome = computed(() =>
    !task.running && last.value?.shownPlan === plan.shown?.plan ? last.value : undefined,
  );

  return { task, outcome, solve, keepSearching };
});
