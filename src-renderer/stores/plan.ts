// The plan on the desk.
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { KeptPlan, SavedPlan } from '../../src-shared/api/index.ts';
import { NO_MISHAPS } from '../../src-shared/model/mishaps.ts';
import { detailsOf, jobKey } from '../../src-shared/model/same-job.ts';
import type { Solution } from '../../src-shared/model/solution.ts';
import { t } from '../language/translate.ts';
import { useNotices } from '../ui/notices.ts';
import { ask, backEnd } from './back-end.ts';
import { useNavigation } from './navigation.ts';
import { useOrder } from './order.ts';
import { useSettings } from './settings.ts';

/** What changes while a plan stays as it is. */
type Standing = Pick<SavedPlan, 'state' | 'mishaps' | 'planBeingCut'>;

export interface ShownPlan extends Solution, Partial<Pick<SavedPlan, 'jobId' | 'order' | 'follows' | 'short'>> {
  /** Absent while the search runs, and where saving failed. */
  planId?: number;
}

/** The earlier job may have been a mere mistake, unless something was cut for it. */
async function tellOfNewJob(jobId: number): Promise<void> {
  const earlier = await backEnd.call('job.get', { jobId });
  const isUncut = earlier.ok && !earlier.value.planBeingCut && !earlier.value.finishedAt;
  const action = { label: t('progress.replaceEarlier'), run: () => ask('job.delete', { jobId }) };
  useNotices().tell(t('progress.newJob'), isUncut ? action : undefined);
}

export const usePlan = defineStore('plan', () => {
  const order = useOrder();
  const settings = useSettings();
  const navigation = useNavigation();
  const shown = shallowRef<ShownPlan>();
  const levelsCut = shallowRef<number[]>([]);
  const standing = shallowRef<Standing>({ state: 'open', mishaps: NO_MISHAPS });
  let turn: Promise<unknown> = Promise.resolve();

  const job = computed(() => shown.value?.job);
  const solvedKey = computed(() => job.value && jobKey(shown.value!.order ?? job.value));
  const outOfDate = computed(() => Boolean(job.value) && solvedKey.value !== (order.job && jobKey(order.job)));
  const displayUnit = computed(() => order.draft.unit);
  const format = computed(() =>
    settings.formatterFor({ unit: job.value?.unit ?? displayUnit.value, displayUnit: displayUnit.value }),
  );
  const isPartlyCut = computed(
    () =>
      standing.value.state === 'open' &&
      levelsCut.value.some((count) => count > 0) &&
      levelsCut.value.some((count, pattern) => count < shown.value!.plan.levels[pattern].repeat),
  );

  function show(next: (ShownPlan & Partial<SavedPlan>) | undefined): void {
    shown.value = next;
    levelsCut.value = next?.levelsCut ?? next?.plan.levels.map(() => 0) ?? [];
    takeStanding(next ?? {});
  }

  function takeStanding({ state = 'open', mishaps = NO_MISHAPS, planBeingCut }: Partial<Standing>): void {
    standing.value = { state, mishaps, planBeingCut };
  }

  /** Takes in what this or another window has done to the plan. */
  async function refresh(): Promise<void> {
    const planId = shown.value?.planId;
    const saved = planId === undefined ? undefined : await backEnd.call('plan.get', { planId });
    if (!saved?.ok || shown.value?.planId !== planId) return;
    levelsCut.value = saved.value.levelsCut;
    takeStanding(saved.value);
  }

  async function showKept(kept: KeptPlan, found?: Solution): Promise<void> {
    // A plan that a longer search left as it was keeps its id, and so its ticks.
    const saved = await ask('plan.get', { planId: kept.planId });
    order.savedJob = { id: kept.jobId, revision: kept.revision };
    show(saved ?? (found && { ...found, planId: kept.planId }));
    if (kept.asCopy) useNotices().tell(t('storage.savedAsCopy'));
    if (kept.besideJob) await tellOfNewJob(kept.besideJob);
  }

  /** Saves a plan with the order on the desk, and shows it. */
  async function keep({ job, plan }: Pick<Solution, 'job' | 'plan'>, sameAs?: number): Promise<boolean> {
    const kept = await ask('plan.keep', { job, plan, over: order.savedJob, sameAs });
    if (kept) await showKept(kept);
    return kept !== undefined;
  }

  function inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
    return (turn = turn.then(work)) as Promise<Value>;
  }

  async function changeTicks(change: (planId: number) => Promise<number[] | undefined>): Promise<void> {
    const planId = shown.value?.planId;
    const counts = planId === undefined ? undefined : await change(planId);
    if (counts && shown.value?.planId === planId) levelsCut.value = counts;
    if (!counts) await refresh();
  }

  const tick = (pattern: number, change: number): Promise<void> =>
    changeTicks((planId) => ask('plan.tick', { planId, pattern, change }));

  /** A name or a note typed after solving changes no cut, so the saved plan takes it. */
  async function keepDetails(): Promise<void> {
    const [current, typed, ticks] = [shown.value, order.job, levelsCut.value];
    if (!current?.planId || !typed || outOfDate.value) return;
    const job = { ...current.job, ...detailsOf(typed) };
    if (JSON.stringify(detailsOf(job)) === JSON.stringify(detailsOf(current.job))) return;
    if (!(await keep({ ...current, job }, current.planId))) return;
    // Where the job was changed elsewhere, the plan is saved as a copy, which has no ticks yet.
    if (shown.value?.planId === current.planId) return;
    for (const [pattern, count] of ticks.entries()) if (count > 0) await tick(pattern, count);
  }

  watch(
    () => navigation.view,
    () => inTurn(keepDetails),
  );

  return {
    shown,
    levelsCut,
    standing,
    outOfDate,
    displayUnit,
    format,
    isPartlyCut,
    show,
    showKept,
    clear: () => show(undefined),
    keep,
    refresh: () => inTurn(refresh),
    whenSaved: () => turn,
    keepDetails: () => inTurn(keepDetails),
    tick: (pattern: number, change: number) => inTurn(() => tick(pattern, change)),
    clearTicks: () => inTurn(() => changeTicks((planId) => ask('plan.clearTicks', { planId })).then(refresh)),
  };
});
