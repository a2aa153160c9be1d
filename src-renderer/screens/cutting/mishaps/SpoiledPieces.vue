<script setup lang="ts">
import { computed, ref } from 'vue';
import type { JobProgress } from '../../../../src-shared/api/index.ts';
import { clamp } from '../../../../src-shared/layout/clamp.ts';
import { pieceMarks } from '../../../../src-shared/layout/marks.ts';
import { cutListsOf, linesInOrder } from '../../../../src-shared/model/cut-list.ts';
import { fromExact } from '../../../../src-shared/model/exact.ts';
import { t } from '../../../language/translate.ts';
import { usePlan } from '../../../stores/plan.ts';

const MOST_SHOWN = 50;

/** `first` are the ids of the pieces on the table, which are the likeliest. */
const { cut, first } = defineProps<{ cut: JobProgress['cut']; first: string[] }>();
const spoiled = defineModel<Map<string, number>>({ required: true });
const plan = usePlan();
const filter = ref('');

const rows = computed(() => {
  const { order, job } = plan.shown!;
  const lines = linesInOrder(cutListsOf(order ?? job));
  const marks = pieceMarks(lines);
  const counts = new Map(cut.map(({ id, count }) => [id, count]));
  return lines
    .map(({ id, piece, panel, width, length }, index) => ({
      id,
      name: [piece.name ?? marks[index], panel && t('cutting.panelOf', { number: panel.number, total: panel.count })]
        .filter(Boolean)
        .join(' · '),
      size: plan.format.sizePair(fromExact(width), fromExact(length)),
      count: counts.get(id) ?? 0,
    }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => Number(first.includes(b.id)) - Number(first.includes(a.id)));
});
const shown = computed(() => {
  const wanted = filter.value.trim().toLowerCase();
  return rows.value.filter(({ name, size }) => `${name} ${size}`.toLowerCase().includes(wanted)).slice(0, MOST_SHOWN);
});

function enter({ id, count }: { id: string; count: number }, input: HTMLInputElement): void {
  const typed = clamp(Math.round(input.valueAsNumber || 0), 0, count);
  if (input.value !== '') input.value = String(typed);
  spoiled.value = new Map(spoiled.value).set(id, typed);
}
</script>

<template>
  <section class="stack spoiled" :aria-label="t('mishap.spoiled')">
    <h3>{{ t('mishap.spoiled') }}</h3>
    <p v-if="rows.length === 0" class="soft">{{ t('mishap.noneCut') }}</p>
    <input
      v-if="rows.length > 8"
      v-model="filter"
      class="control"
      type="search"
      :aria-label="t('mishap.find')"
      :placeholder="t('mishap.find')"
    />
    <ul v-if="shown.length" class="boxed-list">
      <li v-for="row in shown" :key="row.id" class="row">
        <p class="grow clip">
          {{ row.name }} <span class="soft">{{ row.size }}</span>
        </p>
        <input
          class="control number"
          type="number"
          min="0"
          placeholder="0"
          :max="row.count"
          :value="spoiled.get(row.id) || ''"
          :aria-label="t('mishap.spoiledOf', { name: row.name })"
          @input="enter(row, $event.target as HTMLInputElement)"
        />
        <span class="soft small of">{{ t('mishap.ofCut', { count: row.count }) }}</span>
      </li>
    </ul>
  </section>
</template>

<style scoped>
.spoiled {
  gap: 6px;
}

.boxed-list {
  max-height: 205px;
}

input.number {
  width: 76px;
}

.of {
  min-width: 84px;
}
</style>
