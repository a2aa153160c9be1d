<script setup lang="ts">
import { ArrowDown, ArrowUp, FolderOpen, Sparkles } from '@lucide/vue';
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, onMounted, useTemplateRef, watch } from 'vue';
import { t } from '../../../language/translate.ts';
import { runCommand } from '../../../stores/commands.ts';
import { useOrder } from '../../../stores/order.ts';
import AppButton from '../../../ui/AppButton.vue';
import { useDialogs } from '../../../ui/dialogs.ts';
import PanelOffer from './PanelOffer.vue';
import PanelsDialog from '../panels/PanelsDialog.vue';
import CellEditor from './CellEditor.vue';
import type { Field } from './columns.ts';
import GridBar from './GridBar.vue';
import GridRow from './GridRow.vue';
import { useSheet } from './sheet.ts';

const ROW_HEIGHT = 32;
const NUMBER_WIDTH = 40;

const order = useOrder();
const sheet = useSheet();
const scroller = useTemplateRef('scroller');
const editor = useTemplateRef('editor');

const virtualizer = useVirtualizer(
  computed(() => ({
    count: sheet.rowCount,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  })),
);
const rows = computed(() => virtualizer.value.getVirtualItems().map(({ index }) => index));
const layout = computed(() => ({
  '--row-height': `${ROW_HEIGHT}px`,
  '--tracks': `${NUMBER_WIDTH}px ${sheet.columns.map(({ leastWidth, share }) => `minmax(${leastWidth}px, ${share}fr)`).join(' ')}`,
  '--least-width': `${sheet.columns.reduce((sum, { leastWidth }) => sum + leastWidth, NUMBER_WIDTH)}px`,
}));
const offsetOf = (row: number): { top: string } => ({ top: `${(row + 1) * ROW_HEIGHT}px` });

/** Keeps the header above the row, and room for a cause below it. */
function reveal(): void {
  const element = scroller.value;
  if (!element) return;
  const top = sheet.corner.row * ROW_HEIGHT;
  element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + 4 * ROW_HEIGHT - element.clientHeight));
  const { offsetLeft, offsetWidth } = element.querySelectorAll<HTMLElement>('.heading')[sheet.corner.column];
  const leastLeft = offsetLeft + offsetWidth - element.clientWidth;
  element.scrollLeft = Math.min(offsetLeft - NUMBER_WIDTH, Math.max(element.scrollLeft, leastLeft));
}

function cellUnder({ target }: MouseEvent): { row: number; column?: number } | undefined {
  const numberIn = (key: string): number | undefined => {
    const text = (target as Element).closest(`[data-${key}]`)?.getAttribute(`data-${key}`);
    return text ? Number(text) : undefined;
  };
  const row = numberIn('row');
  return row === undefined ? undefined : { row, column: numberIn('column') };
}

let isDragging = false;

function point(event: MouseEvent, extend: boolean): void {
  const cell = cellUnder(event);
  if (!cell) return;
  editor.value?.moveTo({ row: cell.row, column: cell.column ?? 0 }, extend);
  if (cell.column === undefined) sheet.selectLines(sheet.cursor.row, cell.row);
}

function onMousedown(event: MouseEvent): void {
  event.preventDefault();
  editor.value?.focus();
  point(event, event.shiftKey);
  if (event.button !== 0) return;
  if ((event.target as Element).closest('.tick')) sheet.toggle();
  if ((event.target as Element).closest('.panels')) return void useDialogs().open(PanelsDialog);
  isDragging = true;
  window.addEventListener('mouseup', () => (isDragging = false), { once: true });
}

function sortBy(field: Field): void {
  editor.value?.moveTo(sheet.cursor);
  sheet.sortBy(field);
}

function goToWantedCell(): void {
  const place = order.wantedPlace;
  if (place?.line === undefined) return;
  const column = sheet.columns.findIndex(({ covers }) => covers.includes(place.field ?? ''));
  sheet.select({ row: place.line - 1, column: column < 0 ? sheet.cursor.column : column });
  order.wantedPlace = undefined;
  if (place.field) editor.value?.focus();
  reveal();
}

watch(() => order.wantedPlace, goToWantedCell, { flush: 'post' });
onMounted(() => {
  goToWantedCell();
  reveal();
});
</script>

