<script setup lang="ts">
import { computed, onUnmounted } from 'vue';
import { lineTotals } from '../../../src-shared/layout/totals.ts';
import type { CutLine } from '../../../src-shared/model/cut-list.ts';
import { fromExact } from '../../../src-shared/model/exact.ts';
import { t } from '../../language/translate.ts';
import { useLayout } from '../../stores/layout.ts';
import { usePlan } from '../../stores/plan.ts';
import { pieceColour } from '../../ui/colours.ts';
import PickList from '../../ui/PickList.vue';

const emit = defineEmits<{ choose: [pattern: number] }>();
const plan = usePlan();
const layout = useLayout();
const lines = computed(() => lineTotals(layout.job, layout.patterns));

/** As the piece is stated, with its allowances and what matching a design adds. */
function cutSize({ ways: [{ across, along, rotated }] }: CutLine): string {
  const [width, length] = (rotated ? [along, across] : [across, along]).map(fromExact);
  return plan.format.sizePair(width, length);
}

function finishedSize(line: CutLine): string | undefined {
  const size = plan.format.sizePair(line.piece.width, line.piece.length);
  return size === cutSize(line) ? undefined : t('plan.finished', { size });
}

const materials = computed(
  () => new Map(layout.lists.flatMap(({ material, lines: all }) => all.map((line) => [line, material] as const))),
);

function notesOn(line: CutLine): string {
  const overlap = line.panel?.overlap && t('plan.overlap', { size: plan.format.size(fromExact(line.panel.overlap)) });
  return [layout.lists.length > 1 && materials.value.get(line), overlap].filter(Boolean).join(' · ');
}

const hasNotes = computed(() => layout.lines.some((line) => finishedSize(line) || notesOn(line)));
onUnmounted(() => (layout.pointedLine = undefined));
</script>

<template>
  <section class="card pane">
    <div class="card-head">
      <h2 class="grow">{{ t('plan.lines') }}</h2>
    </div>
    <PickList
      v-slot="{
        item: {
          piece,
          line: { panel },
          ordered,
          over,
        },
        index,
      }"
      :key="String(hasNotes)"
      :items="lines"
      :item-height="hasNotes ? 44 : 30"
      :label="t('plan.lines')"
      @point="layout.pointedLine = $event"
      @choose="emit('choose', lines[$event].patterns[0])"
    >
      <div class="line row" :class="{ pointed: layout.pointedLine === index }">
        <span class="swatch" :style="{ background: pieceColour(layout.lines[index].pieceIndex) }" />
        <span class="soft small">{{ layout.marks[index] }}</span>
        <div class="grow">
          <p class="row">
            <span class="grow row name">
              <span class="clip">{{ piece.name }}</span>
              <span v-if="panel" class="panel">{{
                t('plan.panel', { number: panel.number, total: panel.count })
              }}</span>
              <span v-if="piece.order" class="soft small clip">{{ piece.order }}</span>
            </span>
            <span v-if="over" class="badge warning">{{ t('plan.over', { count: over }) }}</span>
            <span class="number" :class="{ soft: !hasNotes }">{{ cutSize(layout.lines[index]) }}</span>
          </p>
          <p v-if="hasNotes" class="row soft small">
            <span class="grow clip" :title="notesOn(layout.lines[index])">{{ notesOn(layout.lines[index]) }}</span>
            <span class="number">{{ finishedSize(layout.lines[index]) }}</span>
          </p>
        </div>
        <span class="number quantity">{{ plan.format.count(ordered) }}</span>
      </div>
    </PickList>
  </section>
</template>

<style scoped>
.line {
  padding: 0 14px;
}

.name {
  align-items: baseline;
  gap: 5px;
}

.panel {
  white-space: nowrap;
}

.pointed {
  background: var(--accent-soft);
}

.quantity {
  min-width: 40px;
  font-weight: 600;
}
</style>
