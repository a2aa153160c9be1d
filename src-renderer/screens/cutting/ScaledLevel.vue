<script setup lang="ts">
// A level drawn to scale, unless that would leave no room for its pieces' names. Then it says so.
import { computed, useTemplateRef } from 'vue';
import type { PatternLayout } from '../../../src-shared/layout/pattern.ts';
import { t } from '../../language/translate.ts';
import PatternDrawing from '../../parts/PatternDrawing.vue';
import { useElementSize } from '../../ui/element-size.ts';

const LEAST_WIDTH = 220;
const LEAST_HEIGHT = 50;

const { pattern } = defineProps<{ pattern: PatternLayout }>();
const room = useElementSize(useTemplateRef('room'));

const drawn = computed(() => {
  const scale = Math.min(room.value.width / pattern.roll.width, room.value.height / pattern.length);
  const [width, height] = [scale * pattern.roll.width, scale * pattern.length];
  const isToScale = width >= Math.min(LEAST_WIDTH, room.value.width - 1) && height >= LEAST_HEIGHT;
  if (isToScale) return { width, height, isToScale };
  return { width: Math.max(width, 0.6 * room.value.width), height: Math.max(height, 1.4 * LEAST_HEIGHT), isToScale };
});
</script>

<template>
  <figure>
    <div ref="room" class="room" aria-hidden="true">
      <PatternDrawing
        class="drawing"
        :pattern="pattern"
        :style="{ width: `${drawn.width}px`, height: `${drawn.height}px` }"
      />
    </div>
    <figcaption class="soft small">{{ t(drawn.isToScale ? 'cutting.toScale' : 'cutting.notToScale') }}</figcaption>
  </figure>
</template>

<style scoped>
figure {
  display: flex;
  flex: 1 0 130px;
  flex-direction: column;
  gap: 4px;
  margin: 0;
  text-align: center;
}

.room {
  display: grid;
  flex: 1;
  place-items: center;
  container-type: size;
}

.drawing {
  font-size: 17px;
}
</style>