<template>
  <section class="card pane sheet" :aria-label="t('grid.title')" :style="layout">
    <div ref="scroller" class="scroll">
      <div class="rows" :style="{ height: `${(sheet.rowCount + 1) * ROW_HEIGHT}px` }">
        <div
          class="cells"
          role="grid"
          aria-multiselectable="true"
          :aria-label="t('grid.title')"
          :aria-rowcount="sheet.rowCount + 1"
          @mousedown="onMousedown"
          @mouseover="isDragging && point($event, true)"
          @dblclick="cellUnder($event)?.column !== undefined && sheet.column.align !== 'center' && editor?.amend()"
        >
          <div class="grid-row header" role="row" aria-rowindex="1">
            <div role="columnheader">
              <span class="unseen">{{ t('grid.line') }}</span>
            </div>
            <div
              v-for="{ field, unit, align } in sheet.columns"
              :key="field"
              class="heading"
              role="columnheader"
              :style="{ justifyContent: align }"
              :title="t(`grid.${field}Hint`)"
              :aria-sort="
                sheet.sorting?.field === field ? (sheet.sorting.descending ? 'descending' : 'ascending') : undefined
              "
              @click="sortBy(field)"
            >
              <component
                :is="sheet.sorting.descending ? ArrowDown : ArrowUp"
                v-if="sheet.sorting?.field === field"
                aria-hidden="true"
              />
              {{ t(`grid.${field}`) }}{{ unit ? ` (${unit})` : '' }}
            </div>
          </div>
          <GridRow
            v-for="row in rows"
            :key="row"
            :row="row"
            :left="sheet.isSelected(row) ? sheet.range.left : -1"
            :right="sheet.isSelected(row) ? sheet.range.right : -1"
            :style="offsetOf(row)"
          />
        </div>
        <div class="grid-row overlay" :style="offsetOf(sheet.cursor.row)">
          <CellEditor ref="editor" :style="{ gridColumn: sheet.cursor.column + 2 }" @touched="$nextTick(reveal)" />
        </div>
      </div>
    </div>
    <div v-if="order.isEmpty" class="welcome card stack">
      <h2>{{ t('order.welcome') }}</h2>
      <p class="soft">{{ t('order.welcomeText') }}</p>
      <div class="row">
        <AppButton kind="primary" :icon="Sparkles" @click="runCommand('sample')">{{ t('order.sample') }}</AppButton>
        <AppButton :icon="FolderOpen" @click="runCommand('open')">{{ t('order.openFile') }}</AppButton>
      </div>
    </div>
    <PanelOffer />
    <GridBar />
  </section>
</template>

<style scoped>
.sheet {
  position: relative;
  flex: 1;
}

@media (width < 860px) {
  .sheet {
    flex: none;
    height: max(340px, 62vh);
  }
}

.rows {
  position: relative;
  min-width: var(--least-width);
}

.cells {
  height: 100%;
  user-select: none;
}

.grid-row {
  position: absolute;
  display: grid;
  grid-template-columns: var(--tracks);
  width: 100%;
  height: var(--row-height);
}

.header {
  position: sticky;
  z-index: 2;
  top: 0;
  border-bottom: 1px solid var(--line-strong);
  background: var(--surface-sunken);
}

.heading {
  display: flex;
  align-items: center;
  gap: 3px;
  padding: 0 10px;
  color: var(--text-soft);
  font-size: 12px;
  font-weight: 580;
  white-space: nowrap;
  cursor: pointer;
}

.heading:hover {
  color: var(--text);
}

.heading .lucide {
  width: 13px;
  height: 13px;
}

.overlay {
  z-index: 1;
  pointer-events: none;
}

.welcome {
  position: absolute;
  z-index: 1;
  inset: 32px 0 42px;
  align-items: center;
  gap: 8px;
  width: min(470px, 94%);
  height: fit-content;
  margin: auto;
  padding: 24px 28px;
  box-shadow: 0 0 40px 30px var(--surface);
  text-align: center;
}

.welcome h2 {
  font-size: 17px;
}

.welcome .row {
  flex-wrap: wrap;
  justify-content: center;
  margin-top: 8px;
}
</style>
