<script setup lang="ts">
import { computed } from 'vue';
import { countForm, sizeForm } from '../../draft/cell-forms.ts';
import { t } from '../../language/translate.ts';
import { useOrder } from '../../stores/order.ts';
import CheckField from '../../ui/CheckField.vue';
import CellField from './CellField.vue';
import PresetMenu from './PresetMenu.vue';

const order = useOrder();
const machine = computed(() => order.draft.machine);
const fields = computed(() => {
  const size = sizeForm(order.draft.unit);
  return [
    { name: 'kerf', field: 'kerf', form: size, placeholder: '0' },
    { name: 'maxPiecesPerLevel', field: 'machine.maxPiecesPerLevel', form: countForm },
    { name: 'maxLevelLength', field: 'machine.maxLevelLength', form: size },
  ].map((each) => ({ ...each, name: each.name as 'kerf' | 'maxPiecesPerLevel' | 'maxLevelLength' }));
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
      <CellField
        v-for="{ name, field, form, placeholder } in fields"
        :key="name"
        :label="t(`machine.${name}`)"
        :title="t(`machine.${name}Hint`)"
        :field="field"
        :form="form"
        :placeholder="placeholder ?? t('common.noLimit')"
        :model-value="machine[name]"
        @update:model-value="order.set('machine', name, $event)"
      />
      <CheckField
        class="exact"
        :label="t('machine.exactLevels')"
        :title="t('machine.exactLevelsHint')"
        :model-value="machine.exactLevels"
        @update:model-value="order.set('machine', 'exactLevels', $event)"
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
