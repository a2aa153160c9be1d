import { defineStore } from 'pinia';
import { computed, shallowRef, watch, type ComputedRef } from 'vue';
import type { Solution } from '../../../../src-shared/model/solution.ts';
import { backEnd } from '../../../stores/back-end.ts';
import { useOrder } from '../../../stores/order.ts';
import { usePlan } from '../../../stores/plan.ts';
import { useSearch } from '../../../stores/search.ts';
import { useTask } from '../../../stores/task.ts';

/** What came of the last try, so that it is not made again each time that the view opens. */
const useLastTry = defineStore('laneOffer', () => ({ last: shallowRef<{ of: string; offer: Solution | null }>() }));

/** Tries lanes for the plan on the desk, for as long as its view is open. */
export function useLaneOffer(): { offer: ComputedRef<Solution | undefined>; decline(): void } {
  const [order, plan, search, tried, task] = [useOrder(), usePlan(), useSearch(), useLastTry(), useTask()];

  /** A longer search may give the same plan a better bound, and a restored backup the same id to another plan. */
  const wanted = computed(() => {
    const { shown } = plan;
    if (!shown?.planId || search.task.running || plan.outOfDate || order.draft.machine.stacking !== '') return;
    if (shown.order || plan.standing.planBeingCut || plan.levelsCut.some((count) => count > 0)) return;
    return [shown.planId, shown.plan.length, shown.plan.lowerBound].join();
  });

  watch(
    wanted,
    async (of, _, onCleanup) => {
      let isStale = false;
      onCleanup(() => (isStale = true));
      await task.stop();
      if (isStale || !of || tried.last?.of === of) return;
      const planId = plan.shown!.planId!;
      // Nobody asked for this, so a failure is not worth a word.
      const answer = await task.run((taskId) => backEnd.call('plan.tryLanes', { taskId, planId }));
      if (!isStale) tried.last = { of, offer: answer.ok ? answer.value : null };
    },
    { immediate: true },
  );

  return {
    offer: computed(() => (wanted.value && tried.last?.of === wanted.value && tried.last.offer) || undefined),
    decline: () => (tried.last = { of: wanted.value!, offer: null }),
  };
}
