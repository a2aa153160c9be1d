<script setup lang="ts">
// A whole plan, small. Pictures with one `frame` have one scale, so the shorter plan looks it.
import { useTemplateRef } from 'vue';
import { useCanvas } from '../../../parts/canvas.ts';
import { paintOverview, paintRolls, type Scene } from '../roll/paint.ts';

/** In pixels. Any thinner, and nothing can be made out, so a longer plan is squeezed along its length. */
const THINNEST = 20;

const { scene, frame } = defineProps<{ scene: Scene; frame: { length: number; width: number }; label: string }>();

const size = useCanvas(useTemplateRef('canvas'), (pen): void => {
  const { width, height } = size.value;
  const scale = Math.min(height / frame.width, width / frame.length);
  if (scale * frame.width >= THINNEST) paintRolls(pen, scene, { scale, along: 0, across: 0 }, size.value);
  else paintOverview(pen, scene, { width: (width * scene.row.length) / frame.length, height });
});
</script>

<template>
  <canvas ref="canvas" role="img" :aria-label="label" />
</template>
