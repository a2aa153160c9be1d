<script setup lang="ts">
import { Ellipsis, Printer } from '@lucide/vue';
import { computed, shallowRef, watch } from 'vue';
import type { PlanSummary, SavedJob, SavedPlan } from '../../../src-shared/api/index.ts';
import { planNumber } from '../../../src-shared/layout/plan-number.ts';
import type { Level } from '../../../src-shared/model/plan.ts';
import { exportPlan, previewPlan } from '../../dialogs/print/deliver.ts';
import { locale, numbers, t } from '../../language/translate.ts';
import { ask } from '../../stores/back-end.ts';
import { isOutOfDate } from '../../stores/saved-plans.ts';
import { useSettings } from '../../stores/settings.ts';
import ActionMenu from '../../ui/ActionMenu.vue';
import { showSavedJob } from '../../stores/switch-order.ts';
import AppButton from '../../ui/AppButton.vue';

const { summary, saved } = defineProps<{ summary: PlanSummary; saved: SavedJob }>();
const { formatterFor } = useSettings();
const { planId } = summary;

const when = computed(() => {
  const made = new Date(summary.createdAt);
  return `${numbers.value.date(made)}, ${made.toLocaleTimeString(locale.value, { timeStyle: 'short' })}`;
});

const whole = shallowRef<SavedPlan>();
watch(
  () => summary,
  async () => (whole.value = await ask('plan.get', { planId })),
  { immediate: true },
);
const isContinued = computed(() => saved.plans.some((other) => summary.stage && other.stage === summary.stage + 1));
const outOfDate = computed(() => whole.value && !isContinued.value && isOutOfDate(whole.value, saved));
const stage = computed(() => {
  if (summary.stage === 1) return isContinued.value && t('history.firstPlan');
  return summary.stage && t('history.rest', { number: summary.stage - 1 });
});
const isAllCut = computed(() => {
  const isCut = ({ repeat }: Level, pattern: number): boolean => whole.value?.levelsCut[pattern] === repeat;
  return whole.value?.plan.levels.every(isCut);
});

const actions = computed(() => [
  { label: t('history.openPlan'), run: () => showSavedJob({ jobId: saved.jobId, planId }) },
  { label: t('history.labels'), run: () => previewPlan('labels', planId) },
  { label: t('history.export'), run: () => exportPlan(planId) },
]);
</script>

<template>
  <li class="plan">
    <div class="row">
      <div class="grow">
        <p class="length clip">{{ formatterFor(summary).rollLength(summary.length) }}</p>
        <p class="soft small clip">{{ when }}</p>
        <p class="soft small clip">
          {{ whole ? t('cutting.plan', { number: planNumber(whole.job, whole.plan) }) : '…' }}
        </p>
      </div>
      <AppButton :icon="Printer" @click="previewPlan('sheets', planId)">{{ t('history.reprint') }}</AppButton>
      <ActionMenu :actions="actions"><AppButton kind="quiet" :icon="Ellipsis" :label="t('common.more')" /></ActionMenu>
    </div>
    <p class="soft small">
      {{ t('common.patterns', { count: summary.patterns }) }} ·
      {{ t('history.wasteShare', { percent: numbers.percent((whole?.totals.ends ?? summary).wastePercent) }) }}
      <template v-if="summary.status === 'optimal'">· {{ t('verdict.proved') }}</template>
    </p>
    <p v-if="whole && (summary.ticked || outOfDate || stage)" class="row badges">
      <span v-if="stage" class="badge">{{ stage }}</span>
      <span v-if="summary.ticked" class="badge good">{{ t(isAllCut ? 'history.cut' : 'history.partlyCut') }}</span>
      <span v-if="outOfDate" class="badge warning">{{ t('history.outOfDate') }}</span>
    </p>
  </li>
</template>

<style scoped>
.plan {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 3px;
  padding: 9px 6px 9px 12px;
  border: 1px solid var(--line);
  border-radius: var(--radius-large);
  background: var(--surface-sunken);
}

.row {
  gap: 4px;
}

.length {
  font-size: 15px;
  font-weight: 620;
}

.badges {
  margin-top: 3px;
}
</style>
