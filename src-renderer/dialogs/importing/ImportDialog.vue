<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';

import type { Problem } from '../../../src-shared/model/problem.ts';
import { ROW_CHOICES, type ReadChoices, type TableReading } from '../../../src-shared/parse/order-reading.ts';
import { problemText } from '../../language/problems.ts';
import { t } from '../../language/translate.ts';
import { backEnd } from '../../stores/back-end.ts';
import { useOrder } from '../../stores/order.ts';
import AppBanner from '../../ui/AppBanner.vue';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import CheckField from '../../ui/CheckField.vue';
import SelectField from '../../ui/SelectField.vue';
import { choiceFields } from './choice-fields.ts';
import ColumnMapping from './ColumnMapping.vue';
import type { Import, OrderSource } from './import.ts';
import ImportQuestions from './ImportQuestions.vue';
import { layoutToRemember } from './known-layout.ts';
import { shownCell } from './read-as.ts';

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

const fields = computed(() => choiceFields(reading.value, choices.value, likelyEncoding));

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
        v-for="{ choice, label, options, value, isOpen, alsoChanges } in fields"
        :key="choice"
        :label
        :options
        :unchosen="isOpen && !chosen[choice] ? t('importing.choose') : undefined"
        :model-value="value"
        @update:model-value="choose({ ...alsoChanges, [choice]: $event })"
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
