<script setup lang="ts">
import { Combine, LayoutDashboard, LoaderCircle, Play, Printer, Share, Tags } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import { planNumber } from '../../../src-shared/layout/plan-number.ts';
import SetUpsDialog from '../../dialogs/planning/SetUpsDialog.vue';
import { previewPlan } from '../../dialogs/print/deliver.ts';
import { printablePlan } from '../../dialogs/print/printable.ts';
import { t } from '../../language/translate.ts';
import PlanBanners from '../../parts/PlanBanners.vue';
import { runCommand } from '../../stores/commands.ts';
import { useOrder } from '../../stores/order.ts';
import { usePlan } from '../../stores/plan.ts';
import { useSearch } from '../../stores/search.ts';
import AppButton from '../../ui/AppButton.vue';
import { useDialogs } from '../../ui/dialogs.ts';
import EmptyState from '../../ui/EmptyState.vue';
import ViewFrame from '../../ui/ViewFrame.vue';
import EarlierPlans from './EarlierPlans.vue';
import LineList from './LineList.vue';
import LaneOffer from './offer/LaneOffer.vue';
import PatternList from './PatternList.vue';
import PlanSummary from './PlanSummary.vue';
import RollDrawing from './roll/RollDrawing.vue';

const order = useOrder();
const plan = usePlan();
const search = useSearch();
const drawing = useTemplateRef('drawing');

const number = computed(() => plan.shown?.planId && planNumber(plan.shown.job, plan.shown.plan));
const subtitle = computed(() => {
  const { name, customer } = plan.outOfDate ? plan.shown!.job : order.draft;
  return (
    plan.shown &&
    [name, customer, number.value && t('plan.numbered', { number: number.value })].filter(Boolean).join(' · ')
  );
});
const isHeld = computed(() => plan.outOfDate || search.task.running);

async function chooseSetUps(): Promise<void> {
  const current = await printablePlan();
  if (current) await useDialogs().open(SetUpsDialog, { planId: current.planId });
}
</script>

<template>
  <ViewFrame :title="t('shell.plan')" :subtitle="subtitle">
    <template v-if="plan.shown" #actions>
      <EarlierPlans />
      <AppButton :icon="Combine" :disabled="isHeld" @click="chooseSetUps">{{ t('setUps.title') }}</AppButton>
      <AppButton :icon="Share" :disabled="isHeld" title="Ctrl+E" @click="runCommand('export')">
        {{ t('plan.export') }}
      </AppButton>
      <AppButton :icon="Tags" :disabled="isHeld" @click="previewPlan('labels')">{{ t('plan.labels') }}</AppButton>
      <AppButton kind="primary" :icon="Printer" :disabled="isHeld" title="Ctrl+P" @click="runCommand('print')">
        {{ t('plan.print') }}
      </AppButton>
    </template>
    <PlanBanners />
    <template v-if="plan.shown">
      <PlanSummary @choose="drawing?.reveal($event)" />
      <LaneOffer @answered="drawing?.focus()" />
      <RollDrawing ref="drawing" />
      <div class="beside lists">
        <PatternList @choose="drawing?.reveal($event)" />
        <LineList @choose="drawing?.reveal($event)" />
      </div>
    </template>
    <EmptyState
      v-else-if="search.task.running"
      class="starting"
      :icon="LoaderCircle"
      :title="t('plan.searching')"
      :text="t('plan.startingText')"
    >
      <AppButton @click="runCommand('stop')">{{ t('plan.stop') }}</AppButton>
    </EmptyState>
    <EmptyState v-else :icon="LayoutDashboard" :title="t('plan.none')" :text="t('plan.noneText')">
      <AppButton v-if="order.isEmpty" data-start @click="runCommand('viewOrder')">{{ t('plan.toOrder') }}</AppButton>
      <AppButton v-else data-start kind="primary" :icon="Play" @click="runCommand('solve')">
        {{ t('order.solve') }}
      </AppButton>
    </EmptyState>
  </ViewFrame>
</template>

<style scoped>
.lists {
  --side: clamp(340px, 35%, 520px);
  --least: 170px;
  flex-grow: 3;
}

.starting :deep(.lucide) {
  animation: spin 1s linear infinite;
}
</style>
