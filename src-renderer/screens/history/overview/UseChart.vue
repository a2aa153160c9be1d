<script setup lang="ts">
import { computed } from 'vue';
import type { Formatter } from '../../../../src-shared/text/format.ts';
import { t } from '../../../language/translate.ts';
import { monthName, wastePercent, type MonthTotal } from './monthly-totals.ts';

const { totals, format } = defineProps<{ totals: MonthTotal[]; format: Formatter }>();
const most = computed(() => Math.max(...totals.map((total) => total.usedSquareMetres)));

function describe(total: MonthTotal): string {
  return t('history.bar', {
    month: monthName(total.month, { month: 'long', year: 'numeric' }),
    used: format.area(total.usedSquareMetres),
    percent: format.percent(wastePercent(total)),
  });
}
</script>

<template>
  <figure :aria-label="t('history.chart')">
    <ol class="months">
      <li v-for="(total, place) in totals" :key="total.month">
        <div class="column" role="img" :aria-label="describe(total)" :title="describe(total)">
          <template v-if="total.jobs">
            <span class="figure">{{ format.roughArea(total.usedSquareMetres) }}</span>
            <div class="bar pieces" :style="{ '--share': total.usedSquareMetres / most }">
              <div class="waste" :style="{ height: `${wastePercent(total)}%` }" />
            </div>
          </template>
        </div>
        <p class="soft month" aria-hidden="true">
          {{ monthName(total.month, { month: 'short' }) }}
          <template v-if="place === 0 || total.month.endsWith('-01')">{{ total.month.slice(0, 4) }}</template>
        </p>
      </li>
    </ol>
    <figcaption class="row soft small">
      <span class="swatch pieces" />{{ t('history.pieces') }}<span class="swatch waste" />{{ t('history.waste') }}
    </figcaption>
  </figure>
</template>

<style scoped>
.months {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  font-size: 12px;
  text-align: center;
  white-space: nowrap;
}

.column {
  display: flex;
  flex-direction: column;
  align-items: center;
  justify-content: flex-end;
  gap: 3px;
  height: 172px;
  border-bottom: 1px solid var(--line-strong);
}

.bar {
  overflow: hidden;
  width: min(56%, 48px);
  height: max(2px, var(--share) * 148px);
  border-radius: 4px 4px 0 0;
}

.pieces {
  background: var(--accent);
}

.waste {
  background: repeating-linear-gradient(135deg, var(--text-soft) 0 1px, var(--surface-hover) 1px 4px);
}

.month {
  padding-top: 5px;
}

figcaption {
  justify-content: center;
  gap: 6px;
  margin-top: 6px;
}

.swatch.waste {
  margin-left: 10px;
}
</style>
