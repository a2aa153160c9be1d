<script setup lang="ts">
import { t } from '../../language/translate.ts';
import { useOrder } from '../../stores/order.ts';
import CellField from './CellField.vue';
import PresetMenu from './PresetMenu.vue';

const order = useOrder();
</script>

<template>
  <section class="card" :aria-label="t('machine.title')">
    <div class="card-head">
      <h2>{{ t('machine.title') }}</h2>
      <span class="grow soft small clip" :title="order.draft.machine.name">{{ order.draft.machine.name }}</span>
      <PresetMenu kind="machine" />
    </div>
    <div class="card-body fields">
      <CellField :label="t('machine.kerf')" :title="t('machine.kerfHint')" path="kerf" />
      <CellField
        v-for="path in ['machine.maxPiecesPerLevel', 'machine.maxLevelLength'] as const"
        :key="path"
        :label="t(path)"
        :title="t(`${path}Hint`)"
        :path="path"
        :placeholder="t('common.noLimit')"
      />
      <CellField
        class="exact"
        :label="t('machine.exactLevels')"
        :title="t('machine.exactLevelsHint')"
        path="machine.exactLevels"
      />
    </div>
  </section>
</template>

<style scoped>
.fields > .exact {
  grid-column: auto;
  height: 32px;
  margin-top: 20px;
}
</style>
