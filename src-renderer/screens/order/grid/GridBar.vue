<script setup lang="ts">
import { ArrowDownUp, BetweenHorizontalStart, ChevronDown, CircleAlert, Copy, Redo2, Trash2, Undo2 } from '@lucide/vue';
import { ToolbarButton, ToolbarRoot } from 'reka-ui';
import { computed } from 'vue';
import { DIRECTIONS, type Direction } from '../../../draft/direction.ts';
import { isBlankLine } from '../../../draft/draft.ts';
import { tooWideIn } from '../../../draft/panels.ts';
import { causeText, problemText } from '../../../language/problems.ts';
import { t } from '../../../language/translate.ts';
import { useOrder } from '../../../stores/order.ts';
import ActionMenu, { type MenuAction } from '../../../ui/ActionMenu.vue';
import AppButton from '../../../ui/AppButton.vue';
import { useDialogs } from '../../../ui/dialogs.ts';
import PanelsDialog from '../panels/PanelsDialog.vue';
import { directAllLines, directLines } from './ask-direction.ts';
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

const shownProblem = computed(() => sheet.problemAt(sheet.cursor.row, sheet.column) ?? nextProblem.value);

/** The offer of panels says what is too wide. A roll is known by its material, and not by its place in the stock. */
const shownCause = computed(() => {
  const problem = shownProblem.value;
  if (tooWideIn([problem]).length > 0) return undefined;
  const entry = order.draft.stock.at((problem.entry ?? Infinity) - 1);
  return entry?.material ? `${entry.material}: ${causeText(problem)}` : problemText(problem);
});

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

const directions = computed(() => {
  const { top, bottom } = sheet.range;
  const selected = top === bottom ? t('direction.line', { line: top + 1 }) : t('direction.selected');
  const forLines = (heading: string, run: (direction: Direction) => unknown): MenuAction[] =>
    DIRECTIONS.map((direction) => ({ heading, label: t(`direction.${direction}`), run: () => run(direction) }));
  return [
    ...forLines(t('direction.all'), directAllLines),
    ...(top < sheet.lines.length ? forLines(selected, (direction) => directLines(direction, sheet.isSelected)) : []),
  ];
});

function addMaterials(): void {
  order.revealed.add('material');
  order.wantedPlace = { line: 1, field: 'material' };
}

function addAllowance(): void {
  order.revealed.add('allowance');
  order.wantedPlace = { field: 'allowance.width' };
}

const additions = computed(() => [
  { label: t('grid.addMaterials'), detail: t('grid.addMaterialsHint'), run: addMaterials },
  { label: t('allowance.title'), detail: t('allowance.hint'), run: addAllowance },
  ...(sheet.panelCounts.size > 0 ? [{ label: t('panels.change'), run: () => useDialogs().open(PanelsDialog) }] : []),
]);
</script>

<template>
  <div class="bar row">
    <ToolbarRoot class="row tools" :aria-label="t('grid.tools')">
      <ToolbarButton v-for="{ name, icon, keys, enabled, run } in tools" :key="name" as-child :disabled="!enabled">
        <AppButton
          kind="quiet"
          :icon="icon"
          :label="t(`grid.${name}`)"
          :title="`${t(`grid.${name}`)} (${keys})`"
          :disabled="!enabled"
          @mousedown.prevent
          @click="run"
        />
      </ToolbarButton>
      <ActionMenu :actions="sorts">
        <ToolbarButton as-child :disabled="order.isEmpty">
          <AppButton kind="quiet" :icon="ArrowDownUp" :label="t('grid.sort')" :disabled="order.isEmpty" />
        </ToolbarButton>
      </ActionMenu>
      <ActionMenu :actions="directions">
        <ToolbarButton as-child :disabled="order.isEmpty">
          <AppButton kind="quiet" class="link" :disabled="order.isEmpty"
            >{{ t('direction.title') }}<ChevronDown aria-hidden="true"
          /></AppButton>
        </ToolbarButton>
      </ActionMenu>
      <ActionMenu :actions="additions">
        <ToolbarButton as-child>
          <AppButton kind="quiet" class="link">{{ t('grid.add') }}<ChevronDown aria-hidden="true" /></AppButton>
        </ToolbarButton>
      </ActionMenu>
    </ToolbarRoot>
    <div class="grow state small" role="status">
      <button
        v-if="nextProblem"
        class="problem row"
        :title="t('grid.nextProblem')"
        @click="order.pointAtProblem(nextProblem)"
      >
        <CircleAlert aria-hidden="true" />
        <strong>{{ t('grid.toFix', { count: sheet.problems.length }) }}</strong>
        <span v-if="shownCause" class="cause">{{ shownCause }}</span>
      </button>
      <span v-else-if="!order.isEmpty" class="soft">{{ totals }}</span>
    </div>
  </div>
</template>

<style scoped>
.bar {
  flex: none;
  flex-wrap: wrap;
  gap: 2px;
  min-height: 42px;
  padding: 3px 8px 3px 6px;
  border-top: 1px solid var(--line);
}

.tools {
  flex-wrap: wrap;
  gap: 2px;
}

.tools .link {
  gap: 2px;
  padding: 0 4px 0 7px;
}

.state:has(.cause) {
  flex-basis: 300px;
}

.state {
  flex-basis: 110px;
  white-space: nowrap;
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
