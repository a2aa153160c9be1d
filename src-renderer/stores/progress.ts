// How far the job on the desk has come, which another window may change at any time.
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { GoneStock, JobProgress } from '../../src-shared/api/index.ts';
import { hasCountedStock } from '../../src-shared/model/rack.ts';
import { t } from '../language/translate.ts';
import { useNotices } from '../ui/notices.ts';
import { ask, backEnd } from './back-end.ts';
import { confirmGoneStock } from './gone-stock.ts';
import { useNavigation } from './navigation.ts';
import { usePlan } from './plan.ts';
import { useRack } from './rack.ts';

export const useProgress = defineStore('progress', () => {
  const plan = usePlan();
  const navigation = useNavigation();
  const planId = computed(() => plan.shown?.planId);
  const gone = shallowRef<GoneStock[]>([]);
  /** What the plans before a plan of the rest have cut. */
  const before = shallowRef<JobProgress>();
  /** What the operator has chosen to cut from though it has gone. */
  const overruled = new Set<string>();

  const otherPlan = computed(() => {
    const { planBeingCut, state } = plan.standing;
    return state !== 'finished' && planBeingCut !== planId.value ? planBeingCut : undefined;
  });
  const isOpen = computed(() => planId.value !== undefined && plan.standing.state === 'open' && !otherPlan.value);

  async function checkStock(): Promise<GoneStock[]> {
    const id = planId.value;
    const found =
      id && hasCountedStock(plan.shown!.job) ? await backEnd.call('plan.goneStock', { planId: id }) : undefined;
    if (id === planId.value) gone.value = found?.ok ? found.value : [];
    return gone.value;
  }

  async function refresh(): Promise<void> {
    await plan.refresh();
    await checkStock();
  }

  watch(
    planId,
    async (id) => {
      gone.value = [];
      before.value = undefined;
      void checkStock();
      const { follows, order } = plan.shown ?? {};
      const found = id && follows ? await backEnd.call('plan.progress', { planId: follows, order }) : undefined;
      if (found?.ok && id === planId.value) before.value = found.value;
    },
    { immediate: true },
  );
  watch(
    () => navigation.view,
    (view) => (view === 'plan' || view === 'cutting') && refresh(),
  );
  window.addEventListener('focus', () => void refresh());

  /** Asks before a level is cut from stock that has gone. */
  async function mayCut(): Promise<boolean> {
    const keyOf = ({ name }: GoneStock): string => `${planId.value} ${name}`;
    const unseen = (await checkStock()).filter((each) => !overruled.has(keyOf(each)));
    if (!(await confirmGoneStock(unseen, plan.format, plan.shown!.job.unit))) return false;
    for (const each of unseen) overruled.add(keyOf(each));
    return true;
  }

  async function reopen(jobId: number): Promise<void> {
    if ((await ask('job.reopen', { jobId })) === undefined) return;
    useNotices().tell(t('progress.reopened'));
    await Promise.all([refresh(), useRack().load()]);
  }

  return { gone, before, otherPlan, isOpen, refresh, mayCut, reopen };
});
