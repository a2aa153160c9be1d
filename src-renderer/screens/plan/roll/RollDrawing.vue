<script setup lang="ts">
import { Maximize, ZoomIn, ZoomOut } from '@lucide/vue';
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import { fromExact } from '../../../../src-shared/model/exact.ts';
import { describeEnds } from '../../../../src-shared/text/rolls.ts';
import RollsDialog from '../../../dialogs/planning/RollsDialog.vue';
import { t } from '../../../language/translate.ts';
import { useCanvas } from '../../../parts/canvas.ts';
import { useLayout } from '../../../stores/layout.ts';
import { usePlan } from '../../../stores/plan.ts';
import AppButton from '../../../ui/AppButton.vue';
import { useDialogs } from '../../../ui/dialogs.ts';
import { groupAt, paintMargins, paintOverview, paintRolls, RULER_HEIGHT, TITLE_HEIGHT } from './paint.ts';
import { sceneOf, titlesOf } from './scene.ts';
import { rowOf, startOf, stripAt } from './strips.ts';
import { firstViewport, onRoll, panned, scaleRange, zoomed, type Stage, type Viewport } from './viewport.ts';

const ZOOM_STEP = 1.6;
const KEY_STEP = 80;

const plan = usePlan();
const layout = useLayout();
const dialogs = useDialogs();
const canvas = useTemplateRef('roll');
const row = computed(() => rowOf(layout.solution, layout.patterns));
const scene = computed(() => sceneOf(layout.solution, row.value));
const top = computed(() => (layout.totals.rolls > 1 ? TITLE_HEIGHT : 0));

const size = useCanvas(canvas, (pen): void => {
  pen.translate(0, top.value);
  paintRolls(pen, scene.value, view.value, stage.value.box);
  paintMargins(pen, scene.value, view.value, stage.value.box);
});
const overviewSize = useCanvas(useTemplateRef('overview'), (pen): void =>
  paintOverview(pen, scene.value, overviewSize.value),
);
const stage = computed<Stage>(() => ({
  roll: row.value,
  isSeveral: row.value.strips.length > 1,
  box: { width: size.value.width, height: Math.max(1, size.value.height - RULER_HEIGHT - top.value) },
}));

/** Where the operator has moved to. Until then the view follows the plan and the window's size. */
const chosen = shallowRef<Viewport>();
const view = computed(() => (chosen.value ? onRoll(chosen.value, stage.value) : firstViewport(stage.value)));
const range = computed(() => scaleRange(stage.value));
watch(
  () => row.value.width,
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
  if (ctrlKey) zoom(ZOOM_STEP ** (-deltaY / 100), offsetX, offsetY - top.value);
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
  End: () => moveTo(row.value.length),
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

/** The place on the row that the pointer is over. */
const pointer = shallowRef<{ along: number; across: number }>();

function onPointerMove({ buttons, movementX, movementY, offsetX, offsetY }: PointerEvent): void {
  if (buttons) return pan(-movementX, -movementY);
  const { along, across, scale } = view.value;
  pointer.value = { along: along + offsetX / scale, across: across + (offsetY - top.value) / scale };
}

function onOverviewPointer({ buttons, offsetX }: PointerEvent): void {
  if (buttons) moveTo((offsetX / overviewSize.value.width - inSight.value.share / 2) * row.value.length);
}

/** What is pointed at: a piece, or else one of several rolls. */
const pointedAt = computed(() => {
  const at = pointer.value;
  const group = at
    ? groupAt(row.value, at.along, at.across)
    : layout.patterns.flatMap(({ groups }) => groups).find(({ lineIndex }) => lineIndex === layout.pointedLine);
  if (group) return `${layout.nameOf(group.lineIndex)} · ${plan.format.sizePair(group.across, group.along)}`;
  const strip = at && top.value > 0 && stripAt(row.value, at.along);
  return strip ? titlesOf(layout.solution, strip.load, strip.runs[0].pattern)[0] : undefined;
});

const caption = computed(() => {
  const [{ roll, list }] = layout.patterns;
  const { ends, length } = layout.totals;
  const { sizeWithUnit } = plan.format;
  const ofRoll = [
    t('plan.rollWide', { width: sizeWithUnit(roll.width) }),
    list.material,
    roll.length !== undefined && roll.id,
    list.designRepeat && t('plan.repeatsMarked', { size: sizeWithUnit(fromExact(list.designRepeat)) }),
  ];
  const ofRolls = [layout.totals.matching && t('plan.repeatLines')];
  return [...(layout.hasSources ? ofRolls : ofRoll), ends && describeEnds(ends, length, layout.words)]
    .filter(Boolean)
    .join(' · ');
});

defineExpose({
  reveal: (pattern: number) => moveTo(startOf(row.value, pattern)),
  focus: () => canvas.value?.focus(),
});
</script>

<template>
  <section class="card pane roll" :class="{ titled: top }">
    <div class="card-head">
      <h2>{{ t(top ? 'rolls.title' : 'roll.title') }}</h2>
      <span class="grow soft small clip" :title="caption">{{ pointedAt ?? caption }}</span>
      <AppButton v-if="layout.totals.ends" kind="quiet" class="link" @click="dialogs.open(RollsDialog)">{{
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
        @pointerleave="pointer = undefined"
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

.titled {
  min-height: 188px;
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
