<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { UNITS } from '../../../src-shared/model/job.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import {
  ROW_CHOICES,
  type ReadChoices,
  type RowChoice,
  type TableReading,
} from '../../../src-shared/parse/order-reading.ts';
import { problemText } from '../../language/problems.ts';
import { t, type MessageKey } from '../../language/translate.ts';
import { backEnd } from '../../stores/back-end.ts';
import { useOrder } from '../../stores/order.ts';
import AppBanner from '../../ui/AppBanner.vue';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import CheckField from '../../ui/CheckField.vue';
import SelectField from '../../ui/SelectField.vue';
import ColumnMapping from './ColumnMapping.vue';
import type { Import, OrderSource } from './import.ts';
import ImportQuestions from './ImportQuestions.vue';
import { layoutToRemember } from './known-layout.ts';
import { shownCell } from './read-as.ts';

const ENCODINGS = ['windows-1252', 'windows-1250', 'windows-1251', 'windows-1253', 'GB18030', 'Big5', 'Shift_JIS'];
const HEADER_LINES = 30;
const MOST_ROLLS = 4;

const { source, first } = defineProps<{ source: OrderSource; first: TableReading }>();
const emit = defineEmits<{ close: [confirmed?: Import] }>();
const order = useOrder();

const reading = shallowRef(first);
const chosen = shallowRef<ReadChoices>({ unit: first.choices.unit });
/** A question stays in sight once it is answered, so that the answer can be changed again. */
const asked = shallowRef(first.questions);
const takesRolls = ref(true);
const refusal = shallowRef<Problem[]>([]);
/** The choices that `reading` and `refusal` answer. */
const answered = shallowRef(chosen.value);
const choices = computed<TableReading['choices']>(() => ({
  ...reading.value.choices,
  ...Object.fromEntries(Object.entries(chosen.value).filter(([, value]) => value !== undefined)),
}));

async function choose(changes: ReadChoices): Promise<void> {
  const wanted = (chosen.value = { ...chosen.value, ...changes });
  const result = await backEnd.call('order.read', { source, choices: wanted, recall: true });
  if (wanted !== chosen.value) return;
  answered.value = wanted;
  refusal.value = result.ok ? [] : result.problems;
  if (!result.ok || result.value.kind !== 'table') return;
  reading.value = result.value;
  const isAnswered = ({ params = {} }: Problem): boolean =>
    (params.column !== undefined || params.choice in ROW_CHOICES) &&
    wanted[params.choice as keyof ReadChoices] !== undefined;
  asked.value = [...asked.value.filter(isAnswered), ...result.value.questions];
}

const ANOTHER_TABLE = { headerLine: undefined, columns: undefined, decimal: undefined };
const rowChoices = computed(() => (Object.keys(ROW_CHOICES) as RowChoice[]).filter((choice) => choices.value[choice]));
const answersTo = (choice: RowChoice): { value: string; label: string }[] =>
  ROW_CHOICES[choice].map((value) => ({ value, label: t(`importing.${choice}-${value}` as MessageKey) }));
const isOneSheet = computed(() => reading.value.preview.sheets.length > 1 && (choices.value.sheets ?? 'one') === 'one');
const offeredRolls = computed(() => {
  const sizes = reading.value.rolls.map(({ material, width, length }) =>
    [
      material,
      [width, length ?? []]
        .flat()
        .map((size) => shownCell(size, reading.value))
        .join(' × '),
    ]
      .filter(Boolean)
      .join(' '),
  );
  return `${sizes.slice(0, MOST_ROLLS).join(', ')} ${reading.value.fileUnit ?? choices.value.unit}${sizes.length > MOST_ROLLS ? ' …' : ''}`;
});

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

function confirm(adding: boolean): void {
  const layout = layoutToRemember(reading.value, asked.value, first.proposal.isRecalled);
  // A layout that cannot be stored is only asked about again.
  if (layout) void backEnd.call('order.rememberLayout', layout);
  emit('close', { reading: reading.value, adding, takesRolls: takesRolls.value });
}
</script>

<template>
  <AppDialog
    :title="'name' in source ? t('importing.file', { name: source.name }) : t('importing.pasted')"
    :description="t('importing.text')"
    :width="1180"
    @close="emit('close')"
  >
    <AppBanner v-if="refusal.length" tone="danger">{{ refusal.map(problemText).join(' ') }}</AppBanner>
    <ImportQuestions v-else-if="asked.length" :questions="asked" :choices @choose="choose" />
    <div class="choices">
      <SelectField
        v-for="choice in rowChoices"
        :key="choice"
        :label="t(`importing.${choice}`)"
        :options="answersTo(choice)"
        :model-value="choices[choice]!"
        @update:model-value="
          choose({ [choice]: $event, ...(choice === 'sheets' && { ...ANOTHER_TABLE, sheet: undefined }) })
        "
      />
      <SelectField
        v-if="isOneSheet"
        :label="t('importing.sheet')"
        :options="asOptions(reading.preview.sheets)"
        :model-value="choices.sheet ?? ''"
        @update:model-value="choose({ ...ANOTHER_TABLE, sheet: $event, sheets: choices.sheets })"
      />
      <SelectField
        :label="t('importing.header')"
        :options="headerLines"
        :model-value="choices.headerLine"
        @update:model-value="choose({ headerLine: $event, columns: undefined })"
      />
      <SelectField
        v-if="!reading.fileUnit"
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
    <CheckField
      v-if="reading.rolls.length"
      v-model="takesRolls"
      :label="t('importing.takeRolls', { rolls: offeredRolls })"
    />
    <ColumnMapping :reading :columns="choices.columns" @change="choose({ columns: $event })" />
    <ul
      v-if="reading.problems.length + reading.notes.length"
      class="boxed-list remarks small"
      tabindex="0"
      :aria-label="t('importing.notes')"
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
  grid-template-columns: repeat(auto-fill, minmax(min(100%, 200px), 1fr));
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
