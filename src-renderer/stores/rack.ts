import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { RackItem } from '../../src-shared/api/index.ts';
import type { Draft } from '../draft/draft.ts';
import { withRack } from '../draft/from-rack.ts';
import { locale } from '../language/translate.ts';
import { ask, backEnd } from './back-end.ts';
import { useOrder } from './order.ts';
import { useSavedRolls } from './saved-rolls.ts';
import { useSettings } from './settings.ts';

export const useRack = defineStore('rack', () => {
  const order = useOrder();
  const savedRolls = useSavedRolls();
  const items = shallowRef<RackItem[]>([]);
  const usedUp = shallowRef<string[]>([]);
  const rolls = computed(() => savedRolls.all);

  async function load(): Promise<void> {
    const [listed, gone] = await Promise.all([
      backEnd.call('rack.list'),
      backEnd.call('rack.usedUp'),
      savedRolls.load(),
    ]);
    if (listed.ok) items.value = listed.value;
    if (gone.ok) usedUp.value = gone.value;
  }
  window.addEventListener('focus', () => void load());

  const stocked = (draft: Draft): Draft =>
    withRack(draft, { rolls: rolls.value, items: items.value, usedUp: usedUp.value }, order.savedJob?.id);

  /** `material` names that of an order which has none. */
  async function stockOrder(material?: string): Promise<void> {
    await load();
    const { draft } = order;
    order.change(stocked(material ? { ...draft, roll: { ...draft.roll, material } } : draft));
  }

  /** `planId` is the plan that left them. */
  async function printLabels(some: readonly RackItem[], planId?: number): Promise<void> {
    await useSettings().whenSaved();
    await ask('rack.printLabels', { ids: some.map(({ id }) => id), planId, language: locale.value });
  }

  return { items, rolls, load, stocked, stockOrder, printLabels };
});
