<script setup lang="ts">
// One level as it lies before the operator: the roll's width from left to right. It fills whatever box it is given.
import { RotateCw } from '@lucide/vue';
import { computed } from 'vue';
import type { PatternLayout } from '../../src-shared/layout/pattern.ts';
import { overlapsOf, patternShapes } from '../../src-shared/layout/shapes.ts';
import { fromExact } from '../../src-shared/model/exact.ts';
import { useLayout } from '../stores/layout.ts';
import { usePlan } from '../stores/plan.ts';
import { PIECE_INK } from '../ui/colours.ts';

const MOST_SHAPES = { across: 80, along: 16 };
const MOST_REPEATS = 24;

const { pattern } = defineProps<{ pattern: PatternLayout }>();
const plan = usePlan();
const layout = useLayout();

const percent = (part: number, whole: number): string => `${(100 * part) / whole}%`;
const pieces = computed(() => {
  const { roll, length: level } = pattern;
  const shapes = patternShapes(pattern, roll.width / MOST_SHAPES.across, level / MOST_SHAPES.along).pieces;
  return shapes.map(({ x, y, width, length, group, count }) => ({
    line: group.lineIndex,
    rotated: group.rotated,
    name: (count > 1 ? `${plan.format.count(count)} × ` : '') + layout.nameOf(group.lineIndex),
    size: plan.format.sizePair(group.across, group.along),
    style: {
      left: percent(x, roll.width),
      top: percent(y, level),
      width: percent(width, roll.width),
      height: percent(length, level),
      backgroundColor: layout.colourOf(group.lineIndex),
      '--to-match': percent(count > 1 ? 0 : group.toMatch, length),
    },
    overlaps: (count > 1 ? [] : overlapsOf(group)).map((lap) => ({
      [lap.x > 0 ? 'right' : 'left']: 0,
      width: percent(lap.width, width),
    })),
  }));
});

/** Where the design starts again, within the level. */
const repeats = computed(() => {
  const repeat = fromExact(pattern.list.designRepeat ?? 0);
  const count = repeat ? Math.round(pattern.pitch / repeat) - 1 : 0;
  return Array.from({ length: count < MOST_REPEATS ? count : 0 }, (_, index) =>
    percent((index + 1) * repeat, pattern.length),
  );
});
</script>

<template>
  <div class="level" :style="{ color: PIECE_INK }">
    <div
      v-for="({ line, rotated, name, size, style, overlaps }, index) in pieces"
      :key="index"
      class="piece"
      :class="{ dimmed: layout.pointedLine !== undefined && layout.pointedLine !== line }"
      :style="style"
      :title="`${name} ${size}`"
    >
      <i v-for="(lap, side) in overlaps" :key="side" class="overlap" :style="lap" />
      <span class="name clip">{{ name }}</span>
      <span class="size"><RotateCw v-if="rotated" aria-hidden="true" />{{ size }}</span>
    </div>
    <i v-for="top in repeats" :key="top" class="repeat" :style="{ top }" />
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

.piece:not(.dimmed) {
  background-image: linear-gradient(to top, rgb(255 255 255 / 0.5) var(--to-match), transparent 0);
}

.overlap {
  position: absolute;
  min-width: 3px;
  inset-block: 0;
  background: rgb(20 33 31 / 0.3);
}

.repeat {
  position: absolute;
  border-top: 1px dashed rgb(20 33 31 / 0.3);
  inset-inline: 0;
  pointer-events: none;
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
