<script setup lang="ts">
import { UNITS, type Unit } from '../../../../src-shared/model/job.ts';
import { sizeForm } from '../../../draft/cell-forms.ts';
import { DRAFT_FIELDS, mapValues, withCell } from '../../../draft/draft.ts';
import { t, unitName } from '../../../language/translate.ts';
import { useOrder } from '../../../stores/order.ts';
import { useSettings } from '../../../stores/settings.ts';
import { useNotices } from '../../../ui/notices.ts';
import SelectField from '../../../ui/SelectField.vue';
import AppButton from '../../../ui/AppButton.vue';
import { X } from '@lucide/vue';
import { computed, ref } from 'vue';

const HABITS = { inch: { totalUnit: 'yd', paper: 'Letter' }, metric: { totalUnit: 'm', paper: 'A4' } } as const;

const order = useOrder();
const settings = useSettings();
const systemOf = (unit: Unit): keyof typeof HABITS => (unit === 'in' ? 'inch' : 'metric');

/** What usually goes with the unit is proposed, once the operator has crossed from one system to the other. */
const hasCrossed = ref(false);
const system = computed(() => systemOf(order.draft.unit));
const isProposing = computed(() => hasCrossed.value && settings.values.totalUnit !== HABITS[system.value].totalUnit);

/** The sizes stay what they are. An operator who typed inches into an order in mm can say so instead. */
function changeUnit(unit: Unit): void {
  const { roll } = order.draft;
  const before = sizeForm(order.draft.unit);
  const crosses = systemOf(unit) !== system.value;
  const proposesBasis = crosses && roll.price.amount === '';
  hasCrossed.value ||= crosses;
  order.change({ unit, roll: proposesBasis ? withCell(roll, 'price.per', HABITS[systemOf(unit)].totalUnit) : roll });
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
  <div v-if="isProposing" class="wide row offer" role="status">
    <AppButton kind="quiet" class="link grow" @click="settings.change({ ...HABITS[system], labelSheet: null })">
      {{ t(`order.${system}Habits`) }}
    </AppButton>
    <AppButton kind="quiet" :icon="X" :label="t('common.dismiss')" @click="hasCrossed = false" />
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
