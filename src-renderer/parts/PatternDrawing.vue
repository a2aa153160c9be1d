<script setup lang="ts">
// One level as it lies before the operator: the roll's width from left to right. It fills whatever box it is given.
import { RotateCw } from '@lucide/vue';
import { computed } from 'vue';
import type { PatternLayout } from '../../src-shared/layout/pattern.ts';
import { patternShapes } from '../../src-shared/layout/shapes.ts';
import { useLayout } from '../stores/layout.ts';
import { usePlan } from '../stores/plan.ts';
import { PIECE_INK } from '../ui/colours.ts';

const MOST_SHAPES = 80;

const { pattern } = defineProps<{ pattern: PatternLayout }>();
const plan = usePlan();
const layout = useLayout();

const percent = (part: number, whole: number): string => `${(100 * part) / whole}%`;
const pieces = computed(() => {
  return patternShapes(pattern, pattern.roll.width / MOST_SHAPES).pieces.map(({ x, width, length, group, count }) => ({
    line: group.lineIndex,
    rotated: group.rotated,
    name: (count > 1 ? `${plan.format.count(count)} × ` : '') + layout.nameOf(group.lineIndex),
    size: plan.format.sizePair(group.across, group.along),
    style: {
      left: percent(x, pattern.roll.width),
      width: percent(width, pattern.roll.width),
      height: percent(length, pattern.length),
      background: layout.colourOf(group.lineIndex),
    },
  }));
});
</script>

<template>
  <div class="level" :style="{ color: PIECE_INK }">
    <div
      v-for="({ line, rotated, name, size, style }, index) in pieces"
      :key="index"
      class="piece"
      :class="{ dimmed: layout.pointedLine !== undefined && layout.pointedLine !== line }"
      :style="style"
      :title="`${name} ${size}`"
    >
      <span class="name clip">{{ name }}</span>
      <span class="size"><RotateCw v-if="rotated" aria-hidden="true" />{{ size }}</span>
    </div>
  </div>
</template>

<style scoped>
.level {
  position: relative;
  background: repeating-linear-gradient(135deg, var(--waste) 0 1px, var(--surface-sunken) 1px 6px);
  outline: 1px solid var(--line-strong);
}

.piece {
  position: absolute;
  top: 0;
  display: flex;
  overflow: hidden;
  flex-direction: column;
  justify-content: center;
  outline: 1px solid rgb(20 33 31 / 0.7);
  outline-offset: -0.5px;
  line-height: 1.25;
  text-align: center;
  container-type: size;
}

.dimmed > span {
  visibility: hidden;
}

.name {
  flex: none;
  padding: 0 3px;
  font-weight: 600;
}

.size {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: center;
  gap: 0 0.25em;
}

.size .lucide {
  width: 0.9em;
  height: 0.9em;
}

@container (width < 5.5em) or (height < 2.5em) {
  .size {
    display: none;
  }
}

@container (width < 2.4em) or (height < 1.1em) {
  .name {
    display: none;
  }
}

@container (1.2em < width < 4em) and (height > 5em) {
  .name {
    display: block;
    align-self: center;
    max-height: 100%;
    padding: 3px 0;
    writing-mode: sideways-lr;
  }
}
</style>
