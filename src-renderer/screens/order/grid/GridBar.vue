<script setup lang="ts">
import { ArrowDownUp, BetweenHorizontalStart, CircleAlert, Copy, Redo2, Trash2, Undo2 } from '@lucide/vue';
import { computed } from 'vue';
import { isBlankLine } from '../../../draft/draft.ts';
import { problemText } from '../../../language/problems.ts';
import { t } from '../../../language/translate.ts';
import { useOrder } from '../../../stores/order.ts';
import ActionMenu from '../../../ui/ActionMenu.vue';
import AppButton from '../../../ui/AppButton.vue';
import { useSheet } from './sheet.ts';

const order = useOrder();
const sheet = useSheet();

const totals = computed(() => {
  const lines = sheet.lines.filter((line) => !isBlankLine(line));
  const pieces = lines.reduce((total, { quantity }) => total + (quantity === '' ? 1 : Number(quantity) || 0), 0);
  return `${t('common.lines', { count: lines.length })} · ${t('common.pieces', { count: pieces })}`;
});

/** The first one past the cursor, so that pressing again and again visits them all. */
const nextProblem = computed(
  () => sheet.problems.find(({ line = 0 }) => line > sheet.cursor.row + 1) ?? sheet.problems[0],
);

const shownProblem = computed(() => sheet.problemAt(sheet.cursor.row, sheet.column.field) ?? nextProblem.value);

const tools = computed(() => {
  const onLine = sheet.range.top < sheet.lines.length;
  return [
    { name: 'undo', icon: Undo2, keys: 'Ctrl+Z', enabled: order.canUndo, run: order.undo },
    { name: 'redo', icon: Redo2, keys: 'Ctrl+Y', enabled: order.canRedo, run: order.redo },
    { name: 'insert', icon: BetweenHorizontalStart, keys: 'Ctrl+I', enabled: onLine, run: sheet.insertLine },
    { name: 'duplicate', icon: Copy, keys: 'Ctrl+D', enabled: onLine, run: sheet.duplicateLines },
    { name: 'delete', icon: Trash2, keys: 'Ctrl+Delete', enabled: onLine, run: sheet.deleteLines },
  ] as const;
});

const sorts = computed(() =>
  sheet.columns.map(({ field }) => ({ label: t(`grid.${field}`), run: () => sheet.sortBy(field) })),
);
</script>

<template>
  <div class="bar row">
    <AppButton
      v-for="{ name, icon, keys, enabled, run } in tools"
      :key="name"
      kind="quiet"
      :icon="icon"
      :label="t(`grid.${name}`)"
      :title="`${t(`grid.${name}`)} (${keys})`"
      :disabled="!enabled"
      @mousedown.prevent
      @click="run"
    />
    <ActionMenu :actions="sorts">
      <AppButton kind="quiet" :icon="ArrowDownUp" :label="t('grid.sort')" :disabled="order.isEmpty" />
    </ActionMenu>
    <div class="grow state small" role="status">
      <button
        v-if="nextProblem"
        class="problem row"
        :title="t('grid.nextProblem')"
        @click="order.pointAtProblem(nextProblem)"
      >
        <CircleAlert aria-hidden="true" />
        <strong>{{ t('grid.toFix', { count: sheet.problems.length }) }}</strong>
        <span class="cause">{{ problemText(shownProblem) }}</span>
      </button>
      <span v-else-if="!order.isEmpty" class="soft">{{ totals }}</span>
    </div>
  </div>
</template>

<style scoped>
.bar {
  flex: none;
  gap: 2px;
  height: 42px;
  padding: 0 8px 0 6px;
  border-top: 1px solid var(--line);
}

.state {
  display: flex;
  justify-content: end;
  padding-left: 12px;
}

.state > span {
  padding-right: 6px;
}

.problem {
  min-width: 0;
  min-height: 28px;
  padding: 2px 10px;
  border: 0;
  border-radius: var(--radius);
  background: var(--danger-soft);
  color: var(--danger);
  white-space: nowrap;
  cursor: pointer;
}

.cause {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
  text-overflow: ellipsis;
  line-height: 15px;
  text-align: left;
  white-space: normal;
}
</style>
