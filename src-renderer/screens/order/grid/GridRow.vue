<script setup lang="ts">
import { Check, Lock, RotateCwSquare } from '@lucide/vue';
import { computed } from 'vue';
import { materialKey } from '../../../../src-shared/model/materials.ts';
import { sizeForm } from '../../../draft/cell-forms.ts';
import { isBlankLine } from '../../../draft/draft.ts';
import { causeText } from '../../../language/problems.ts';
import { t } from '../../../language/translate.ts';
import { useOrder } from '../../../stores/order.ts';
import type { Field } from './columns.ts';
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
const isBlank = computed(() => isBlankLine(line.value));
const material = computed(() => {
  const key = materialKey(line.value.material || order.draft.roll.material);
  return order.materials.find(({ name }) => materialKey(name) === key);
});
const panels = computed(() => sheet.panelCounts.get(row));

/** What an empty cell stands for. */
function implied(field: Field): string | undefined {
  if (isBlank.value || line.value[field] !== '') return undefined;
  return field === 'quantity' ? '1' : field === 'material' ? material.value?.name : undefined;
}

/** The allowance that a size gets: the line's own, or else the order's. */
function added(field: Field): { text: string; isOwn: boolean } | undefined {
  if (field !== 'length' && (field !== 'width' || line.value.fullWidth === true)) return undefined;
  const own = line.value.allowance[field];
  const ofOrder = order.draft.allowance[field];
  if (own === '' && (line.value[field] === '' || !ofOrder || typeof ofOrder === 'string')) return undefined;
  return { text: `+${sizeForm(order.draft.unit).show(own === '' ? ofOrder : own)}`, isOwn: own !== '' };
}

const cells = computed(() =>
  sheet.columns.map((column) => {
    const { field, align } = column;
    const cause = causeText(sheet.problemAt(row, column));
    return { field, align, cause, text: column.show(line.value), implied: implied(field), added: added(field) };
  }),
);
const hasTick = computed(() => typeof line.value.rotate === 'boolean' && line.value.turned === false);
</script>

<template>
  <div class="grid-row" role="row" :aria-rowindex="row + 2" :data-row="row">
    <div class="line-number" :class="{ current: left >= 0 }" role="rowheader">{{ row + 1 }}</div>
    <div
      v-for="(cell, column) in cells"
      :key="cell.field"
      class="cell clip"
      :class="[cell.align, cell.field]"
      role="gridcell"
      :data-column="column"
      :aria-selected="column >= left && column <= right"
      :aria-invalid="cell.cause ? true : undefined"
      :title="cell.cause"
    >
      <template v-if="cell.field === 'rotate' && hasTick">
        <span
          v-if="!isBlank || line.rotate"
          class="tick"
          :class="{ on: line.rotate, overruled: material?.isOneWay }"
          role="img"
          :aria-label="cell.text"
          :title="
            line.customerSays ? t('direction.customerHint') : material?.isOneWay ? t('direction.oneWayHint') : undefined
          "
        >
          <Check v-if="line.rotate" /><Lock v-else-if="line.customerSays" class="soft lock" />
        </span>
      </template>
      <span
        v-else-if="cell.field === 'rotate' && line.turned === true"
        class="badge good mark"
        :title="t('direction.turned')"
      >
        <RotateCwSquare aria-hidden="true" />{{ cell.text }}
      </span>
      <template v-else-if="cell.field === 'name' && panels">
        <span class="grow clip">{{ cell.text }}</span>
        <span class="badge good mark panels" :title="t('panels.change')">{{
          t('panels.count', { count: panels })
        }}</span>
      </template>
      <span v-else-if="cell.implied" class="soft">{{ cell.implied }}</span>
      <template v-else>
        {{ cell.text
        }}<span v-if="cell.added" class="added" :class="{ own: cell.added.isOwn }">{{ cell.added.text }}</span>
      </template>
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

.name:has(.panels) {
  display: flex;
  align-items: center;
  gap: 4px;
  padding-right: 4px;
}

.mark {
  gap: 3px;
  padding: 0 7px;
  font-size: 11.5px;
  line-height: 20px;
}

.mark .lucide {
  width: 11px;
  height: 11px;
}

.panels {
  cursor: pointer;
}

.added {
  margin-left: 3px;
  color: var(--text-soft);
  font-size: 12px;
}

.own {
  color: var(--accent-text);
  font-weight: 600;
}

.end {
  font-variant-numeric: tabular-nums;
  text-align: right;
}

.center {
  display: grid;
  place-items: center;
  padding: 0;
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

.tick .lock {
  width: 11px;
  stroke-width: 2.4;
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
