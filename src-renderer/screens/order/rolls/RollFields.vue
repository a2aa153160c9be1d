<script setup lang="ts">
// All of a roll but its width.
import { computed } from 'vue';
import { PRICE_BASES } from '../../../../src-shared/model/job.ts';
import { sizeForm } from '../../../draft/cell-forms.ts';
import type { RollCell } from '../../../draft/draft.ts';
import { isNamedByLine, withCurrency, type DraftMaterial } from '../../../draft/materials.ts';
import { t } from '../../../language/translate.ts';
import { useOrder } from '../../../stores/order.ts';
import { usePresets } from '../../../stores/presets.ts';
import { useSettings } from '../../../stores/settings.ts';
import CellField from '../fields/CellField.vue';
import { rollCell } from './roll-cells.ts';
import StockList from './StockList.vue';

const { material, showsAll = false } = defineProps<{ material: DraftMaterial; showsAll?: boolean }>();
const order = useOrder();
const presets = usePresets();
const settings = useSettings();

const at = (key: RollCell): ReturnType<typeof rollCell> => rollCell(material, key);
const shows = (key: RollCell): boolean => showsAll || order.shows(at(key).path);

/** Where lines name the material, it is renamed there. */
const isNamedHere = computed(() => material.path === 'roll' && !isNamedByLine(order.draft, material));

function keepCurrency(): void {
  const { currency } = material.roll.price;
  if (currency !== settings.values.currency) settings.change({ currency });
}
</script>

<template>
  <CellField :label="t('roll.edgeTrim')" :title="t('roll.edgeTrimHint')" v-bind="at('edgeTrim')" />
  <CellField :label="t('roll.leadTrim')" :title="t('roll.leadTrimHint')" v-bind="at('leadTrim')" />
  <CellField
    v-if="isNamedHere"
    wide
    :label="t('roll.material')"
    path="roll.material"
    @change="material.roll.width === '' && presets.findRoll(material)"
  />
  <div class="wide fields thirds">
    <CellField :label="t('roll.price')" v-bind="at('price.amount')" />
    <CellField
      :label="t('roll.currency')"
      :path="at('price.currency').path"
      :enter="(currency: string) => order.change(withCurrency(order.draft, currency), 'currency')"
      maxlength="8"
      @focusout="keepCurrency"
    />
    <CellField
      :label="t('roll.pricePer')"
      :options="PRICE_BASES.map((value) => ({ value, label: value.replace('2', '²') }))"
      v-bind="at('price.per')"
    />
  </div>
  <div class="wide fields occasional">
    <CellField
      v-if="material.roll.price.per === 'kg' || order.shows(at('grammage').path)"
      :label="t('roll.grammage')"
      suffix="g/m²"
      v-bind="at('grammage')"
    />
    <CellField
      v-if="shows('designRepeat')"
      :label="t('roll.designRepeat')"
      :title="t('roll.designRepeatHint')"
      :placeholder="sizeForm(order.draft.unit).show(material.repeatOfLines) || t('roll.noRepeat')"
      v-bind="at('designRepeat')"
    />
    <CellField
      v-if="shows('price.step')"
      :label="t('roll.step')"
      :title="t('roll.stepHint')"
      :placeholder="t('roll.anyLength')"
      v-bind="at('price.step')"
    />
    <CellField
      v-if="material.path !== 'roll' && order.shows(`${material.path}.length`)"
      :label="t('roll.length')"
      :placeholder="t('common.noLimit')"
      :path="`${material.path}.length`"
    />
  </div>
  <CellField :label="t('roll.fullLength')" :placeholder="t('common.noLimit')" v-bind="at('fullLength')" />
  <CellField
    :label="t('roll.partLengths')"
    :title="t('roll.partLengthsHint')"
    :placeholder="t('roll.partLengthsExample')"
    v-bind="at('partLengths')"
  />
  <CellField :label="t('roll.grain')" v-bind="at('grain')" />
  <StockList v-if="material.others.length" class="wide" :title="t('roll.alsoFrom')" :entries="material.others" />
</template>

<style scoped>
.occasional:not(:has(*)) {
  display: none;
}
</style>
