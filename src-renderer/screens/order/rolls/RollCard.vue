<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { computed } from 'vue';
import { LIMITS } from '../../../../src-shared/model/limits.ts';
import { sizeForm } from '../../../draft/cell-forms.ts';
import { isNamedByLine, withRoll } from '../../../draft/materials.ts';
import { t } from '../../../language/translate.ts';
import { orTell } from '../../../stores/back-end.ts';
import { useOrder } from '../../../stores/order.ts';
import { usePresets } from '../../../stores/presets.ts';
import { useSavedRolls } from '../../../stores/saved-rolls.ts';
import ActionMenu from '../../../ui/ActionMenu.vue';
import AppButton from '../../../ui/AppButton.vue';
import { useNotices } from '../../../ui/notices.ts';
import CellField from '../fields/CellField.vue';
import PresetMenu from '../fields/PresetMenu.vue';
import FromRack from './FromRack.vue';
import MaterialRow from './MaterialRow.vue';
import { rollCell } from './roll-cells.ts';
import RollFields from './RollFields.vue';
import StockList from './StockList.vue';
import UnitField from './UnitField.vue';

const order = useOrder();
const presets = usePresets();
const savedRolls = useSavedRolls();
const only = computed(() => (order.materials.length === 1 ? order.materials[0] : undefined));
const title = computed(() => t(only.value ? 'roll.title' : 'roll.several'));

const additions = computed(() => {
  const { path } = order.materials[0];
  return [
    {
      label: t('roll.designRepeat'),
      detail: t('roll.designRepeatHint'),
      run: () => order.reveal(`${path}.designRepeat`),
    },
    { label: t('roll.inSteps'), detail: t('roll.stepHint'), run: () => order.reveal(`${path}.price.step`) },
  ];
});

const unused = computed(() => {
  const others = new Set(order.materials.flatMap((material) => material.others));
  const paths = new Set<string>(order.materials.map(({ path }) => path));
  return [...order.draft.stock.keys()].filter((index) => !others.has(index) && !paths.has(`stock.${index}`));
});

/** A shop's rolls are often all of one width, but that is for the operator to say. */
const lacking = computed(() => order.materials.filter(({ roll }) => roll.width === ''));
const knownWidth = computed(() => {
  const widths = [...order.materials.map(({ roll }) => roll.width), order.draft.roll.width];
  return widths.find((width) => typeof width === 'number');
});

function useKnownWidth(width: number): void {
  let { roll, stock } = order.draft;
  for (const material of lacking.value)
    ({ roll, stock } = withRoll({ roll, stock }, material, { ...material.roll, width }));
  order.change({ roll, stock });
}

const unsaved = computed(() =>
  order.materials.filter(({ name, roll }) => name && roll.width !== '' && !savedRolls.savedRollFor(name)),
);

/** Each under its material's name, by which the next order finds it. */
async function saveRolls(): Promise<void> {
  const materials = unsaved.value;
  for (const material of materials)
    if (!orTell(await presets.save('roll', material.name, presets.current('roll', material)))) return;
  useNotices().tell(t('roll.allSaved', { count: materials.length }));
}
</script>

<template>
  <section class="card rolls" :aria-label="title">
    <div class="card-head head">
      <h2>{{ title }}</h2>
      <span class="grow soft small clip name">{{ only && isNamedByLine(order.draft, only) ? only.name : '' }}</span>
      <template v-if="only">
        <ActionMenu :actions="additions">
          <AppButton kind="quiet" class="link" :aria-label="t('roll.addLabel')">
            {{ t('order.add') }}<ChevronDown aria-hidden="true" />
          </AppButton>
        </ActionMenu>
        <PresetMenu kind="roll" :material="only" />
      </template>
      <AppButton v-else-if="unsaved.length && !lacking.length" kind="quiet" class="link" @click="saveRolls">
        {{ t('roll.saveAll') }}
      </AppButton>
    </div>
    <FromRack />
    <div v-if="only" class="card-body fields">
      <CellField :label="t('roll.width')" v-bind="rollCell(only, 'width')" />
      <UnitField />
      <RollFields :material="only" />
    </div>
    <template v-else>
      <div>
        <MaterialRow
          v-for="material in order.materials.slice(0, LIMITS.materials)"
          :key="material.path === 'roll' && !material.isBorrowing ? '' : material.name"
          :material="material"
        />
      </div>
      <div class="card-body fields foot">
        <AppButton v-if="lacking.length && knownWidth" class="wide" @click="useKnownWidth(knownWidth)">
          {{ t('roll.sameWidth', { size: `${sizeForm(order.draft.unit).show(knownWidth)} ${order.draft.unit}` }) }}
        </AppButton>
        <UnitField />
      </div>
    </template>
    <StockList v-if="unused.length" class="card-body" :title="t('roll.unused')" :entries="unused" />
  </section>
</template>

<style scoped>
.rolls {
  display: flex;
  flex-direction: column;
}

.head {
  gap: 0;
}

.name {
  padding-left: 8px;
}

.foot {
  padding-top: 10px;
  border-top: 1px solid var(--line);
}
</style>
