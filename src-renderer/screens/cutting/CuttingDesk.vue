<script setup lang="ts">
import { ChevronLeft, ChevronRight, Flag, RotateCcw, TriangleAlert } from '@lucide/vue';
import { computed, onMounted, onUnmounted, ref } from 'vue';
import { clamp } from '../../../src-shared/layout/clamp.ts';
import { planNumber } from '../../../src-shared/layout/plan-number.ts';
import { t } from '../../language/translate.ts';
import PlanBanners from '../../parts/PlanBanners.vue';
import { useLayout } from '../../stores/layout.ts';
import { usePlan } from '../../stores/plan.ts';
import { useProgress } from '../../stores/progress.ts';
import AppBanner from '../../ui/AppBanner.vue';
import AppButton from '../../ui/AppButton.vue';
import { confirm } from '../../ui/confirm.ts';
import { useDialogs } from '../../ui/dialogs.ts';
import ViewFrame from '../../ui/ViewFrame.vue';
import { finishJob, reportMishap } from './job-actions.ts';
import LevelCounter from './LevelCounter.vue';
import { loadsOf, type Load } from '../../../src-shared/layout/loads.ts';
import { nextRun } from './next-run.ts';
import PatternSteps from './PatternSteps.vue';

const plan = usePlan();
const progress = useProgress();
const layout = useLayout();
const dialogs = useDialogs();

const subtitle = computed(() =>
  [t('cutting.plan', { number: planNumber(layout.job, layout.plan) }), layout.job.name].filter(Boolean).join(' · '),
);
const loads = computed(() => (plan.shown ? loadsOf(plan.shown) : []));
const run = computed(() => nextRun(loads.value, plan.levelsCut));
const current = ref(run.value?.pattern ?? 0);
const pattern = computed(() => layout.patterns[current.value] ?? layout.patterns[0]);
const levelsCut = computed(() => plan.levelsCut.reduce((total, count) => total + count, 0));
/** The knives or the roll change next, so the counter waits for the operator to go on. */
const isRunFinished = ref(false);
/** The levels that "All cut" or a typed count has just added or taken away. */
const lastLeap = ref(0);
const typing = ref<string>();

function goTo(index: number): void {
  current.value = clamp(index, 0, layout.patterns.length - 1);
  isRunFinished.value = false;
  lastLeap.value = 0;
  typing.value = undefined;
}

async function changeCount(change: number, isLeap: boolean): Promise<void> {
  const [before, index] = [run.value, current.value];
  const counted = plan.levelsCut[index];
  if (!progress.isOpen || (change > 0 && !(await progress.mayCut()))) return;
  await plan.tick(index, change);
  if (index !== current.value) return;
  const hasMoved = before?.pattern !== run.value?.pattern || before?.rollNumber !== run.value?.rollNumber;
  isRunFinished.value = change > 0 && before?.pattern === index && hasMoved;
  lastLeap.value = isLeap ? plan.levelsCut[index] - counted : 0;
}

/** Counting stops at the end of the roll. */
function tick(change: number, isLeap = false): Promise<void> {
  const isOnRun = run.value?.pattern === current.value;
  return changeCount(isOnRun ? Math.min(change, run.value!.levelsLeft) : change, isLeap);
}

async function startOver(): Promise<void> {
  if (!(await confirm(t('cutting.startOver'), t('cutting.startOverText'), t('cutting.clear')))) return;
  await plan.clearTicks();
  goTo(run.value?.pattern ?? 0);
}

/** `Velvet · 1400 mm wide` */
const material = computed(() => {
  const { list, roll } = pattern.value;
  const { sizeWithUnit } = plan.format;
  return [
    list.material,
    roll.id !== undefined && roll.length && t(roll.offcut ? 'cutting.offcut' : 'cutting.stockRoll', { id: roll.id }),
    t('cutting.wide', { width: sizeWithUnit(roll.width) }),
  ]
    .filter(Boolean)
    .join(' · ');
});

/** Nothing, for the one endless roll of a simple order. */
function whatToLoad({ source: { roll, rolls }, part }: Load): string | false {
  if (!rolls) return (loads.value.length > 1 || roll.id !== undefined) && t('cutting.fetch', { roll: material.value });
  const [kind, length] =
    part === undefined ? [t('rolls.new'), roll.fullLength] : [t('rolls.part'), roll.partLengths![part]];
  return t('cutting.loadRoll', { roll: length === undefined ? kind : `${kind} (${plan.format.rollLength(length)})` });
}

const rollNotes = computed(() => {
  const next = run.value;
  if (!next || next.pattern !== current.value || isRunFinished.value) return [];
  const {
    roll: { leadTrim },
    rolls,
  } = next.roll.source;
  const number = next.rollNumber;
  return [
    next.startsRoll && whatToLoad(next.roll),
    next.startsRoll && leadTrim > 0 && t('cutting.cutLeadTrim', { length: plan.format.sizeWithUnit(leadTrim) }),
    rolls && t('cutting.fromThisRoll', { number, count: next.levelsLeft }),
  ].filter(Boolean);
});

