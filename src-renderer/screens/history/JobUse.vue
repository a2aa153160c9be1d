<script setup lang="ts">
// For a job of several plans or materials, or one that is finished. One plan of one material says it all by itself.
import { computed } from 'vue';
import type { SavedJob } from '../../../src-shared/api/index.ts';
import { shownUnit } from '../../../src-shared/model/units.ts';
import { dateAndTime, t } from '../../language/translate.ts';
import { useHistory } from '../../stores/history.ts';
import { useProgress } from '../../stores/progress.ts';
import { useSettings } from '../../stores/settings.ts';
import AppButton from '../../ui/AppButton.vue';
import { jobTotal, wastePercent } from './overview/monthly-totals.ts';

const { saved } = defineProps<{ saved: SavedJob }>();
const settings = useSettings();
const format = computed(() => settings.formatterFor({ unit: 'm', displayUnit: shownUnit(saved.job) }));

async function reopen(): Promise<void> {
  await useProgress().reopen(saved.jobId);
  await useHistory().search();
}
</script>

<template>
  <section
    v-if="saved.finishedAt || saved.used.length > 1 || saved.plans.some(({ stage = 0 }) => stage > 1)"
    class="use"
    :aria-label="t('history.materialUsed')"
  >
    <p v-if="saved.finishedAt" class="row finished">
      <span class="badge good" :title="dateAndTime(saved.finishedAt)">{{ t('history.finished') }}</span>
      <AppButton kind="quiet" @click="reopen">{{ t('progress.reopen') }}</AppButton>
    </p>
    <h3>{{ t('history.materialUsed') }}</h3>
    <p v-for="use in saved.used" :key="use.material" class="row">
      <span class="grow clip">{{ use.material || t('history.noMaterial') }}</span>
      <strong class="number">{{ format.rollLength(use.metres) }}</strong>
      <span class="soft small number">{{
        t('history.wasteShare', { percent: format.percent(wastePercent(jobTotal([use]))) })
      }}</span>
    </p>
  </section>
</template>

<style scoped>
.use {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
  margin-top: 12px;
}

.finished {
  justify-content: space-between;
}
</style>
