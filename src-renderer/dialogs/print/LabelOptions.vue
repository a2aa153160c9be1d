<script setup lang="ts">
import { computed, watch } from 'vue';
import { LABEL_SHEET_NAMES } from '../../../src-shared/layout/document-options.ts';
import { LABEL_SHEETS, usualLabelSheet } from '../../../src-shared/layout/label-sheets.ts';
import { MAX_LABELS } from '../../../src-shared/layout/labels.ts';
import { t } from '../../language/translate.ts';
import { useSettings } from '../../stores/settings.ts';
import CheckField from '../../ui/CheckField.vue';
import SelectField from '../../ui/SelectField.vue';
import TextField from '../../ui/TextField.vue';
import type { LabelForm } from './label-choice.ts';

const form = defineModel<LabelForm>({ required: true });
const settings = useSettings();

const sheetName = computed(() => {
  const { labelSheet, paper } = settings.values;
  return LABEL_SHEET_NAMES.find((name) => name === labelSheet) ?? usualLabelSheet(paper);
});
const sheet = computed(() => LABEL_SHEETS[sheetName.value]);
watch(sheetName, () => (form.value.skip = 0));

const sheets = LABEL_SHEET_NAMES.map((value) => {
  const { paper, width, height } = LABEL_SHEETS[value];
  const format = settings.formatterFor({ unit: 'mm', displayUnit: paper === 'Letter' ? 'in' : 'mm' });
  return { value, label: `${value} · ${paper} · ${format.sizePair(width, height)} ${format.unit}` };
});
</script>

<template>
  <SelectField
    :label="t('print.labelSheet')"
    :model-value="sheetName"
    :options="sheets"
    @update:model-value="settings.change({ labelSheet: $event })"
  />
  <SelectField v-model="form.mode" :label="t('print.labelMode')" :options="form.modes" />
  <TextField
    v-if="form.mode === 'pack'"
    v-model="form.packSize"
    inputmode="numeric"
    :label="t('print.packSize')"
    :hint="`${t('print.packHint')} ${t('print.packCount', { count: form.count })}.`"
    :error="form.packError"
  />
  <p v-else-if="form.modes[0].value !== 'piece'" class="soft small">
    {{ t('print.tooManyPieces', { count: MAX_LABELS }) }}
  </p>
  <CheckField
    v-if="form.labelledPieces"
    v-model="form.leavesOutLabelled"
    :label="t('print.leaveOutLabelled', { count: form.labelledPieces })"
  />
  <fieldset>
    <legend class="field-label">{{ t('print.firstLabel') }}</legend>
    <div class="sheet" :style="{ '--columns': sheet.columns }">
      <label v-for="place in sheet.columns * sheet.rows" :key="place" :class="{ gone: place <= form.skip }">
        <input v-model="form.skip" type="radio" name="first-label" :value="place - 1" />{{ place }}
      </label>
    </div>
  </fieldset>
</template>

<style scoped>
.sheet {
  display: grid;
  grid-template-columns: repeat(var(--columns), 1fr);
  gap: 2px;
  width: 156px;
}

.sheet label {
  position: relative;
  border: 1px solid var(--line-strong);
  border-radius: 3px;
  font-size: 11px;
  line-height: 16px;
  text-align: center;
}

.sheet input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  appearance: none;
  cursor: pointer;
}

.sheet label.gone {
  border-style: dashed;
  color: var(--text-soft);
  text-decoration: line-through;
}

.sheet label:has(:checked) {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-accent);
}

fieldset,
legend {
  margin-inline: 0;
  padding: 0;
  border: 0;
}
</style>