const nextLabel = computed(() => {
  const isDone = isRunFinished.value || plan.levelsCut[pattern.value.index] === pattern.value.repeat;
  if (!isDone || !run.value) return undefined;
  const changesRoll = run.value.startsRoll && run.value.rollNumber > 1;
  return changesRoll ? t('cutting.changeRoll') : t('cutting.onToPattern', { number: run.value.pattern + 1 });
});

/** Until the operator has gone on to the next roll, the last one is on the machine. */
function onMishap(): Promise<void> {
  const next = run.value;
  const isBetweenRolls = next?.startsRoll && isRunFinished.value;
  const rollNumber = next ? next.rollNumber - Number(isBetweenRolls) : layout.totals.rolls;
  return reportMishap(
    rollNumber,
    pattern.value.groups.map(({ line }) => line.id),
  );
}

const countOrGoOn = (): unknown => (nextLabel.value ? goTo(run.value!.pattern) : tick(1));

const KEYS: Record<string, (() => unknown) | undefined> = {
  ' ': countOrGoOn,
  Backspace: () => tick(-1),
  ArrowLeft: () => goTo(current.value - 1),
  ArrowRight: () => goTo(current.value + 1),
};

/** The keys work wherever the focus is, but a button that has it keeps its Space, and a held key counts once. */
function onKeydown(event: KeyboardEvent): void {
  const isTyping = event.target instanceof Element && event.target.closest('form');
  if (event.ctrlKey || event.metaKey || event.altKey || dialogs.stack.length > 0 || isTyping) return;
  if (/^\d$/.test(event.key)) {
    event.preventDefault();
    typing.value = (typing.value ?? '') + event.key;
  }
  if (!KEYS[event.key] || (event.key === ' ' && event.target instanceof HTMLButtonElement)) return;
  event.preventDefault();
  if (!event.repeat) KEYS[event.key]?.();
}
onMounted(() => window.addEventListener('keydown', onKeydown));
onUnmounted(() => window.removeEventListener('keydown', onKeydown));
</script>

<template>
  <ViewFrame :title="t('shell.cutting')" :subtitle="subtitle">
    <template #actions>
      <span class="soft number">
        {{ t('cutting.progress', { cut: plan.format.count(levelsCut), count: layout.totals.levels }) }}
      </span>
      <progress :aria-label="t('cutting.levelsCut')" :value="levelsCut" :max="layout.totals.levels" />
      <template v-if="progress.isOpen">
        <AppButton
          kind="quiet"
          :icon="RotateCcw"
          :label="t('cutting.startOver')"
          :disabled="levelsCut === 0"
          @click="startOver"
        />
        <AppButton :icon="TriangleAlert" @click="onMishap">{{ t('mishap.open') }}</AppButton>
        <AppButton :kind="run ? 'plain' : 'primary'" :icon="Flag" @click="finishJob">{{ t('finish.open') }}</AppButton>
      </template>
    </template>
    <PlanBanners />
    <div class="beside desk">
      <section class="card pane">
        <div class="row heading" @mousedown.prevent>
          <h2 aria-live="polite">
            {{ t('cutting.patternOf', { number: pattern.index + 1, total: layout.patterns.length }) }}
          </h2>
          <p class="grow material">{{ material }}</p>
          <AppButton :icon="ChevronLeft" :label="t('cutting.previous')" @click="goTo(current - 1)" />
          <AppButton :icon="ChevronRight" :label="t('cutting.next')" @click="goTo(current + 1)" />
        </div>
        <p v-if="layout.job.notes" class="notes scroll" tabindex="0" role="note">{{ layout.job.notes }}</p>
        <PatternSteps :pattern="pattern" />
      </section>
      <LevelCounter
        v-model:typing="typing"
        :inert="!progress.isOpen"
        :can-undo="lastLeap !== 0"
        :cut="plan.levelsCut[pattern.index]"
        :repeat="pattern.repeat"
        :next-label="nextLabel"
        @tick="tick"
        @all="tick(pattern.repeat, true)"
        @count="(count) => changeCount(count - plan.levelsCut[current], true)"
        @undo="changeCount(-lastLeap, false)"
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

.desk > [inert] {
  opacity: 0.5;
}

.heading {
  flex-wrap: wrap;
  padding: 14px 20px 4px;
}

.material {
  padding-left: 10px;
  font-size: 18px;
  overflow-wrap: anywhere;
}

.notes {
  flex: none;
  max-height: 4.5em;
  margin: 4px 20px;
  padding-left: 10px;
  border-left: 3px solid var(--accent);
  font-size: 16px;
  overflow-wrap: anywhere;
  white-space: pre-line;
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
