<script setup lang="ts">
import { computed } from 'vue';
import { problemsText } from '../language/problems.ts';
import { t } from '../language/translate.ts';
import { runCommand } from '../stores/commands.ts';
import { usePlan } from '../stores/plan.ts';
import { useSearch } from '../stores/search.ts';
import AppBanner from '../ui/AppBanner.vue';
import AppButton from '../ui/AppButton.vue';
import ProgressBanners from './progress/ProgressBanners.vue';
import ShortageBanner from './progress/ShortageBanner.vue';

const MISHAPS = ['crashed', 'hung', 'outOfMemory'] as const;

const plan = usePlan();
const search = useSearch();
const mishap = computed(() => MISHAPS.find((ending) => ending === search.outcome?.ending));
</script>

<template>
  <ShortageBanner v-if="search.nothingToCut" v-bind="search.nothingToCut" :has-plan="false" />
  <template v-if="plan.shown && !search.task.running">
    <ProgressBanners />
    <ShortageBanner
      v-if="plan.shown.short?.length && !plan.outOfDate && !search.nothingToCut && plan.standing.state === 'open'"
      :job="plan.shown.order!"
      :short="plan.shown.short"
      has-plan
    />
    <AppBanner v-if="plan.outOfDate" tone="warning">
      <strong>{{ t('plan.outOfDate') }}.</strong> {{ t('plan.outOfDateText') }}
      <template #actions>
        <AppButton @click="runCommand('solve')">{{ t('plan.solveAgain') }}</AppButton>
      </template>
    </AppBanner>
    <AppBanner v-else-if="mishap" tone="warning">{{ t(`plan.${mishap}`) }} {{ t('plan.bestKept') }}</AppBanner>
    <AppBanner v-if="!plan.shown.planId" tone="danger">
      {{ t('plan.notSaved') }} {{ problemsText(search.outcome?.saveProblems ?? []) }}
      <template #actions>
        <AppButton @click="plan.keep(plan.shown)">{{ t('common.tryAgain') }}</AppButton>
      </template>
    </AppBanner>
    <AppBanner v-if="plan.shown?.rollFault" tone="danger">{{ problemsText([plan.shown.rollFault]) }}</AppBanner>
  </template>
</template>
