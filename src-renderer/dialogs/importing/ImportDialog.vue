<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { UNITS } from '../../../src-shared/model/job.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import type { ReadChoices, TableReading } from '../../../src-shared/parse/order-reading.ts';
import { problemText } from '../../language/problems.ts';
import { t } from '../../language/translate.ts';
import { backEnd } from '../../stores/back-end.ts';
import { useOrder } from '../../stores/order.ts';
import AppBanner from '../../ui/AppBanner.vue';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import SelectField from '../../ui/SelectField.vue';
import ColumnMapping from './ColumnMapping.vue';
import type { Import, OrderSource } from './import.ts';

const ENCODINGS = ['windows-1252', 'windows-1250', 'windows-1251', 'windows-1253', 'GB18030', 'Big5', 'Shift_JIS'];
const HEADER_LINES = 30;
const MOST_QUESTIONS = 3;

const { source, first } = defineProps<{ source: OrderSource; first: TableReading }>();
const emit = defineEmits<{ close: [confirmed?: Import] }>();
const order = useOrder();

const reading = shallowRef(first);
const chosen = shallowRef<ReadChoices>({ unit: first.choices.unit });
const refusal = shallowRef<Problem[]>([]);
/** The choices that `reading` and `refusal` answer. */
const answered = shallowRef(chosen.value);
const choices = computed<TableReading['choices']>(() => ({
  ...reading.value.choices,
  ...Object.fromEntries(Object.entries(chosen.value).filter(([, value]) => value !== undefined)),
}));

async function choose(changes: ReadChoices): Promise<void> {
  const asked = (chosen.value = { ...chosen.value, ...changes });
  const result = await backEnd.call('order.read', { source, choices: asked });
  if (asked !== chosen.value) return;
  answered.value = asked;
  refusal.value = result.ok ? [] : result.problems;
  if (result.ok && result.value.kind === 'table') reading.value = result.value;
}

const questionOn = (choice: keyof ReadChoices, { questions } = reading.value): Problem | undefined =>
  questions.find(({ params }) => params?.choice === choice);
const likelyEncoding = questionOn('encoding', first)?.params?.encoding as string | undefined;

/** A layout can be judged from the preview and confirmed as it stands. A decimal mark or an encoding must be chosen. */
const isReady = computed(
  () =>
    answered.value === chosen.value &&
    refusal.value.length === 0 &&
    reading.value.lines.length > 0 &&
    !questionOn('decimal') &&
    !questionOn('encoding') &&
    !reading.value.questions.some(({ code }) => code === 'columnTwice'),
);

const asOptions = (values: string[]): { value: string; label: string }[] =>
  values.map((value) => ({ value, label: value }));
const headerLines = computed(() =>
  Array.from({ length: Math.max(HEADER_LINES, choices.value.headerLine) + 1 }, (_, value) => ({
    value,
    label: value === 0 ? t('importing.noHeader') : t('importing.onLine', { line: value }),
  })),
);
const confirm = (adding: boolean): void => emit('close', { reading: reading.value, adding });
</script>

<template>
  <AppDialog
    :title="'name' in source ? t('importing.file', { name: source.name }) : t('importing.pasted')"
    :description="t('importing.text')"
    :width="980"
    @close="emit('close')"
  >
    <AppBanner v-if="refusal.length" tone="danger">{{ refusal.map(problemText).join(' ') }}</AppBanner>
    <AppBanner v-else-if="reading.questions.length" tone="warning">
      <p v-for="(question, index) in reading.questions.slice(0, MOST_QUESTIONS)" :key="index">
        {{ problemText(question) }}
      </p>
      <p v-if="reading.questions.length > MOST_QUESTIONS">
        {{ t('common.andMore', { count: reading.questions.length - MOST_QUESTIONS }) }}
      </p>
    </AppBanner>
    <div class="choices">
      <SelectField
        v-if="reading.preview.sheets.length > 1"
        :label="t('importing.sheet')"
        :options="asOptions(reading.preview.sheets)"
        :model-value="choices.sheet ?? ''"
        @update:model-value="choose({ sheet: $event, headerLine: undefined, columns: undefined, decimal: undefined })"
      />
      <SelectField
        :label="t('importing.header')"
        :options="headerLines"
        :model-value="choices.headerLine"
        @update:model-value="choose({ headerLine: $event, columns: undefined })"
      />
      <SelectField
        :label="t('order.unit')"
        :options="UNITS.map((value) => ({ value, label: t(`unit.${value}`) }))"
        :model-value="choices.unit ?? 'mm'"
        @update:model-value="choose({ unit: $event })"
      />
      <SelectField
        :label="t('importing.decimal')"
        :unchosen="questionOn('decimal') && !chosen.decimal ? t('importing.choose') : undefined"
        :options="[
          { value: '.', label: t('importing.point') },
          { value: ',', label: t('importing.comma') },
        ]"
        :model-value="choices.decimal ?? '.'"
        @update:model-value="choose({ decimal: $event })"
      />
      <SelectField
        v-if="likelyEncoding"
        :label="t('importing.encoding')"
        :unchosen="chosen.encoding ? undefined : t('importing.choose')"
        :options="asOptions([...new Set([likelyEncoding, ...ENCODINGS])])"
        :model-value="chosen.encoding ?? ''"
        @update:model-value="choose({ encoding: $event })"
      />
    </div>
    <ColumnMapping :preview="reading.preview" :columns="choices.columns" @change="choose({ columns: $event })" />
    <ul
      v-if="reading.problems.length + reading.notes.length"
      class="boxed-list remarks small"
      tabindex="0"
      :aria-label="t('importing.remarks')"
    >
      <li v-for="(problem, index) in reading.problems" :key="`problem ${index}`" class="bad">
        {{ problemText(problem) }}
      </li>
      <li v-for="(note, index) in reading.notes" :key="index" class="soft">{{ problemText(note) }}</li>
    </ul>
    <template #actions>
      <p class="grow" role="status">
        {{ t('common.lines', { count: reading.lines.length }) }}
        <span v-if="reading.problems.length" class="soft">
          · {{ t('importing.toFix', { count: reading.problems.length }) }}</span
        >
      </p>
      <AppButton @click="emit('close')">{{ t('common.cancel') }}</AppButton>
      <AppButton v-if="!order.isEmpty" :disabled="!isReady" @click="confirm(true)">{{ t('importing.add') }}</AppButton>
      <AppButton kind="primary" :disabled="!isReady" @click="confirm(order.isEmpty)">
        {{ t(order.isEmpty ? 'importing.confirm' : 'importing.asNew') }}
      </AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.choices {
  display: grid;
  grid-auto-columns: minmax(0, 220px);
  grid-auto-flow: column;
  gap: 10px;
}

.remarks {
  flex: none;
  max-height: 112px;
}

.bad {
  color: var(--danger);
}
</style>
