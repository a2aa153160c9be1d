<script setup lang="ts">
import { BadgeCheck, LoaderCircle, Search, Square } from '@lucide/vue';
import { computed, shallowRef, watch } from 'vue';
import { toExact } from '../../../src-shared/model/exact.ts';
import { rollCost } from '../../../src-shared/model/measure.ts';
import { verdict } from '../../../src-shared/text/verdict.ts';
import { t } from '../../language/translate.ts';
import { backEnd } from '../../stores/back-end.ts';
import { useLayout } from '../../stores/layout.ts';
import { usePlan } from '../../stores/plan.ts';
import { useSearch } from '../../stores/search.ts';
import { useSettings } from '../../stores/settings.ts';
import AppButton from '../../ui/AppButton.vue';

const plan = usePlan();
const layout = useLayout();
const search = useSearch();
const settings = useSettings();

const isProved = computed(() => layout.plan.status === 'optimal');
const money = (amount: number): string => plan.format.money(amount, layout.roll.price?.currency);

const figures = computed(() => {
  const { totals, roll } = layout;
  const { format } = plan;
  const { price } = roll;
  return [
    { name: 'use', value: format.percent(totals.usePercent), note: format.area(totals.pieceArea) },
    { name: 'waste', value: format.percent(totals.wastePercent), note: format.area(totals.wasteArea) },
    {
      name: 'cost',
      value: totals.cost === undefined ? '–' : money(totals.cost),
      note: price ? `${format.price(price.amount, price.currency)}/${price.per.replace('2', '²')}` : t('plan.noPrice'),
    },
    { name: 'patterns', value: format.count(totals.patterns), note: t('common.levels', { count: totals.levels }) },
    { name: 'cuts', value: format.count(totals.cuts.total), note: t('common.pieces', { count: totals.pieces }) },
  ] as const;
});

const firstFitLength = shallowRef<number>();
watch(
  () => plan.shown?.planId,
  async (planId) => {
    firstFitLength.value = undefined;
    const firstFit = planId ? await backEnd.call('plan.firstFit', { planId }) : undefined;
    if (firstFit?.ok && planId === plan.shown?.planId) firstFitLength.value = firstFit.value.length;
  },
  { immediate: true },
);

const saving = computed(() => {
  const saved = (firstFitLength.value ?? 0) - layout.plan.length;
  if (toExact(saved) <= 0) return undefined;
  const length = plan.format.rollLength(saved);
  const cost = rollCost(layout.job.unit, [{ roll: layout.roll, length: BigInt(toExact(saved)) }]);
  return cost ? t('plan.savesWithCost', { length, cost: money(cost) }) : t('plan.saves', { length });
});
</script>

<template>
  <section class="card summary" :aria-label="t('plan.totals')">
    <dl class="figures">
      <div class="length">
        <dt class="soft small">{{ t('plan.length') }}</dt>
        <dd class="value">{{ plan.format.rollLength(layout.totals.length) }}</dd>
      </div>
      <div v-for="{ name, value, note } in figures" :key="name">
        <dt class="soft small">{{ t(`plan.${name}`) }}</dt>
        <dd class="value">{{ value }}</dd>
        <dd class="soft small clip">{{ note }}</dd>
      </div>
    </dl>
    <div class="row verdict">
      <p role="status" :aria-busy="search.task.running" class="row" :class="{ proved: isProved }">
        <LoaderCircle v-if="search.task.running" class="spinning" aria-hidden="true" />
        <BadgeCheck v-else-if="isProved" aria-hidden="true" />
        <strong>{{ verdict(layout.solution, { t, format: plan.format }) }}</strong>
      </p>
      <p class="grow soft clip saving" :title="saving && t('plan.firstFitHint')">{{ saving }}</p>
      <template v-if="search.task.running">
        <span class="soft small number">{{
          t('plan.searchingFor', { seconds: Math.floor(search.task.seconds) })
        }}</span>
        <progress :aria-label="t('plan.searching')" :value="search.task.seconds" :max="settings.values.timeLimit" />
      </template>
      <!-- One button for both, so that it keeps the focus. -->
      <AppButton
        v-if="search.task.running || (!isProved && !plan.outOfDate)"
        class="go-on"
        :icon="search.task.running ? Square : Search"
        @click="search.task.running ? search.task.stop() : search.keepSearching()"
      >
        {{ t(search.task.running ? 'plan.stop' : 'plan.keepSearching') }}
      </AppButton>
    </div>
  </section>
</template>

<style scoped>
.summary {
  flex: none;
}

.figures {
  display: flex;
  flex-wrap: wrap;
  row-gap: 8px;
  padding: 10px 0 9px;
}

.figures > div {
  flex: 1 1 auto;
  padding: 0 18px;
}

.figures > div + div {
  border-left: 1px solid var(--line);
}

.value {
  font-size: 19px;
  font-variant-numeric: tabular-nums;
  font-weight: 620;
  letter-spacing: -0.015em;
  line-height: 1.25;
  white-space: nowrap;
}

.length .value {
  font-size: 33px;
  font-weight: 680;
  letter-spacing: -0.025em;
}

.verdict {
  flex-wrap: wrap;
  gap: 0 14px;
  min-height: 38px;
  padding: 0 5px 0 18px;
  border-top: 1px solid var(--line);
}

.verdict strong {
  font-weight: 600;
}

.saving:not(:empty) {
  padding-left: 14px;
  border-left: 1px solid var(--line-strong);
}

.proved {
  color: var(--accent-text);
}

.verdict .go-on {
  height: 28px;
}
</style>
