<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { computed, shallowRef, watch } from 'vue';
import type { PlanSummary } from '../../../src-shared/api/index.ts';
import { dateAndTime, t } from '../../language/translate.ts';
import { backEnd } from '../../stores/back-end.ts';
import { useOrder } from '../../stores/order.ts';
import { usePlan } from '../../stores/plan.ts';
import { useSearch } from '../../stores/search.ts';
import { useSettings } from '../../stores/settings.ts';
import { openEarlierPlan } from '../../stores/switch-order.ts';
import ActionMenu from '../../ui/ActionMenu.vue';
import AppButton from '../../ui/AppButton.vue';

const order = useOrder();
const plan = usePlan();
const search = useSearch();
const settings = useSettings();
const plans = shallowRef<PlanSummary[]>([]);

watch(
  () => plan.shown?.planId,
  async (planId) => {
    const saved = planId && order.savedJob ? await backEnd.call('job.get', { jobId: order.savedJob.id }) : undefined;
    plans.value = saved?.ok ? saved.value.plans : [];
  },
  { immediate: true },
);

const place = computed(() => plans.value.length - plans.value.findIndex(({ planId }) => planId === plan.shown?.planId));
const actions = computed(() =>
  plans.value.map(({ planId, createdAt, length, unit, patterns }, index) => ({
    label: `${t('plan.numbered', { number: plans.value.length - index })} · ${settings.formatterFor({ unit }).rollLength(length)}`,
    detail: `${t('common.patterns', { count: patterns })} · ${dateAndTime(createdAt)}`,
    run: () => openEarlierPlan(planId),
  })),
);
</script>

<template>
  <ActionMenu v-if="plans.length > 1 && !search.task.running" :actions="actions">
    <AppButton kind="quiet" class="link">
      {{ t('plan.numberOf', { number: place, total: plans.length }) }}<ChevronDown aria-hidden="true" />
    </AppButton>
  </ActionMenu>
</template>
