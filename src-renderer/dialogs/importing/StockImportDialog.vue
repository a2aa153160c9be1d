<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { StockEntry } from '../../../src-shared/model/job.ts';
import { materialKey } from '../../../src-shared/model/materials.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import { toMeasure } from '../../../src-shared/model/units.ts';
import { hasProposal } from '../../../src-shared/parse/order-job.ts';
import { STOCK_COLUMNS, type StockChoices, type StockReading } from '../../../src-shared/parse/stock-reading.ts';
import { problemsText, problemText } from '../../language/problems.ts';
import { t } from '../../language/translate.ts';
import { stockLength } from '../../parts/stock-words.ts';
import { ask, backEnd } from '../../stores/back-end.ts';
import { rollTraits } from '../../stores/presets.ts';
import { useRack } from '../../stores/rack.ts';
import { useSettings } from '../../stores/settings.ts';
import AppBanner from '../../ui/AppBanner.vue';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import { useNotices } from '../../ui/notices.ts';
import SelectField from '../../ui/SelectField.vue';
import { cellFields, rowFields } from './choice-fields.ts';
import type { OrderSource } from './import.ts';
import { STOCK_COLUMN_NAMES } from './stock-columns.ts';

const { source, first, firstChoices } = defineProps<{
  source: OrderSource;
  first: StockReading;
  firstChoices: StockChoices;
}>();
const emit = defineEmits<{ close: [] }>();
const rack = useRack();
const { formatterFor } = useSettings();

const reading = shallowRef(first);
const chosen = shallowRef(firstChoices);
const refusal = shallowRef<Problem[]>([]);
const isBusy = shallowRef(false);
const choices = computed(() => ({ ...reading.value.choices, ...chosen.value }));

async function choose(changes: StockChoices): Promise<void> {
  const wanted = (chosen.value = { ...chosen.value, ...changes });
  isBusy.value = true;
  const result = await backEnd.call('rack.read', { source, choices: wanted });
  if (wanted !== chosen.value) return;
  isBusy.value = false;
  refusal.value = result.ok ? [] : result.problems;
  if (result.ok) reading.value = result.value;
}

const likelyEncoding = first.questions.find(({ params }) => params?.choice === 'encoding')?.params?.encoding;
// The unit that the reader has taken is a guess until the operator has chosen one.
const fields = computed(() => [
  ...rowFields(choices.value),
  ...cellFields(reading.value, { ...choices.value, unit: chosen.value.unit }, likelyEncoding as string | undefined),
]);

/** The reader numbers the entries that have no id, and those numbers are not to replace anything. */
const entries = computed(() => {
  const { entries: read, choices: taken } = reading.value;
  const isPlace = ({ id }: StockEntry, index: number): boolean => id === String(index + 1);
  const areIds = taken.columns?.includes('id') && read.every(({ id }) => /^\d+$/.test(id));
  return read.map((entry, index) => (isPlace(entry, index) && !areIds ? { ...entry, id: '' } : entry));
});

const rows = computed(() => {
  const { unit } = reading.value;
  const [items, rolls] = [rack.items, rack.rolls].map((some) => new Set(some.map(({ name }) => materialKey(name))));
  return entries.value.map((entry) => ({
    ...entry,
    kind: t(`rack.${entry.offcut ? 'offcut' : entry.length ? 'part' : 'roll'}`),
    width: formatterFor({ unit }).sizeWithUnit(entry.width),
    length: entry.length
      ? stockLength(toMeasure(entry.length, unit), unit, entry.offcut ?? false)
      : t('rack.anyLength'),
    traits: rollTraits({ unit, roll: entry }).join(' · '),
    replaces: entry.id !== '' && (entry.length ? items : rolls).has(materialKey(entry.id)),
  }));
});
const replaced = computed(() => rows.value.filter(({ replaces }) => replaces).length);
const isReady = computed(
  () =>
    !isBusy.value && refusal.value.length === 0 && rows.value.length > 0 && reading.value.questions.every(hasProposal),
);

async function confirm(): Promise<void> {
  isBusy.value = true;
  const added = await ask('rack.add', { unit: reading.value.unit, entries: entries.value });
  isBusy.value = false;
  if (added === undefined) return;
  await rack.load();
  useNotices().tell(t('rack.imported', { count: entries.value.length }));
  emit('close');
}
</script>

<template>
  <AppDialog
    :title="'name' in source ? t('importing.file', { name: source.name }) : t('rack.addTitle')"
    :description="t('rack.importText')"
    :width="860"
    @close="emit('close')"
  >
    <AppBanner v-if="refusal.length" tone="danger">{{ problemsText(refusal) }}</AppBanner>
    <AppBanner v-else-if="reading.questions.length" tone="warning">
      <p v-for="(question, index) in reading.questions" :key="index">{{ problemText(question) }}</p>
    </AppBanner>
    <div class="choices">
      <SelectField
        v-for="each in fields"
        :key="each.choice"
        :label="each.label"
        :options="each.options"
        :unchosen="each.isOpen ? t('importing.choose') : undefined"
        :model-value="each.value"
        @update:model-value="choose({ [each.choice]: $event })"
      />
    </div>
    <div v-if="choices.columns" class="choices" role="group" :aria-label="t('rack.columns')">
      <SelectField
        v-for="(header, index) in reading.headers"
        :key="index"
        :label="header || t('importing.column', { number: index + 1 })"
        :options="STOCK_COLUMNS.map((value) => ({ value, label: t(STOCK_COLUMN_NAMES[value]) }))"
        :model-value="choices.columns[index] ?? 'ignore'"
        @update:model-value="
          choose({
            columns: reading.headers.map((_, at) => (at === index ? $event : (choices.columns![at] ?? 'ignore'))),
          })
        "
      />
    </div>
    <div class="scroll framed" tabindex="0" role="group" :aria-label="t('importing.preview')">
      <table class="table">
        <thead>
          <tr>
            <th>{{ t('rack.id') }}</th>
            <th>{{ t('roll.material') }}</th>
            <th>{{ t('rack.kind') }}</th>
            <th class="number">{{ t('rack.width') }}</th>
            <th class="number">{{ t('rack.length') }}</th>
            <th>{{ t('rack.notes') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, index) in rows" :key="index">
            <td class="clip" :class="{ soft: !row.id }">{{ row.id || t('rack.nextId') }}</td>
            <td class="clip">{{ row.material }}</td>
            <td class="clip">{{ row.kind }}</td>
            <td class="number">{{ row.width }}</td>
            <td class="number">{{ row.length }}</td>
            <td class="clip soft small">
              <span v-if="row.replaces" class="badge warning">{{ t('rack.replaces') }}</span> {{ row.traits }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-if="reading.notes.length" class="soft small">{{ problemsText(reading.notes, 8) }}</p>
    <template #actions>
      <p class="grow" role="status">{{ t('rack.importCount', { added: rows.length - replaced, replaced }) }}</p>
      <AppButton @click="emit('close')">{{ t('common.cancel') }}</AppButton>
      <AppButton kind="primary" :disabled="!isReady" @click="confirm">{{ t('rack.addTitle') }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.choices {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(125px, 1fr));
  gap: 8px;
}

.scroll {
  flex: 1 1 auto;
  min-height: 150px;
}

.table td {
  max-width: 220px;
  padding-block: 4px;
}
</style>
