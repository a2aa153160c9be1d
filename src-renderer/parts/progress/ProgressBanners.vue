<script setup lang="ts">
// What the operator must know of the job before going by the plan on the screen.
import { computed } from 'vue';
import { hasMishaps, isBegun } from '../../../src-shared/model/mishaps.ts';
import { t } from '../../language/translate.ts';
import { ask } from '../../stores/back-end.ts';
import { goneText } from '../../stores/gone-stock.ts';
import { usePlan } from '../../stores/plan.ts';
import { useProgress } from '../../stores/progress.ts';
import { useRack } from '../../stores/rack.ts';
import { useSearch } from '../../stores/search.ts';
import { openEarlierPlan } from '../../stores/switch-order.ts';
import AppBanner from '../../ui/AppBanner.vue';
import AppButton from '../../ui/AppButton.vue';

const plan = usePlan();
const progress = useProgress();
const search = useSearch();
const cutBefore = computed(() => progress.before?.cut.reduce((total, { count }) => total + count, 0));

async function planAgain(): Promise<void> {
  await useRack().stockOrder();
  await search.planRest();
}

async function takeBack(): Promise<void> {
  const before = await ask('rest.undo', { planId: plan.shown!.planId! });
  if (before) await openEarlierPlan(before.planId);
}
</script>

<template>
  <AppBanner v-if="plan.standing.state === 'finished'" tone="info">
    {{ t('progress.finished') }}
    <template #actions>
      <AppButton @click="progress.reopen(plan.shown!.jobId!)">{{ t('progress.reopen') }}</AppButton>
    </template>
  </AppBanner>
  <AppBanner v-else-if="progress.otherPlan" tone="warning">
    {{ t('progress.elsewhere') }}
    <template #actions>
      <AppButton @click="openEarlierPlan(progress.otherPlan)">{{ t('progress.goThere') }}</AppButton>
      <AppButton v-if="plan.standing.state !== 'continued'" @click="search.planRest">{{
        t('progress.planRest')
      }}</AppButton>
    </template>
  </AppBanner>
  <AppBanner v-else-if="progress.gone.length" tone="danger">
    <strong>{{ t('progress.goneTitle') }}.</strong> {{ goneText(progress.gone, plan.format, plan.shown!.job.unit) }}
    <template #actions>
      <AppButton @click="planAgain">{{ t('progress.planAgain') }}</AppButton>
    </template>
  </AppBanner>
  <AppBanner v-else-if="hasMishaps(plan.standing.mishaps) && !search.nothingToCut" tone="warning">
    {{ t('progress.mishaps') }}
    <template #actions>
      <AppButton @click="search.planRest">{{ t('progress.planRest') }}</AppButton>
    </template>
  </AppBanner>
  <AppBanner
    v-else-if="cutBefore !== undefined && !isBegun({ ...plan.standing, levelsCut: plan.levelsCut })"
    tone="info"
  >
    {{ t('progress.isRest', { count: cutBefore }) }}
    <template #actions>
      <AppButton @click="takeBack">{{ t('progress.takeBack') }}</AppButton>
    </template>
  </AppBanner>
</template>
