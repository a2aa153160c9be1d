<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed } from 'vue';
import { t } from '../../language/translate.ts';
import { useOrder } from '../../stores/order.ts';
import AppButton from '../../ui/AppButton.vue';
import CellField from './fields/CellField.vue';
import PresetMenu from './fields/PresetMenu.vue';
import StackingField from './fields/StackingField.vue';

const order = useOrder();
const machine = computed(() => order.draft.machine);

/** What the limit comes to, in pieces and in blades, so that neither is taken for the other. */
const limit = computed(() => {
  const { maxPiecesPerLevel: count, trimKnivesCount } = machine.value;
  if (typeof count !== 'number' || count < 1) return undefined;
  return trimKnivesCount
    ? t('machine.bladesMean', { count, fewer: count - 1 })
    : t('machine.piecesMean', { count, more: count + 1 });
});
</script>

<template>
  <section class="card" :aria-label="t('machine.title')">
    <div class="card-head">
      <h2>{{ t('machine.title') }}</h2>
      <span class="grow soft small clip" :title="machine.name">{{ machine.name }}</span>
      <PresetMenu kind="machine" />
    </div>
    <div class="card-body fields">
      <CellField :label="t('machine.kerf')" :title="t('machine.kerfHint')" path="kerf" />
      <CellField
        :label="t(limit && machine.trimKnivesCount ? 'machine.maxBlades' : 'machine.maxPiecesPerLevel')"
        :title="t('machine.maxPiecesPerLevelHint')"
        path="machine.maxPiecesPerLevel"
        :placeholder="t('common.noLimit')"
      />
      <div v-if="limit" class="wide">
        <CellField :label="t('machine.trimKnivesCount')" path="machine.trimKnivesCount" />
        <p class="soft small meaning">{{ limit }}</p>
      </div>
      <CellField
        :label="t('machine.maxLevelLength')"
        :title="t('machine.maxLevelLengthHint')"
        path="machine.maxLevelLength"
        :placeholder="t('common.noLimit')"
      />
      <CellField
        class="exact"
        :label="t('machine.exactLevels')"
        :title="t('machine.exactLevelsHint')"
        path="machine.exactLevels"
      />
      <StackingField v-if="order.shows('machine.stacking')" class="wide" />
      <AppButton v-else kind="quiet" class="wide link add" :icon="Plus" @click="order.reveal('machine.stacking')">
        {{ t('machine.stacking') }}
      </AppButton>
    </div>
  </section>
</template>

<style scoped>
.fields > .exact {
  grid-column: auto;
  min-height: 32px;
  margin-top: 20px;
}

.meaning {
  padding-left: 24px;
}

.fields > .add {
  justify-self: start;
  margin: -4px -9px -7px;
}
</style>
