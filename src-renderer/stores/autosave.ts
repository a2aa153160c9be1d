import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { CallInput } from '../../src-shared/api/index.ts';
import type { Problem } from '../../src-shared/model/problem.ts';
import { readDesk, type Desk } from '../draft/desk.ts';
import { blankDraft } from '../draft/draft.ts';
import { backEnd } from './back-end.ts';
import { useOrder } from './order.ts';
import { usePlan } from './plan.ts';
import { useSettings } from './settings.ts';

const SAVE_AFTER_MS = 250;

export const useAutosave = defineStore('autosave', () => {
  const order = useOrder();
  const plan = usePlan();
  const planId = computed(() => plan.shown?.planId ?? null);
  const desk = computed<Desk>(() => ({
    version: 2,
    draft: order.draft,
    savedJob: order.savedJob ?? null,
    planId: planId.value,
  }));
  const savedDesk = shallowRef(desk.value);
  const problems = shallowRef<Problem[]>([]);
  let revision = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let turn = Promise.resolve();

  function inTurn(work: () => Promise<void>): Promise<void> {
    return (turn = turn.then(work));
  }

  const save = (): Promise<void> =>
    inTurn(async () => {
      const saving = desk.value;
      if (saving === savedDesk.value && problems.value.length === 0) return;
      const draft = saving as unknown as CallInput<'draft.save'>['draft'];
      const saved = await backEnd.call('draft.save', { draft, revision });
      problems.value = saved.ok ? [] : saved.problems;
      if (!saved.ok) return;
      revision = saved.value.revision;
      savedDesk.value = saving;
    });

  const load = (): Promise<void> =>
    inTurn(async () => {
      const stored = await backEnd.call('draft.get');
      const found = stored.ok ? readDesk(stored.value.draft) : undefined;
      const { unit, currency } = useSettings().values;
      problems.value = stored.ok ? [] : stored.problems;
      revision = stored.ok ? stored.value.revision : 0;
      order.open(found?.draft ?? blankDraft(unit, currency), found?.savedJob ?? undefined);
      order.safeDraft = undefined;
      plan.clear();
      const savedPlan = found?.planId ? await backEnd.call('plan.get', { planId: found.planId }) : undefined;
      if (savedPlan?.ok) plan.show(savedPlan.value);
      savedDesk.value = desk.value;
    });

  /** Saves over what another window has saved. */
  function overrule(): Promise<void> {
    revision = Number(problems.value[0].params?.revision);
    return save();
  }

  watch(desk, () => {
    timer ??= setTimeout(() => {
      timer = undefined;
      void save();
    }, SAVE_AFTER_MS);
  });
  window.addEventListener('pagehide', () => void save());

  return { problems, isSaved: computed(() => desk.value === savedDesk.value), load, save, overrule };
});
