<script setup lang="ts">
import { Check } from '@lucide/vue';
import { computed } from 'vue';
import { isBlankLine } from '../../../draft/draft.ts';
import { causeText } from '../../../language/problems.ts';
import { useOrder } from '../../../stores/order.ts';
import { useSheet } from './sheet.ts';

const { row, left, right } = defineProps<{
  row: number;
  /** The selected columns, or -1 where the row has none. */
  left: number;
  right: number;
}>();
const sheet = useSheet();
const order = useOrder();

const line = computed(() => sheet.lineAt(row));
const hasGrain = computed(() => order.draft.roll.grain);
const isBlank = computed(() => isBlankLine(line.value));
</script>

<template>
  <div class="grid-row" role="row" :aria-rowindex="row + 2" :data-row="row">
    <div class="line-number" :class="{ current: left >= 0 }" role="rowheader">{{ row + 1 }}</div>
    <div
      v-for="({ field, form, align }, column) in sheet.columns"
      :key="field"
      class="cell clip"
      :class="align"
      role="gridcell"
      :data-column="column"
      :aria-selected="column >= left && column <= right"
      :aria-invalid="sheet.problemAt(row, field) ? true : undefined"
      :title="causeText(sheet.problemAt(row, field))"
    >
      <template v-if="typeof line[field] !== 'boolean'">
        <span v-if="field === 'quantity' && line.quantity === '' && !isBlank" class="soft">1</span>
        <template v-else>{{ form.show(line[field]) }}</template>
      </template>
      <span
        v-else-if="!isBlank || line[field]"
        class="tick"
        :class="{ on: line[field], overruled: hasGrain && field === 'rotate' }"
        role="img"
        :aria-label="form.show(line[field])"
      >
        <Check v-if="line[field]" />
      </span>
    </div>
  </div>
</template>

<style scoped>
.grid-row > div {
  border-right: 1px solid var(--line);
  border-bottom: 1px solid var(--line);
  line-height: calc(var(--row-height) - 1px);
}

.grid-row > :last-child {
  border-right: 0;
}

.line-number {
  background: var(--surface-sunken);
  color: var(--text-soft);
  font-size: 12px;
  text-align: center;
}

.current {
  background: var(--accent-soft);
  color: var(--accent-text);
}

.cell {
  padding: 0 10px;
  cursor: cell;
}

.end {
  font-variant-numeric: tabular-nums;
  text-align: right;
}

.center {
  display: grid;
  place-items: center;
}

.cell[aria-selected='true'] {
  background: var(--selection);
}

.cell[aria-invalid] {
  background: linear-gradient(135deg, var(--danger) 6px, var(--danger-soft) 6px);
  color: var(--danger);
}

.tick {
  display: grid;
  place-items: center;
  width: 17px;
  height: 17px;
  border: 1px solid var(--line-strong);
  border-radius: 4px;
  cursor: pointer;
}

.tick .lucide {
  width: 13px;
  height: 13px;
  stroke-width: 3.2;
}

.on {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-accent);
}

.overruled {
  opacity: 0.35;
}
</style>
