<script setup lang="ts">
import { BadgeCheck, LoaderCircle, Search, Square } from '@lucide/vue';
import { computed, shallowRef, watch } from 'vue';
import { toExact } from '../../../src-shared/model/exact.ts';
import { currencyOf } from '../../../src-shared/model/materials.ts';
import { rollCost } from '../../../src-shared/model/measure.ts';
import { verdict } from '../../../src-shared/text/verdict.ts';
import { t } from '../../language/translate.ts';
import { backEnd } from '../../stores/back-end.ts';
import { useLayout } from '../../stores/layout.ts';
import { usePlan } from '../../stores/plan.ts';
import { useSearch } from '../../stores/search.ts';
import { useSettings } from '../../stores/settings.ts';
import AppButton from '../../ui/AppButton.vue';
import PlanFigures from './PlanFigures.vue';
import ShoppingList from './ShoppingList.vue';

const emit = defineEmits<{ choose: [pattern: number] }>();
const plan = usePlan();
const layout = useLayout();
const search = useSearch();
const settings = useSettings();

const isProved = computed(() => layout.plan.status === 'optimal');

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
  // Lengths of rolls of different widths cannot be held against each other.
  if (toExact(saved) <= 0 || layout.plan.objective) return undefined;
  const length = plan.format.rollLength(saved);
  const [{ roll }] = layout.patterns;
  const cost = !layout.hasSources && rollCost(layout.job.unit, [{ roll, length: BigInt(toExact(saved)) }]);
  return cost
    ? t('plan.savesWithCost', { length, cost: plan.format.money(cost, currencyOf(layout.job)) })
    : t('plan.saves', { length });
});
</script>

<template>
  <section class="card summary" :aria-label="t('plan.totals')">
    <ShoppingList v-if="layout.hasSources" @choose="emit('choose', $event)" />
    <PlanFigures v-else />
    <div class="row verdict">
      <p role="status" :aria-busy="search.task.running" class="row" :class="{ proved: isProved }">
        <LoaderCircle v-if="search.task.running" class="spinning" aria-hidden="true" />
        <BadgeCheck v-else-if="isProved" aria-hidden="true" />
        <strong>{{ verdict(layout.solution, layout.words) }}</strong>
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
  min-width: 120px;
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
