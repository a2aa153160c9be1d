<script setup lang="ts">
import { X } from '@lucide/vue';
import { UNITS, type Unit } from '../../../../src-shared/model/job.ts';
import { sizeForm } from '../../../draft/cell-forms.ts';
import { DRAFT_FIELDS, mapValues, withCell, type DraftRoll } from '../../../draft/draft.ts';
import { t, unitName } from '../../../language/translate.ts';
import { useOrder } from '../../../stores/order.ts';
import { useSettings } from '../../../stores/settings.ts';
import AppButton from '../../../ui/AppButton.vue';
import { useNotices } from '../../../ui/notices.ts';
import SelectField from '../../../ui/SelectField.vue';
import { HABITS, systemOf, useUnitHabits } from './unit-habits.ts';

const order = useOrder();
const settings = useSettings();
const habits = useUnitHabits();

/** The sizes stay what they are. An operator who typed inches into an order in mm can say so instead. */
function changeUnit(unit: Unit): void {
  const { roll, stock } = order.draft;
  const before = sizeForm(order.draft.unit);
  const withBasis = <Roll extends DraftRoll>(each: Roll): Roll =>
    systemOf(unit) !== habits.system && each.price.amount === ''
      ? withCell(each, 'price.per', HABITS[systemOf(unit)].totalUnit)
      : each;
  order.change({ unit, roll: withBasis(roll), stock: stock.map(withBasis) });
  settings.change({ unit });
  if (order.isEmpty && roll.width === '') return;
  const converted = order.draft;
  useNotices().tell(t('order.converted', { unit: unitName(unit) }), {
    label: t('order.keepNumbers'),
    run() {
      if (order.draft.lines !== converted.lines || order.draft.unit !== unit) return;
      order.change(
        mapValues(DRAFT_FIELDS, order.draft, (cell, field) =>
          field.kind === 'size' && !field.long && typeof cell === 'number'
            ? sizeForm(unit).read(before.write(cell))
            : cell,
        ),
      );
    },
  });
}
</script>

<template>
  <SelectField
    :label="t('order.unit')"
    :options="UNITS.map((value) => ({ value, label: t(`unit.${value}`) }))"
    :model-value="order.draft.unit"
    @update:model-value="changeUnit"
  />
  <div v-if="habits.areProposed" class="wide row offer" role="status">
    <AppButton kind="quiet" class="link grow" @click="habits.accept">
      {{ t(`order.${habits.system}Habits`) }}
    </AppButton>
    <AppButton kind="quiet" :icon="X" :label="t('common.dismiss')" @click="habits.dismiss" />
  </div>
</template>

<style scoped>
.offer {
  gap: 0;
  border-radius: var(--radius);
  background: var(--accent-soft);
}

.offer > .grow {
  flex: 1;
}
</style>
