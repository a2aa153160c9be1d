// What usually goes with a unit is proposed once the desk crosses from one system to the other, by a choice or a file.
import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import type { Unit } from '../../../../src-shared/model/job.ts';
import { useOrder } from '../../../stores/order.ts';
import { useSettings } from '../../../stores/settings.ts';

export const HABITS = { inch: { totalUnit: 'yd', paper: 'Letter' }, metric: { totalUnit: 'm', paper: 'A4' } } as const;

export const systemOf = (unit: Unit): keyof typeof HABITS => (unit === 'in' ? 'inch' : 'metric');

export const useUnitHabits = defineStore('unitHabits', () => {
  const order = useOrder();
  const settings = useSettings();
  const system = computed(() => systemOf(order.draft.unit));
  const hasCrossed = ref(false);
  watch(system, () => (hasCrossed.value = true));

  return {
    system,
    areProposed: computed(() => hasCrossed.value && settings.values.totalUnit !== HABITS[system.value].totalUnit),
    accept: () => settings.change({ ...HABITS[system.value], labelSheet: null }),
    dismiss: () => (hasCrossed.value = false),
  };
});
