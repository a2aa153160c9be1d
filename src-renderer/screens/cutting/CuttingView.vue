<script setup lang="ts">
import { Scissors } from '@lucide/vue';
import { t } from '../../language/translate.ts';
import { runCommand } from '../../stores/commands.ts';
import { usePlan } from '../../stores/plan.ts';
import { useSearch } from '../../stores/search.ts';
import AppButton from '../../ui/AppButton.vue';
import EmptyState from '../../ui/EmptyState.vue';
import ViewFrame from '../../ui/ViewFrame.vue';
import CuttingDesk from './CuttingDesk.vue';

const plan = usePlan();
const search = useSearch();
</script>

<template>
  <CuttingDesk v-if="plan.shown && !search.task.running" />
  <ViewFrame v-else :title="t('shell.cutting')">
    <EmptyState
      :icon="Scissors"
      :title="t('cutting.none')"
      :text="t(search.task.running ? 'plan.stillSearching' : 'plan.noneText')"
    >
      <AppButton v-if="search.task.running" data-start @click="runCommand('stop')">{{ t('plan.stop') }}</AppButton>
      <AppButton v-else data-start @click="runCommand('viewOrder')">{{ t('plan.toOrder') }}</AppButton>
    </EmptyState>
  </ViewFrame>
</template>
