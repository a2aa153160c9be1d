<script setup lang="ts">
// What a level yields, lane by lane from the left edge, with the cuts that are still to be made in each.
import { crossCuts, isStacked } from '../../../src-shared/layout/lane-cuts.ts';
import type { PatternLayout, PieceGroup } from '../../../src-shared/layout/pattern.ts';
import { t } from '../../language/translate.ts';
import { useLayout } from '../../stores/layout.ts';
import { usePlan } from '../../stores/plan.ts';
import { pieceColour } from '../../ui/colours.ts';
import { positionsText } from './positions.ts';

defineProps<{ pattern: PatternLayout }>();
const plan = usePlan();
const layout = useLayout();

function finishedSize({ piece, line, across, along, rotated }: PieceGroup): string | undefined {
  const [width, length] = rotated ? [along, across] : [across, along];
  if (line.panel || (width === piece.width && length === piece.length)) return undefined;
  return t('cutting.finished', { size: plan.format.sizePair(piece.width, piece.length) });
}
</script>

<template>
  <ul class="lanes">
    <li v-for="(lane, index) in pattern.lanes" :key="index" :class="{ stacked: isStacked(lane) }">
      <p v-if="isStacked(lane)" class="cross-cuts">
        {{ t('cutting.cutLanesAt', { count: lane.count, width: plan.format.sizeWithUnit(lane.across) }) }}
        <strong class="number">{{ positionsText(crossCuts(lane), plan.format).join(' · ') }}</strong>
      </p>
      <p v-for="(group, place) in lane.groups" :key="place" class="row">
        <span class="swatch" :style="{ background: pieceColour(group.line.pieceIndex) }" />
        <strong class="number">{{ plan.format.count(group.count) }} ×</strong>
        <span class="soft">{{ layout.marks[group.lineIndex] }}</span>
        <span v-if="group.piece.name" class="clip">{{ group.piece.name }}</span>
        <span class="number">{{ plan.format.sizePair(group.across, group.along) }}</span>
        <span v-if="finishedSize(group)" class="soft aside">{{ finishedSize(group) }}</span>
        <span class="grow soft clip">{{ group.piece.order }}</span>
        <span v-if="group.line.panel" class="badge">
          {{ t('cutting.panelOf', { number: group.line.panel.number, total: group.line.panel.count }) }}
        </span>
        <span v-if="group.rotated" class="badge">{{ t('cutting.turned') }}</span>
        <span v-if="group.narrowed" class="badge warning">
          {{ t('cutting.trimSideTo', { width: plan.format.sizeWithUnit(group.across) }) }}
        </span>
        <span v-if="group.trimmed && !isStacked(lane)" class="badge warning">
          {{ t('cutting.trimTo', { length: plan.format.sizeWithUnit(group.along) }) }}
        </span>
      </p>
    </li>
  </ul>
</template>

<style scoped>
.lanes,
li {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 5px;
  font-size: 20px;
}

.stacked {
  padding: 6px 12px;
  border-radius: var(--radius);
  background: var(--surface-sunken);
}

.row {
  flex-wrap: wrap;
  gap: 2px 12px;
}

.swatch {
  width: 16px;
  height: 16px;
}

.cross-cuts strong {
  white-space: normal;
}

.aside,
.badge {
  font-size: 17px;
}
</style>
