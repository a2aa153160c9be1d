<script setup lang="ts">
import { PRICE_BASES } from '../../../src-shared/model/job.ts';
import { t } from '../../language/translate.ts';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import CheckField from '../../ui/CheckField.vue';
import SelectField from '../../ui/SelectField.vue';
import TextField from '../../ui/TextField.vue';
import MainFields from './MainFields.vue';
import { useRackForm } from './rack-form.ts';
import { isItem, type RackRow } from './rack-rows.ts';

const { row } = defineProps<{ row: RackRow }>();
const emit = defineEmits<{ close: [] }>();
const form = useRackForm(row);
const { kind, texts, choices, field } = form;

async function save(): Promise<void> {
  if ((await form.save()) !== undefined) emit('close');
}
</script>

<template>
  <AppDialog :title="t('rack.edit', { name: row.name })" :width="600" @close="emit('close')">
    <form id="rack-row" class="fields thirds" @submit.prevent="save">
      <MainFields :form="form" :kinds="isItem(row) ? ['offcut', 'part'] : ['roll']" />
      <TextField v-model="texts.designRepeat" :label="t('roll.designRepeat')" v-bind="field('designRepeat')" />
      <TextField v-model="texts.edgeTrim" :label="t('roll.edgeTrim')" placeholder="0" v-bind="field('edgeTrim')" />
      <TextField v-model="texts.leadTrim" :label="t('roll.leadTrim')" placeholder="0" v-bind="field('leadTrim')" />
      <template v-if="kind !== 'offcut'">
        <TextField v-model="texts['price.step']" :label="t('roll.step')" v-bind="field('price.step')" />
        <TextField v-model="texts['price.amount']" :label="t('roll.price')" v-bind="field('price.amount')" />
        <TextField v-model="texts['price.currency']" :label="t('roll.currency')" maxlength="8" />
        <SelectField
          v-model="choices.per"
          :label="t('roll.pricePer')"
          :options="PRICE_BASES.map((value) => ({ value, label: value.replace('2', '²') }))"
        />
        <TextField
          v-if="choices.per === 'kg'"
          v-model="texts.grammage"
          :label="t('roll.grammage')"
          :error="field('grammage').error"
          suffix="g/m²"
        />
      </template>
      <CheckField v-model="choices.grain" :label="t('roll.grain')" />
    </form>
    <template #actions>
      <AppButton @click="emit('close')">{{ t('common.cancel') }}</AppButton>
      <AppButton kind="primary" type="submit" form="rack-row">{{ t('common.save') }}</AppButton>
    </template>
  </AppDialog>
</template>
