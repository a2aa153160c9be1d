<script setup lang="ts">
import { Copy, FolderOpen, Trash2 } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import type { SavedJob } from '../../../src-shared/api/index.ts';
import { numbers, t } from '../../language/translate.ts';
import { useHistory } from '../../stores/history.ts';
import { jobSubtitle, jobTitle } from '../../stores/saved-plans.ts';
import { useSettings } from '../../stores/settings.ts';
import { copySavedJob, openSavedJob } from '../../stores/switch-order.ts';
import AppButton from '../../ui/AppButton.vue';
import JobUse from './JobUse.vue';
import PlanCard from './PlanCard.vue';

const MOST_LINES = 30;
const FIRST_PLANS = 3;

const { saved } = defineProps<{ saved: SavedJob }>();
const history = useHistory();
const settings = useSettings();
const format = computed(() => settings.formatterFor(saved.job));

const allPlans = ref(false);
watch(
  () => saved.jobId,
  () => (allPlans.value = false),
);
const plans = computed(() => saved.plans.filter((plan, place) => allPlans.value || place < FIRST_PLANS || plan.stage));
</script>

<template>
  <aside class="card pane" :aria-label="t('history.details')">
    <div class="top stack">
      <div>
        <h2>{{ jobTitle(saved.job) }}</h2>
        <p class="soft clip">{{ jobSubtitle(saved.job) }}</p>
      </div>
      <div class="row">
        <AppButton kind="primary" :icon="FolderOpen" @click="openSavedJob(saved.jobId)">{{
          t('history.open')
        }}</AppButton>
        <AppButton class="copy" :icon="Copy" @click="copySavedJob(saved.jobId)">{{ t('history.copy') }}</AppButton>
        <AppButton :icon="Trash2" :label="t('common.delete')" @click="history.remove(saved.jobId)" />
      </div>
    </div>
    <div
      :key="saved.jobId"
      class="scroll stack body"
      tabindex="0"
      role="group"
      :aria-label="t('history.plansAndOrder')"
    >
      <JobUse :saved="saved" />
      <h3>{{ t('history.plans') }}</h3>
      <p v-if="plans.length === 0" class="soft">{{ t('history.noPlanText') }}</p>
      <ul v-else class="stack">
        <PlanCard v-for="plan in plans" :key="plan.planId" :summary="plan" :saved="saved" />
      </ul>
      <AppButton v-if="plans.length < saved.plans.length" kind="quiet" @click="allPlans = true">
        {{ t('history.allPlans', { count: saved.plans.length }) }}
      </AppButton>
      <h3>
        {{ t('history.order') }} <span class="soft">({{ format.unit }})</span>
      </h3>
      <ul class="lines">
        <li v-for="piece in saved.job.pieces.slice(0, MOST_LINES)" :key="piece.id" class="row small">
          <span class="grow clip">{{ piece.name ?? `#${piece.id}` }}</span>
          <span class="number soft">{{ format.sizePair(piece.width, piece.length) }}</span>
          <span class="number quantity">{{ numbers.count(piece.quantity) }}</span>
        </li>
      </ul>
      <p v-if="saved.job.pieces.length > MOST_LINES" class="soft small">
        {{ t('history.moreLines', { count: saved.job.pieces.length - MOST_LINES }) }}
      </p>
      <p v-if="saved.job.notes" class="soft small notes">{{ saved.job.notes }}</p>
    </div>
  </aside>
</template>

<style scoped>
.top {
  padding: 14px;
  border-bottom: 1px solid var(--line);
}

h2 {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
  font-size: 16px;
  overflow-wrap: anywhere;
}

.copy {
  margin-right: auto;
}

.body {
  padding: 0 14px 14px;
}

.body,
.body .stack {
  gap: 8px;
}

h3 {
  margin-top: 12px;
}

h3 span {
  font-weight: 400;
}

.lines li {
  padding: 4px 0;
  border-top: 1px solid var(--line);
}

.quantity {
  min-width: 40px;
}

.notes {
  overflow-wrap: anywhere;
  white-space: pre-line;
}
</style>
