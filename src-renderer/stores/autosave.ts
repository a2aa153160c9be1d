// The open orders: the one on the desk, and those that were put aside. Each saves itself.
import { defineStore } from 'pinia';
import { computed, shallowReactive, shallowRef, watch } from 'vue';
import type { CallInput } from '../../src-shared/api/index.ts';
import type { Problem } from '../../src-shared/model/problem.ts';
import { readDesk, storedDesk, type Desk } from '../draft/desk.ts';
import { blankDraft, isBlankDraft } from '../draft/draft.ts';
import { t } from '../language/translate.ts';
import { useNotices } from '../ui/notices.ts';
import { backEnd } from './back-end.ts';
import { useOrder } from './order.ts';
import { usePlan } from './plan.ts';
import { useSettings } from './settings.ts';

export interface OpenOrder {
  id: string;
  /** As it was last read or saved. */
  revision: number;
  desk: Desk;
  savedDesk?: Desk;
}

const SAVE_AFTER_MS = 250;
/** Each tab of a browser comes back to its own order when it is reloaded. */
const OWN_ORDER = 'order';

/** They sort by age. */
const newId = (): string => `-${Date.now()}-${crypto.getRandomValues(new Uint32Array(1))[0]}`;

export const useAutosave = defineStore('autosave', () => {
  const order = useOrder();
  const plan = usePlan();
  const planId = computed(() => plan.shown?.planId ?? null);
  const isInHistory = computed(() => order.draft === order.safeDraft || (planId.value !== null && !plan.outOfDate));
  const desk = computed<Desk>(() => ({
    version: 2,
    draft: order.draft,
    savedJob: order.savedJob ?? null,
    planId: planId.value,
    isSafe: isInHistory.value,
  }));
  const opened = (id: string): OpenOrder => shallowReactive({ id, revision: 0, desk: desk.value });
  const current = shallowRef(opened(''));
  const orders = shallowRef([current.value]);
  const problems = shallowRef<Problem[]>([]);
  /** Counts the orders that were taken up, so that a view starts afresh for each. */
  const turns = shallowRef(0);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let turn = Promise.resolve();

  function inTurn(work: () => Promise<void>): Promise<void> {
    return (turn = turn.then(work));
  }

  /** Where another window has changed or closed the order, this window's goes on as an order of its own. */
  async function write(open: OpenOrder): Promise<Problem[]> {
    const { id, revision, desk: saving } = open;
    const draft = storedDesk(saving) as CallInput<'draft.save'>['draft'];
    const saved = await backEnd.call('draft.save', { id, draft, revision });
    if (saved.ok) return (Object.assign(open, { revision: saved.value.revision, savedDesk: saving }), []);
    const [{ code, params }] = saved.problems;
    if (code !== 'conflict') return saved.problems;
    Object.assign(open, { id: newId(), revision: 0 });
    if (params?.revision) useNotices().warn(t('storage.bothKept'));
    void refresh();
    return write(open);
  }

  const save = (): Promise<void> =>
    inTurn(async () => {
      current.value.desk = desk.value;
      const changed = orders.value.filter((open) => open.desk !== open.savedDesk);
      const failures: Problem[] = [];
      for (const open of changed) failures.push(...(await write(open)));
      if (changed.length > 0) problems.value = failures.slice(0, 1);
    });

  async function show(open: OpenOrder): Promise<void> {
    const shown = open.desk;
    const savedPlan = shown.planId ? await backEnd.call('plan.get', { planId: shown.planId }) : undefined;
    if (open !== current.value) current.value.desk = desk.value;
    current.value = open;
    turns.value++;
    order.open(shown.draft, shown.savedJob ?? undefined);
    if (!shown.isSafe) order.safeDraft = undefined;
    plan.show(savedPlan?.ok ? savedPlan.value : undefined);
    if (open.savedDesk === shown) open.savedDesk = desk.value;
    open.desk = desk.value;
  }

  async function readStored(): Promise<OpenOrder[] | undefined> {
    const stored = await backEnd.call('drafts.list');
    if (!stored.ok) return void (problems.value = stored.problems);
    return stored.value.flatMap(({ id, revision, draft }) => {
      const found = readDesk(draft);
      return found ? [shallowReactive({ id, revision, desk: found, savedDesk: found })] : [];
    });
  }

  const latestOf = (some: OpenOrder[]): OpenOrder | undefined => some.toSorted((a, b) => b.revision - a.revision)[0];

  function blankOrder(id: string): OpenOrder {
    const { unit, currency } = useSettings().values;
    const blank: Desk = { version: 2, draft: blankDraft(unit, currency), savedJob: null, planId: null, isSafe: true };
    return shallowReactive({ id, revision: 0, desk: blank, savedDesk: blank });
  }

  const load = (): Promise<void> =>
    inTurn(async () => {
      problems.value = [];
      const stored = (await readStored()) ?? [];
      orders.value = stored.length > 0 ? stored : [blankOrder('')];
      await show(stored.find(({ id }) => id === sessionStorage.getItem(OWN_ORDER)) ?? latestOf(orders.value)!);
    });

  /** Takes in what other windows have opened, changed and closed. What is not yet saved here stays as it is. */
  const refresh = (): Promise<void> =>
    inTurn(async () => {
      const stored = await readStored();
      if (!stored) return;
      const own = current.value;
      own.desk = desk.value;
      const kept = orders.value.filter((open) => open === own || open.desk !== open.savedDesk);
      const others = stored.filter(({ id }) => !kept.some((open) => open.id === id));
      orders.value = [...kept, ...others].sort((a, b) => (a.id < b.id ? -1 : 1));
      const newer = stored.find(({ id, revision }) => id === own.id && revision !== own.revision);
      const isBusy = own.desk !== own.savedDesk || (plan.shown && !planId.value);
      if (newer && !isBusy) await show(Object.assign(own, newer));
    });

  /** Leaves the order on the desk open, and gives the desk to a new one. */
  function putAside(): void {
    current.value.desk = desk.value;
    current.value = opened(newId());
    orders.value = [...orders.value, current.value];
  }

  const close = ({ id }: OpenOrder): Promise<void> =>
    inTurn(async () => {
      const closing = orders.value.find((open) => open.id === id);
      if (!closing) return;
      const others = orders.value.filter((open) => open !== closing);
      orders.value = others.length > 0 ? others : [blankOrder(newId())];
      if (closing === current.value) await show(latestOf(orders.value)!);
      await backEnd.call('draft.delete', { id, revision: closing.revision });
    });

  const takeUp = ({ id }: OpenOrder): Promise<void> =>
    inTurn(async () => {
      const wanted = orders.value.find((open) => open.id === id);
      if (wanted && wanted !== current.value) await show(wanted);
    });

  watch(desk, () => {
    timer ??= setTimeout(() => {
      timer = undefined;
      void save();
    }, SAVE_AFTER_MS);
  });
  watch(
    () => [current.value.id, turns.value] as const,
    ([id]) => sessionStorage.setItem(OWN_ORDER, id),
  );
  window.addEventListener('pagehide', () => void save());
  window.addEventListener('focus', () => void refresh());

  const deskOf = (open: OpenOrder): Desk => (open === current.value ? desk.value : open.desk);

  return {
    orders,
    current,
    turns,
    problems,
    isSaved: computed(() => desk.value === current.value.savedDesk),
    deskOf,
    /** Whether closing it would lose nothing. */
    isSafe: (open: OpenOrder) => Boolean(deskOf(open).isSafe) || isBlankDraft(deskOf(open).draft),
    load,
    save,
    putAside,
    takeUp,
    close,
  };
});
