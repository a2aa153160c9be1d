<script setup lang="ts">
import type { RenderTask } from 'pdfjs-dist';
import { onBeforeUnmount, onMounted, ref, useTemplateRef } from 'vue';
import { t } from '../../language/translate.ts';
import type { OpenPdf } from './open-pdf.ts';

const { pdf, number, width } = defineProps<{ pdf: OpenPdf; number: number; width: number }>();
const canvas = useTemplateRef('canvas');
const painted = ref(false);
let painting: RenderTask | undefined;

async function paint(): Promise<void> {
  const page = await pdf.document.getPage(number);
  if (!canvas.value) return;
  // Twice the pixels keep small type and thin lines sharp on a plain screen.
  const scale = (Math.max(2, devicePixelRatio) * width) / page.getViewport({ scale: 1 }).width;
  const viewport = page.getViewport({ scale });
  Object.assign(canvas.value, { width: viewport.width, height: viewport.height });
  painting = page.render({ canvas: canvas.value, viewport });
  await painting.promise;
  painted.value = true;
}

onMounted(() =>
  paint().catch((error) => {
    // A page that is scrolled away or closed stops half painted.
    if (canvas.value && !pdf.document.loadingTask.destroyed) throw error;
  }),
);
onBeforeUnmount(() => painting?.cancel());
</script>

<template>
  <canvas
    ref="canvas"
    role="img"
    :aria-label="t('print.page', { number, pages: pdf.document.numPages })"
    :aria-busy="!painted"
    :style="{ width: `${width}px`, aspectRatio: 1 / pdf.shape }"
  />
</template>

<style scoped>
canvas {
  max-width: calc(100% - 24px);
  margin: auto;
  background: white;
  box-shadow: 0 1px 5px rgb(0 0 0 / 0.3);
}
</style>
