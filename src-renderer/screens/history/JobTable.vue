<script setup lang="ts">
import { nextTick, useTemplateRef, watch } from 'vue';
import type { HistoryRow } from '../../../src-shared/api/index.ts';
import { dateAndTime, numbers, t } from '../../language/translate.ts';
import { useHistory } from '../../stores/history.ts';
import { jobSubtitle, jobTitle } from '../../stores/saved-plans.ts';
import { useSettings } from '../../stores/settings.ts';
import { openSavedJob } from '../../stores/switch-order.ts';
import { jobTotal, wastePercent } from './overview/monthly-totals.ts';

const { rows } = defineProps<{ rows: HistoryRow[] }>();
const history = useHistory();
const { formatterFor } = useSettings();
const scroller = useTemplateRef('scroller');

/** Tab stops once in the list, and the arrows move within it. */
const tabIndex = (row: HistoryRow): number => (row.jobId === history.currentId ? 0 : -1);

async function currentButton(): Promise<HTMLElement | null | undefined> {
  await nextTick();
  return scroller.value?.querySelector<HTMLElement>('button[aria-current=true]');
}

const focus = async (): Promise<void> => (await currentButton())?.focus();

watch(
  () => [history.currentId, history.offset],
  async () => (await currentButton())?.closest('tr')?.scrollIntoView({ block: 'nearest' }),
  { immediate: true },
);

async function onKey(event: KeyboardEvent, place: number): Promise<void> {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const { jobId } = rows[place];
  const moveTo = (next: number) => (): void => void history.choose((rows[next] ?? rows[place]).jobId);
  const actions: Record<string, (() => unknown) | undefined> = {
    ArrowDown: moveTo(place + 1),
    ArrowUp: moveTo(place - 1),
    Home: moveTo(0),
    End: moveTo(rows.length - 1),
    Enter: () => openSavedJob(jobId),
    // A key that is held down must not empty the history.
    Delete: () => event.repeat || history.remove(jobId),
  };
  const action = actions[event.key];
  if (!action) return;
  event.preventDefault();
  await action();
  await focus();
}

defineExpose({ focus });
</script>

<template>
  <div ref="scroller" class="scroll">
    <table class="table" :aria-label="t('history.jobs')">
      <thead>
        <tr>
          <th class="tick">
            <span class="unseen">{{ t('history.combine') }}</span>
          </th>
          <th>{{ t('history.job') }}</th>
          <th class="material">{{ t('history.material') }}</th>
          <th class="number length">{{ t('history.rollLength') }}</th>
          <th class="number date">{{ t('history.date') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="(row, place) in rows"
          :key="row.jobId"
          :class="{ current: row.jobId === history.currentId }"
          @click="history.choose(row.jobId)"
          @dblclick="openSavedJob(row.jobId)"
          @keydown="onKey($event, place)"
        >
          <!-- Redrawing the row between a click and its change would undo the tick. -->
          <td class="tick" @click.stop @dblclick.stop @change="history.choose(row.jobId)">
            <label>
              <input
                v-model="history.ticked"
                type="checkbox"
                :value="row.jobId"
                :tabindex="tabIndex(row)"
                :aria-label="t('history.tick', { name: jobTitle(row) })"
              />
            </label>
          </td>
          <th scope="row">
            <button type="button" class="clip" :tabindex="tabIndex(row)" :aria-current="tabIndex(row) === 0">
              {{ jobTitle(row) }}
            </button>
            <p class="soft small clip">{{ jobSubtitle(row) || t('common.lines', { count: row.lines }) }}</p>
          </th>
          <td>
            <p class="clip">{{ row.material || '–' }}</p>
            <p class="soft small clip">{{ formatterFor(row).sizeWithUnit(row.rollWidth) }}</p>
          </td>
          <td class="number">
            <template v-if="row.plan">
              <p class="clip">
                {{ formatterFor({ unit: 'm', displayUnit: row.unit }).rollLength(jobTotal(row.used).metres) }}
              </p>
              <p class="soft small">
                {{ t('history.wasteShare', { percent: numbers.percent(wastePercent(jobTotal(row.used))) }) }}
              </p>
            </template>
            <span v-else class="soft">{{ t('history.noPlan') }}</span>
          </td>
          <td class="number" :title="dateAndTime(row.updatedAt)">
            <p>{{ numbers.date(new Date(row.updatedAt)) }}</p>
            <p v-if="row.progress" class="soft small">{{ t(`history.${row.progress}`) }}</p>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.table {
  min-width: 500px;
  table-layout: fixed;
}

.table tbody :is(th, td) {
  padding-block: 6px;
}

tbody tr {
  scroll-margin-top: 36px;
  cursor: pointer;
}

.table tbody tr.current {
  background: var(--accent-soft);
}

.table .tick {
  width: 36px;
  padding: 0;
}

.tick label {
  display: flex;
  padding: 16px 6px 16px 14px;
}

.material {
  width: 24%;
}

.length {
  width: 132px;
}

.date {
  width: 120px;
}

button {
  display: block;
  max-width: 100%;
  padding: 0;
  border: 0;
  border-radius: 3px;
  background: none;
  cursor: inherit;
}

p {
  font-weight: 400;
}
</style>
