<script setup lang="ts">
import { ChevronLeft, ChevronRight, RotateCcw } from '@lucide/vue';
import { computed, onMounted, onUnmounted, ref } from 'vue';
import { clamp } from '../../../src-shared/layout/clamp.ts';
import { t } from '../../language/translate.ts';
import PlanBanners from '../../parts/PlanBanners.vue';
import { kindOfRoll } from '../../parts/roll-words.ts';
import { useLayout } from '../../stores/layout.ts';
import { usePlan } from '../../stores/plan.ts';
import AppBanner from '../../ui/AppBanner.vue';
import AppButton from '../../ui/AppButton.vue';
import { confirm } from '../../ui/confirm.ts';
import { useDialogs } from '../../ui/dialogs.ts';
import ViewFrame from '../../ui/ViewFrame.vue';
import LevelCounter from './LevelCounter.vue';
import { endlessRoll, nextRun } from './next-run.ts';
import PatternSteps from './PatternSteps.vue';

const plan = usePlan();
const layout = useLayout();
const dialogs = useDialogs();

const run = computed(() => plan.shown && nextRun(layout.share?.rolls ?? [endlessRoll(layout.plan)], plan.levelsCut));
const current = ref(run.value?.pattern ?? 0);
const pattern = computed(() => layout.patterns[current.value] ?? layout.patterns[0]);
const levelsCut = computed(() => plan.levelsCut.reduce((total, count) => total + count, 0));
/** The knives or the roll change next, so the counter waits for the operator to go on. */
const isRunFinished = ref(false);

function goTo(index: number): void {
  current.value = clamp(index, 0, layout.patterns.length - 1);
  isRunFinished.value = false;
}

async function tick(change: number): Promise<void> {
  const before = run.value;
  const isOnRun = before?.pattern === current.value;
  await plan.tick(current.value, isOnRun ? Math.min(change, before.levelsLeft) : change);
  const hasMoved = before?.pattern !== run.value?.pattern || before?.rollNumber !== run.value?.rollNumber;
  isRunFinished.value = change > 0 && isOnRun && hasMoved;
}

async function startOver(): Promise<void> {
  if (!(await confirm(t('cutting.startOver'), t('cutting.startOverText'), t('cutting.clear')))) return;
  await plan.clearTicks();
  goTo(run.value?.pattern ?? 0);
}

const rollNotes = computed(() => {
  const next = run.value;
  if (!next || next.pattern !== current.value || isRunFinished.value) return [];
  const { leadTrim } = layout.roll;
  const number = next.rollNumber;
  return [
    layout.share && next.startsRoll && t('cutting.loadRoll', { number, roll: kindOfRoll(next.roll) }),
    next.startsRoll && leadTrim > 0 && t('cutting.cutLeadTrim', { length: plan.format.sizeWithUnit(leadTrim) }),
    layout.share && t('cutting.fromThisRoll', { number, count: next.levelsLeft }),
  ].filter(Boolean);
});

const nextLabel = computed(() => {
  const isDone = isRunFinished.value || plan.levelsCut[pattern.value.index] === pattern.value.repeat;
  if (!isDone || !run.value) return undefined;
  const changesRoll = run.value.startsRoll && run.value.rollNumber > 1;
  return changesRoll ? t('cutting.changeRoll') : t('cutting.onToPattern', { number: run.value.pattern + 1 });
});

const countOrGoOn = (): unknown => (nextLabel.value ? goTo(run.value!.pattern) : tick(1));

const KEYS: Record<string, (() => unknown) | undefined> = {
  ' ': countOrGoOn,
  Backspace: () => tick(-1),
  ArrowLeft: () => goTo(current.value - 1),
  ArrowRight: () => goTo(current.value + 1),
};

/** The keys work wherever the focus is, but a button that has it keeps its Space, and a held key counts once. */
function onKeydown(event: KeyboardEvent): void {
  const isTaken = event.ctrlKey || event.metaKey || event.altKey || dialogs.stack.length > 0;
  if (isTaken || !KEYS[event.key] || (event.key === ' ' && event.target instanceof HTMLButtonElement)) return;
  event.preventDefault();
  if (!event.repeat) KEYS[event.key]?.();
}
onMounted(() => window.addEventListener('keydown', onKeydown));
onUnmounted(() => window.removeEventListener('keydown', onKeydown));
</script>

<template>
  <ViewFrame :title="t('shell.cutting')" :subtitle="layout.job.name">
    <template #actions>
      <span class="soft number">
        {{ t('cutting.progress', { cut: plan.format.count(levelsCut), count: layout.totals.levels }) }}
      </span>
      <progress :aria-label="t('cutting.levelsCut')" :value="levelsCut" :max="layout.totals.levels" />
      <AppButton kind="quiet" :icon="RotateCcw" :disabled="levelsCut === 0" @click="startOver">
        {{ t('cutting.startOver') }}
      </AppButton>
    </template>
    <PlanBanners />
    <div class="beside desk">
      <section class="card pane">
        <div class="row heading" @mousedown.prevent>
          <h2 class="grow" aria-live="polite">
            {{ t('cutting.patternOf', { number: pattern.index + 1, total: layout.patterns.length }) }}
          </h2>
          <AppButton :icon="ChevronLeft" :label="t('cutting.previous')" @click="goTo(current - 1)" />
          <AppButton :icon="ChevronRight" :label="t('cutting.next')" @click="goTo(current + 1)" />
        </div>
        <PatternSteps :pattern="pattern" />
      </section>
      <LevelCounter
        :cut="plan.levelsCut[pattern.index]"
        :repeat="pattern.repeat"
        :next-label="nextLabel"
        @tick="tick"
        @advance="countOrGoOn"
      >
        <AppBanner v-if="!run" tone="info" class="note">{{ t('cutting.allCut') }}</AppBanner>
        <AppBanner v-else-if="rollNotes.length" tone="info" class="note"
          ><p v-for="(note, index) in rollNotes" :key="index">{{ note }}</p></AppBanner
        >
      </LevelCounter>
    </div>
  </ViewFrame>
</template>

<style scoped>
.desk {
  --side: clamp(300px, 26%, 420px);
  --least: 440px;
}

.heading {
  padding: 14px 20px 4px;
}

h2 {
  font-size: 26px;
  letter-spacing: -0.02em;
}

.note p + p {
  margin-top: 6px;
}

.note {
  padding: 10px 14px;
  font-size: 16px;
}
</style>
