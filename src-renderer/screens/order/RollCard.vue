<script setup lang="ts">
import { computed } from 'vue';
import { PRICE_BASES } from '../../../src-shared/model/job.ts';
import { t } from '../../language/translate.ts';
import { useOrder } from '../../stores/order.ts';
import { useSettings } from '../../stores/settings.ts';
import SelectField from '../../ui/SelectField.vue';
import CellField from './CellField.vue';
import PresetMenu from './PresetMenu.vue';
import UnitField from './UnitField.vue';

const order = useOrder();
const settings = useSettings();
const roll = computed(() => order.draft.roll);
</script>

<template>
  <section class="card" :aria-label="t('roll.title')">
    <div class="card-head">
      <h2 class="grow">{{ t('roll.title') }}</h2>
      <PresetMenu kind="roll" />
    </div>
    <div class="card-body fields">
      <CellField :label="t('roll.width')" path="roll.width" />
      <UnitField />
      <CellField
        v-for="path in ['roll.edgeTrim', 'roll.leadTrim'] as const"
        :key="path"
        :label="t(path)"
        :title="t(`${path}Hint`)"
        :path="path"
      />
      <CellField wide :label="t('roll.material')" path="roll.material" />
      <div class="wide fields thirds">
        <CellField :label="t('roll.price')" path="roll.price.amount" />
        <CellField
          :label="t('roll.currency')"
          path="roll.price.currency"
          maxlength="8"
          @focusout="
            roll.price.currency !== settings.values.currency && settings.change({ currency: roll.price.currency })
          "
        />
        <SelectField
          :label="t('roll.pricePer')"
          :options="PRICE_BASES.map((value) => ({ value, label: value.replace('2', '²') }))"
          :model-value="roll.price.per"
          @update:model-value="order.set('roll.price.per', $event)"
        />
      </div>
      <CellField :label="t('roll.fullLength')" path="roll.fullLength" :placeholder="t('common.noLimit')" />
      <CellField
        :label="t('roll.partLengths')"
        :title="t('roll.partLengthsHint')"
        path="roll.partLengths"
        :placeholder="t('roll.partLengthsExample')"
      />
      <CellField :label="t('roll.grain')" path="roll.grain" />
    </div>
  </section>
</template>
