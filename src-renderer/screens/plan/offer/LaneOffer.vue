<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import { layoutPatterns } from '../../../../src-shared/layout/pattern.ts';
import { detailsOf } from '../../../../src-shared/model/same-job.ts';
import type { Solution } from '../../../../src-shared/model/solution.ts';
import { describeSaving, usageOf } from '../../../../src-shared/text/saving.ts';
import { t } from '../../../language/translate.ts';
import { ask } from '../../../stores/back-end.ts';
import { useLayout } from '../../../stores/layout.ts';
import { useOrder } from '../../../stores/order.ts';
import { usePlan } from '../../../stores/plan.ts';
import AppButton from '../../../ui/AppButton.vue';
import { sceneOf } from '../roll/scene.ts';
import { rowOf } from '../roll/strips.ts';
import { useLaneOffer } from './lane-offers.ts';
import PlanPicture from './PlanPicture.vue';

const emit = defineEmits<{ answered: [] }>();
const order = useOrder();
const plan = usePlan();
const layout = useLayout();
const { offer, decline } = useLaneOffer();

const saving = computed(() => offer.value && describeSaving(usageOf(layout.solution), offer.value, layout.words));
const rows = computed(() =>
  [layout.solution, offer.value!].map((solution) => ({
    solution,
    row: rowOf(solution, layoutPatterns(solution.job, solution.plan)),
  })),
);
const frame = computed(() => ({
  length: Math.max(...rows.value.map(({ row }) => row.length)),
  width: Math.max(...rows.value.map(({ row }) => row.width)),
}));

function amountOf(solution: Solution): string {
  const { length, area } = usageOf(solution);
  return solution.plan.objective ? plan.format.area(area) : plan.format.rollLength(length);
}

async function take({ job, plan: stacked }: Solution): Promise<void> {
  const before = order.draft;
  order.set('machine.stacking', job.machine.stacking);
  emit('answered');
  if (!(await plan.keep({ job: { ...job, ...detailsOf(order.job ?? job) }, plan: stacked })))
    order.change({ machine: before.machine });
}

/** The saved machine that the order names is told too, so that picking it again does not bring the offer back. */
async function ruleOut(): Promise<void> {
  order.set('machine.stacking', 'none');
  emit('answered');
  const saved = (await ask('machines.list'))?.find(({ name }) => name === order.draft.machine.name);
  if (!saved || saved.machine.stacking) return;
  const { id, revision, ...preset } = saved;
  await ask('machines.save', {
    preset: { ...preset, machine: { ...preset.machine, stacking: 'none' } },
    over: { id, revision },
  });
}
</script>

<template>
  <!-- Always there, so that a screen reader hears of the offer when it comes. -->
  <p class="unseen" aria-live="polite">{{ saving && t('lanes.saves', { saving }) }}</p>
  <section v-if="offer && saving" class="card offer" :aria-label="t('lanes.title')">
    <div class="stack words">
      <div>
        <h2>{{ t('lanes.saves', { saving }) }}</h2>
        <p class="small">{{ t(offer.job.machine.stacking === 'same' ? 'lanes.same' : 'lanes.mixed') }}</p>
      </div>
      <div class="row answers">
        <AppButton kind="primary" @click="take(offer)">{{ t('lanes.use') }}</AppButton>
        <AppButton kind="quiet" class="link" @click="ruleOut">{{ t('lanes.cannot') }}</AppButton>
      </div>
    </div>
    <figure v-for="({ solution, row }, index) in rows" :key="index">
      <figcaption class="small clip">
        {{ t(index ? 'lanes.stacked' : 'lanes.now') }}: <b>{{ amountOf(solution) }}</b> ·
        {{ t('lanes.cuts', { count: solution.totals.cuts.total }) }}
      </figcaption>
      <PlanPicture
        class="picture"
        :scene="sceneOf(solution, row)"
        :frame="frame"
        :label="t(index ? 'lanes.stacked' : 'lanes.now')"
      />
    </figure>
    <AppButton class="close" kind="quiet" :icon="X" :label="t('lanes.notNow')" @click="(decline(), emit('answered'))" />
  </section>
</template>

<style scoped>
.offer {
  position: relative;
  display: flex;
  flex: none;
  flex-wrap: wrap;
  gap: 8px 20px;
  padding: 10px 44px 10px 18px;
  border-color: var(--accent);
}

.words {
  flex: 1.5 1 340px;
  justify-content: space-between;
  gap: 6px;
}

h2 {
  color: var(--accent-text);
  font-size: 15px;
}

.answers {
  flex-wrap: wrap;
}

figure {
  flex: 1 1 200px;
  min-width: 0;
}

.picture {
  display: block;
  width: 100%;
  height: 70px;
  margin-top: 3px;
}

.close {
  position: absolute;
  top: 6px;
  right: 6px;
}
</style>
