<script setup lang="ts">
import { computed } from 'vue';
import { COLUMNS, type Column, type TableReading } from '../../../src-shared/parse/order-reading.ts';
import { t } from '../../language/translate.ts';
import SelectField from '../../ui/SelectField.vue';

const { preview, columns } = defineProps<{ preview: TableReading['preview']; columns: Column[] }>();
const emit = defineEmits<{ change: [columns: Column[]] }>();
const options = computed(() => COLUMNS.map((value) => ({ value, label: t(`column.${value}`) })));
const roles = computed(() => preview.headers.map((_, index) => columns[index] ?? 'ignore'));

/** A column that held this before takes the other's role, so that swapping width and length is one step. */
function assign(index: number, role: Column): void {
  const swapped = roles.value.map((other) => (other === role && role !== 'ignore' ? roles.value[index] : other));
  emit('change', swapped.with(index, role));
}
</script>

<template>
  <div class="scroll framed" tabindex="0" role="group" :aria-label="t('importing.preview')">
    <table class="table">
      <thead>
        <tr>
          <th class="number line">{{ t('grid.line') }}</th>
          <th v-for="(header, index) in preview.headers" :key="index">
            <SelectField
              :label="header || t('importing.column', { number: index + 1 })"
              :options="options"
              :model-value="roles[index]"
              @update:model-value="assign(index, $event)"
            />
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ line, cells } in preview.rows" :key="line">
          <th class="number soft">{{ line }}</th>
          <td v-for="(cell, index) in cells" :key="index" class="clip" :class="{ ignored: roles[index] === 'ignore' }">
            {{ cell }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scroll {
  min-height: 150px;
}

.table thead th {
  min-width: 140px;
  vertical-align: bottom;
}

.table thead .line {
  width: 1px;
  min-width: 0;
}

.table :deep(select) {
  color: var(--text);
  font-size: 13px;
}

.table tbody :is(th, td) {
  max-width: 240px;
  padding-block: 4px;
}

.ignored {
  color: var(--text-soft);
  text-decoration: line-through;
}
</style>
