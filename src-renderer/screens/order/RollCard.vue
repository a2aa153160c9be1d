<script setup lang="ts">
import { computed } from 'vue';
import { PRICE_BASES, UNITS, type Unit } from '../../../src-shared/model/job.ts';
import { amountForm, sizeForm, sizeListForm, textForm } from '../../draft/cell-forms.ts';
import { mapDraftSizes } from '../../draft/draft.ts';
import { t } from '../../language/translate.ts';
import { useOrder } from '../../stores/order.ts';
import { useSettings } from '../../stores/settings.ts';
import CheckField from '../../ui/CheckField.vue';
import { useNotices } from '../../ui/notices.ts';
import SelectField from '../../ui/SelectField.vue';
import CellField from './CellField.vue';
import PresetMenu from './PresetMenu.vue';

const order = useOrder();
const settings = useSettings();
const roll = computed(() => order.draft.roll);
const size = computed(() => sizeForm(order.draft.unit));

/** The sizes stay what they are. An operator who typed inches into an order in mm can say so instead. */
function changeUnit(unit: Unit): void {
  const before = size.value;
  order.change({ unit });
  settings.change({ unit });
  if (order.isEmpty && roll.value.width === '') return;
  const converted = order.draft;
  useNotices().tell(t('order.converted', { unit }), {
    label: t('order.keepNumbers'),
    run() {
      if (order.draft.lines !== converted.lines || order.draft.unit !== unit) return;
      order.change(mapDraftSizes(order.draft, (measure) => sizeForm(unit).read(before.write(measure))));
    },
  });
}
</script>

<template>
  <section class="card" :aria-label="t('roll.title')">
    <div class="card-head">
      <h2 class="grow">{{ t('roll.title') }}</h2>
      <PresetMenu kind="roll" />
    </div>
    <div class="card-body fields">
      <CellField
        :label="t('roll.width')"
        field="roll.width"
        :form="size"
        :model-value="roll.width"
        @update:model-value="order.set('roll', 'width', $event)"
      />
      <SelectField
        :label="t('order.unit')"
        :options="UNITS.map((value) => ({ value, label: t(`unit.${value}`) }))"
        :model-value="order.draft.unit"
        @update:model-value="changeUnit"
      />
      <CellField
        v-for="trim in ['edgeTrim', 'leadTrim'] as const"
        :key="trim"
        :label="t(`roll.${trim}`)"
        :title="t(`roll.${trim}Hint`)"
        :field="`roll.${trim}`"
        :form="size"
        placeholder="0"
        :model-value="roll[trim]"
        @update:model-value="order.set('roll', trim, $event)"
      />
      <CellField
        wide
        :label="t('roll.material')"
        field="roll.material"
        :form="textForm"
        :model-value="roll.material"
        @update:model-value="order.set('roll', 'material', $event)"
      />
      <div class="wide fields thirds">
        <CellField
          :label="t('roll.price')"
          field="roll.price.amount"
          :form="amountForm"
          :model-value="roll.price"
          @update:model-value="order.set('roll', 'price', $event)"
        />
        <CellField
          :label="t('roll.currency')"
          field="roll.price.currency"
          :form="textForm"
          maxlength="8"
          :model-value="roll.currency"
          @update:model-value="order.set('roll', 'currency', $event)"
          @focusout="roll.currency !== settings.values.currency && settings.change({ currency: roll.currency })"
        />
        <SelectField
          :label="t('roll.pricePer')"
          :options="PRICE_BASES.map((value) => ({ value, label: value.replace('2', '²') }))"
          :model-value="roll.pricePer"
          @update:model-value="order.set('roll', 'pricePer', $event)"
        />
      </div>
      <CellField
        :label="t('roll.fullLength')"
        field="roll.fullLength"
        :form="sizeForm(settings.values.totalUnit)"
        :placeholder="t('common.noLimit')"
        :model-value="roll.fullLength"
        @update:model-value="order.set('roll', 'fullLength', $event)"
      />
      <CellField
        :label="t('roll.partLengths')"
        :title="t('roll.partLengthsHint')"
        field="roll.partLengths"
        :form="sizeListForm(settings.values.totalUnit)"
        :placeholder="t('roll.partLengthsExample')"
        :model-value="roll.partLengths"
        @update:model-value="order.set('roll', 'partLengths', $event)"
      />
      <CheckField
        :label="t('roll.grain')"
        :model-value="roll.grain"
        @update:model-value="order.set('roll', 'grain', $event)"
      />
    </div>
  </section>
</template>
