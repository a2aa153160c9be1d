<script setup lang="ts">
import { PAPERS, SHEET_LAYOUTS } from '../../../src-shared/layout/document-options.ts';
import { t } from '../../language/translate.ts';
import { useSettings } from '../../stores/settings.ts';
import CheckField from '../../ui/CheckField.vue';
import SelectField from '../../ui/SelectField.vue';
import type { ChosenPlan } from './plan-to-deliver.ts';

const { chosen } = defineProps<{ chosen: ChosenPlan }>();
const prices = defineModel<boolean>('prices', { required: true });
const settings = useSettings();
const isPriced = chosen.materials.some(({ sources }) => sources.some(({ roll }) => roll.price));
</script>

<template>
  <SelectField
    :label="t('settings.paper')"
    :model-value="settings.values.paper"
    :options="PAPERS.map((value) => ({ value, label: t(`settings.${value}`) }))"
    @update:model-value="settings.change({ paper: $event, labelSheet: null })"
  />
  <SelectField
    :label="t('print.layout')"
    :model-value="settings.values.sheetLayout"
    :options="SHEET_LAYOUTS.map((value) => ({ value, label: t(`print.${value}Layout`) }))"
    @update:model-value="settings.change({ sheetLayout: $event })"
  />
  <CheckField v-if="isPriced" v-model="prices" :label="t('print.prices')" />
</template>
