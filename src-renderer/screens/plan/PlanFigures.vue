<script setup lang="ts">
// The totals of a plan that is cut from one kind of roll.
import { computed } from 'vue';
import { t } from '../../language/translate.ts';
import { useLayout } from '../../stores/layout.ts';
import { usePlan } from '../../stores/plan.ts';

const plan = usePlan();
const layout = useLayout();

const figures = computed(() => {
  const { totals, patterns } = layout;
  const { format } = plan;
  const { price, offcut, grammage } = patterns[0].roll;
  const { toBuy, kilograms, cost, matching, ends } = totals;
  const { usePercent, wastePercent, wasteArea } = ends ?? totals;
  const money = (amount?: number): string | undefined =>
    amount === undefined ? undefined : format.money(amount, price?.currency);
  const priceText = price && `${format.price(price.amount, price.currency)}/${price.per.replace('2', '²')}`;
  const all = [
    price?.step &&
      !offcut && {
        name: 'toBuy' as const,
        value: format.rollLength(toBuy, 'up'),
        note: t('plan.inSteps', { step: format.step(price.step) }),
      },
    kilograms && { name: 'weight' as const, value: format.weight(kilograms), note: `${format.count(grammage!)} g/m²` },
    { name: 'use' as const, value: format.percent(usePercent), note: format.area(totals.pieceArea) },
    { name: 'waste' as const, value: format.percent(wastePercent), note: format.area(wasteArea) },
    {
      name: 'cost' as const,
      value: money(cost) ?? '–',
      note: offcut ? t('plan.paidFor') : (priceText ?? t('plan.noPrice')),
    },
    matching && { name: 'matching' as const, value: format.rollLength(matching.length), note: money(matching.cost) },
    {
      name: 'patterns' as const,
      value: format.count(totals.patterns),
      note: t('common.levels', { count: totals.levels }),
    },
    {
      name: 'cuts' as const,
      value: format.count(totals.cuts.total),
      note: t('common.pieces', { count: totals.pieces }),
    },
  ];
  return all.filter((figure) => typeof figure === 'object');
});
</script>

<template>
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
</template>

<style scoped>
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
</style>
