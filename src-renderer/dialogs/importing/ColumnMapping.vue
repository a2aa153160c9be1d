<script setup lang="ts">
import { computed } from 'vue';
import type { Column, TableReading } from '../../../src-shared/parse/order-reading.ts';
import { t } from '../../language/translate.ts';
import SelectField from '../../ui/SelectField.vue';
import { columnOptions, withRole } from './column-options.ts';
import { readAs } from './read-as.ts';

const { reading, columns } = defineProps<{ reading: TableReading; columns: Column[] }>();
const emit = defineEmits<{ change: [columns: Column[]] }>();
const options = computed(columnOptions);
const roles = computed(() => reading.preview.headers.map((_, index) => columns[index] ?? 'ignore'));
const rows = computed(() => reading.preview.rows.map((row) => ({ ...row, ...readAs(row.line, reading) })));
</script>

<template>
  <div class="scroll framed" tabindex="0" role="group" :aria-label="t('importing.preview')">
    <table class="table">
      <thead>
        <tr>
          <th class="number line">{{ t('grid.line') }}</th>
          <th class="result">{{ t('importing.toCut', { unit: reading.fileUnit ?? reading.choices.unit! }) }}</th>
          <th v-for="(header, index) in reading.preview.headers" :key="index">
            <SelectField
              :label="header || t('importing.column', { number: index + 1 })"
              :options="options"
              :model-value="roles[index]"
              @update:model-value="emit('change', withRole(roles, index, $event))"
            />
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ line, cells, text, isCut } in rows" :key="line">
          <th class="number soft">{{ line }}</th>
          <td class="result" :class="{ soft: !isCut }">{{ text }}</td>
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

.table tbody .result,
.table thead .result {
  width: 1px;
  max-width: 340px;
  overflow: hidden;
  border-right: 1px solid var(--line);
  font-weight: 600;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.ignored {
  color: var(--text-soft);
  text-decoration: line-through;
}
</style>
