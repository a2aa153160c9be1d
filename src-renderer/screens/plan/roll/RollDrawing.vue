<script setup lang="ts">
import { mainRoll } from '../../../../src-shared/model/materials.ts';
import { Maximize, ZoomIn, ZoomOut } from '@lucide/vue';
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import RollsDialog from '../../../dialogs/planning/RollsDialog.vue';
import { t } from '../../../language/translate.ts';
import { useCanvas } from '../../../parts/canvas.ts';
import { useLayout } from '../../../stores/layout.ts';
import { usePlan } from '../../../stores/plan.ts';
import AppButton from '../../../ui/AppButton.vue';
import { useDialogs } from '../../../ui/dialogs.ts';
import { groupAt, paintOverview, paintRoll, RULER_HEIGHT, type Scene } from './paint.ts';
import { firstViewport, onRoll, panned, scaleRange, zoomed, type Stage, type Viewport } from './viewport.ts';

const ZOOM_STEP = 1.6;
const KEY_STEP = 80;

const plan = usePlan();
const layout = useLayout();
const dialogs = useDialogs();
const scene = computed<Scene>(() => {
  const { job, patterns, marks, pointedLine, nameOf, colourOf } = layout;
  return { job, patterns, marks, pointedLine, nameOf, colourOf, length: layout.plan.length, format: plan.format };
});

const size = useCanvas(useTemplateRef('roll'), (pen): void => paintRoll(pen, scene.value, view.value, stage.value.box));
const overviewSize = useCanvas(useTemplateRef('overview'), (pen): void =>
  paintOverview(pen, scene.value, overviewSize.value),
);
const stage = computed<Stage>(() => ({
  roll: { length: layout.plan.length, width: layout.roll.width },
  box: { width: size.value.width, height: Math.max(1, size.value.height - RULER_HEIGHT) },
}));

/** Where the operator has moved to. Until then the view follows the plan and the window's size. */
const chosen = shallowRef<Viewport>();
const view = computed(() => (chosen.value ? onRoll(chosen.value, stage.value) : firstViewport(stage.value)));
const range = computed(() => scaleRange(stage.value));
watch(
  () => layout.roll.width,
  () => (chosen.value = undefined),
);

const inSight = computed(() => {
  const { roll, box } = stage.value;
  return { from: view.value.along / roll.length, share: Math.min(1, box.width / view.value.scale / roll.length) };
});

function zoom(factor: number, x = stage.value.box.width / 2, y = stage.value.box.height / 2): void {
  chosen.value = zoomed(view.value, stage.value, factor, x, y);
}

function pan(x: number, y = 0): void {
  chosen.value = panned(view.value, stage.value, x, y);
}

const moveTo = (along: number): void => void (chosen.value = { ...view.value, along });

function onWheel({ ctrlKey, deltaX, deltaY, offsetX, offsetY }: WheelEvent): void {
  if (ctrlKey) zoom(ZOOM_STEP ** (-deltaY / 100), offsetX, offsetY);
  else pan(deltaX + deltaY);
}

const KEYS: Record<string, (() => void) | undefined> = {
  ArrowLeft: () => pan(-KEY_STEP),
  ArrowRight: () => pan(KEY_STEP),
  ArrowUp: () => pan(0, -KEY_STEP),
  ArrowDown: () => pan(0, KEY_STEP),
  PageUp: () => pan(-stage.value.box.width),
  PageDown: () => pan(stage.value.box.width),
  Home: () => moveTo(0),
  End: () => moveTo(layout.plan.length),
  '+': () => zoom(ZOOM_STEP),
  '=': () => zoom(ZOOM_STEP),
  '-': () => zoom(1 / ZOOM_STEP),
  0: () => zoom(0),
};

function onKeydown(event: KeyboardEvent): void {
  const act = event.ctrlKey || event.metaKey ? undefined : KEYS[event.key];
  if (act) event.preventDefault();
  act?.();
}

const capture = (event: PointerEvent): void => (event.target as Element).setPointerCapture(event.pointerId);

const lineUnderPointer = shallowRef<number>();

function onPointerMove({ buttons, movementX, movementY, offsetX, offsetY }: PointerEvent): void {
  if (buttons) return pan(-movementX, -movementY);
  const { along, across, scale } = view.value;
  lineUnderPointer.value = groupAt(layout.patterns, along + offsetX / scale, across + offsetY / scale)?.lineIndex;
}

function onOverviewPointer({ buttons, offsetX }: PointerEvent): void {
  if (buttons) moveTo((offsetX / overviewSize.value.width - inSight.value.share / 2) * layout.plan.length);
}

const caption = computed(() => {
  const { job } = layout;
  const line = lineUnderPointer.value ?? layout.pointedLine ?? -1;
  const piece = job.pieces[line];
  if (piece) return `${layout.nameOf(line)} · ${plan.format.sizePair(piece.width, piece.length)}`;
  return [
    t('plan.rollWide', { width: plan.format.sizeWithUnit(mainRoll(job).width) }),
    mainRoll(job).material,
    layout.totals.rolls > 1 && t('plan.drawnAsOne'),
  ]
    .filter(Boolean)
    .join(' · ');
});

defineExpose({ reveal: (pattern: number) => moveTo(layout.patterns[pattern].start) });
</script>

<template>
  <section class="card pane roll">
    <div class="card-head">
      <h2>{{ t('roll.title') }}</h2>
      <span class="grow soft small clip">{{ caption }}</span>
      <AppButton v-if="layout.share" kind="quiet" class="link" @click="dialogs.open(RollsDialog)">{{
        t('rolls.cutFrom', { count: layout.totals.rolls })
      }}</AppButton>
      <AppButton kind="quiet" :icon="ZoomOut" :label="t('plan.zoomOut')" @click="zoom(1 / ZOOM_STEP)" />
      <AppButton kind="quiet" :icon="ZoomIn" :label="t('plan.zoomIn')" @click="zoom(ZOOM_STEP)" />
      <AppButton
        kind="quiet"
        :icon="Maximize"
        :label="t('plan.zoomToFit')"
        @click="view.scale > range.least ? zoom(0) : (chosen = undefined)"
      />
    </div>
    <div class="stage">
      <canvas
        ref="roll"
        tabindex="0"
        role="img"
        :aria-label="t('plan.drawing')"
        @wheel.prevent="onWheel"
        @keydown="onKeydown"
        @pointerdown="capture"
        @pointermove="onPointerMove"
        @pointerleave="lineUnderPointer = undefined"
      />
    </div>
    <div class="overview" :class="{ whole: inSight.share > 0.999 }" aria-hidden="true">
      <canvas
        ref="overview"
        @pointerdown="(capture($event), onOverviewPointer($event))"
        @pointermove="onOverviewPointer"
      />
      <span :style="{ '--from': inSight.from, '--share': inSight.share }" />
    </div>
  </section>
</template>

<style scoped>
.roll {
  flex: 2.45 1 0;
  min-height: 170px;
}

.stage,
.overview {
  position: relative;
  margin: 0 14px;
}

.stage {
  flex: 1;
  cursor: grab;
}

canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  touch-action: none;
}

.overview {
  flex: none;
  height: 12px;
  margin-block: 2px 10px;
  background: var(--surface-hover);
  cursor: pointer;
}

.whole {
  visibility: hidden;
}

.overview span {
  position: absolute;
  top: -3px;
  bottom: -3px;
  left: min(var(--from) * 100%, 100% - 8px);
  width: max(8px, var(--share) * 100%);
  border: 2px solid var(--text);
  border-radius: 4px;
  pointer-events: none;
}
</style>
