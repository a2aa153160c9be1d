<script setup lang="ts">
import { History } from '@lucide/vue';
import { ref, useTemplateRef } from 'vue';
import { t } from '../../language/translate.ts';
import { useHistory } from '../../stores/history.ts';
import { openSample } from '../../stores/switch-order.ts';
import AppBanner from '../../ui/AppBanner.vue';
import AppButton from '../../ui/AppButton.vue';
import EmptyState from '../../ui/EmptyState.vue';
import SegmentedChoice from '../../ui/SegmentedChoice.vue';
import ViewFrame from '../../ui/ViewFrame.vue';
import JobDetails from './JobDetails.vue';
import JobFilter from './JobFilter.vue';
import JobListFoot from './JobListFoot.vue';
import JobTable from './JobTable.vue';
import UseOverview from './overview/UseOverview.vue';

const PARTS = ['jobs', 'materialUse'] as const;

const history = useHistory();
const part = ref<(typeof PARTS)[number]>('jobs');
history.ticked = [];
void history.search();

const table = useTemplateRef('table');

async function toList(): Promise<void> {
  // The last letter's results may still be on their way.
  await history.search();
  await table.value?.focus();
}
</script>

<template>
  <ViewFrame :title="t('shell.history')">
    <template #actions>
      <SegmentedChoice
        v-model="part"
        :label="t('history.show')"
        :options="PARTS.map((value) => ({ value, label: t(`history.${value}`) }))"
      />
    </template>
    <UseOverview v-if="part === 'materialUse'" />
    <div v-else class="beside desk">
      <section class="card pane" :aria-label="t('history.jobs')">
        <JobFilter @to-list="toList" />
        <AppBanner v-if="history.failure" class="failure" tone="danger">{{ history.failure }}</AppBanner>
        <JobTable v-else-if="history.page?.total" ref="table" :rows="history.page.rows" />
        <EmptyState
          v-else-if="history.page"
          :icon="History"
          :title="t(history.isFiltered ? 'history.noMatch' : 'history.none')"
          :text="t(history.isFiltered ? 'history.noMatchText' : 'history.noneText')"
        >
          <AppButton v-if="history.isFiltered" @click="history.clearFilter">{{ t('history.showAll') }}</AppButton>
          <AppButton v-else @click="openSample">{{ t('order.sample') }}</AppButton>
        </EmptyState>
        <JobListFoot v-if="history.page" :total="history.page.total" />
      </section>
      <JobDetails v-if="history.current" :saved="history.current" />
    </div>
  </ViewFrame>
</template>

<style scoped>
.desk {
  --side: 356px;
  --least: 400px;
}

.desk > :only-child {
  grid-column: 1 / -1;
}

.failure {
  margin: 12px;
}
</style>
