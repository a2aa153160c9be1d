<script setup lang="ts">
import { ChevronLeft, ChevronRight, Combine } from '@lucide/vue';
import { computed } from 'vue';
import { numbers, t } from '../../language/translate.ts';
import { ask } from '../../stores/back-end.ts';
import { PAGE_SIZE, useHistory } from '../../stores/history.ts';
import AppButton from '../../ui/AppButton.vue';
import { useDialogs } from '../../ui/dialogs.ts';
import CombineDialog from './CombineDialog.vue';

const { total } = defineProps<{ total: number }>();
const history = useHistory();

const range = computed(() => {
  if (total <= PAGE_SIZE) return t('history.jobCount', { count: total });
  const [first, last] = [history.offset + 1, Math.min(total, history.offset + PAGE_SIZE)].map(numbers.value.count);
  return t('history.range', { first, last, count: total });
});

async function combine(): Promise<void> {
  const jobs = await Promise.all(history.ticked.map((jobId) => ask('job.get', { jobId })));
  if (jobs.every((job) => job !== undefined)) await useDialogs().open(CombineDialog, { jobs });
  await history.search();
}
</script>

<template>
  <div class="foot row">
    <AppButton
      :kind="history.ticked.length > 1 ? 'primary' : 'plain'"
      :icon="Combine"
      :disabled="history.ticked.length < 2"
      @click="combine"
    >
      {{ t('history.combine') }}
    </AppButton>
    <p class="soft small clip">
      {{
        history.ticked.length > 1
          ? t('history.tickedCount', { count: history.ticked.length })
          : t('history.combineHint')
      }}
    </p>
    <AppButton v-if="history.ticked.length" kind="quiet" @click="history.ticked = []">{{
      t('history.untick')
    }}</AppButton>
    <p class="soft small number range" role="status">{{ range }}</p>
    <template v-if="total > PAGE_SIZE">
      <AppButton
        kind="quiet"
        :icon="ChevronLeft"
        :label="t('history.newer')"
        :disabled="history.offset === 0"
        @click="history.turnTo(history.offset - PAGE_SIZE)"
      />
      <AppButton
        kind="quiet"
        :icon="ChevronRight"
        :label="t('history.older')"
        :disabled="history.offset + PAGE_SIZE >= total"
        @click="history.turnTo(history.offset + PAGE_SIZE)"
      />
    </template>
  </div>
</template>

<style scoped>
.foot {
  padding: 7px 12px;
  border-top: 1px solid var(--line);
}

.range {
  margin-left: auto;
}
</style>
