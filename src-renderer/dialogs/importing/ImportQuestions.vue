<script setup lang="ts">
import { computed } from 'vue';
import type { Problem } from '../../../src-shared/model/problem.ts';
import type { ReadChoices, TableReading } from '../../../src-shared/parse/order-reading.ts';
import { problemText } from '../../language/problems.ts';
import { t } from '../../language/translate.ts';
import AppBanner from '../../ui/AppBanner.vue';
import SelectField from '../../ui/SelectField.vue';
import { columnOptions, withRole } from './column-options.ts';

/** Of one kind. A file may have a doubtful number on every line. */
const MOST_ALIKE = 3;

const { questions, choices } = defineProps<{ questions: Problem[]; choices: TableReading['choices'] }>();
const emit = defineEmits<{ choose: [changes: ReadChoices] }>();

const columnOf = ({ params, sheet }: Problem): number | undefined =>
  params?.column === undefined || (sheet ?? choices.sheet) !== choices.sheet ? undefined : Number(params.column);
const shown = computed(() => {
  const counts = new Map<string, number>();
  return questions.filter((question) => {
    const count = counts.set(question.code, (counts.get(question.code) ?? 0) + 1).get(question.code)!;
    return count <= MOST_ALIKE || columnOf(question) !== undefined;
  });
});

/** Beside its answer, a question need not name the proposal. */
function textOf(question: Problem): string {
  return problemText(
    columnOf(question) === undefined ? question : { ...question, params: { ...question.params, hint: '' } },
  );
}
</script>

<template>
  <AppBanner tone="warning">
    <div v-for="(question, index) in shown" :key="index" class="question">
      <p>{{ textOf(question) }}</p>
      <SelectField
        v-if="columnOf(question) !== undefined"
        hide-label
        :label="t('importing.readAs', { header: question.params!.header })"
        :options="columnOptions()"
        :model-value="choices.columns[columnOf(question)!]"
        @update:model-value="emit('choose', { columns: withRole(choices.columns, columnOf(question)!, $event) })"
      />
    </div>
    <p v-if="questions.length > shown.length">{{ t('common.andMore', { count: questions.length - shown.length }) }}</p>
  </AppBanner>
</template>

<style scoped>
.question {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 2px 14px;
  padding-block: 2px;
}

.question p {
  flex: 1 1 300px;
}

.question div {
  flex: 0 1 280px;
}

.question :deep(select) {
  color: var(--text);
}
</style>
