<script setup lang="ts">
import { computed } from 'vue';
import type { Combined } from '../../../src-shared/api/index.ts';
import { fromExact, toExact } from '../../../src-shared/model/exact.ts';
import { rollCost } from '../../../src-shared/model/measure.ts';
import { currencyOf, mainRoll } from '../../../src-shared/model/materials.ts';
import { verdict } from '../../../src-shared/text/verdict.ts';
import { t } from '../../language/translate.ts';
import { useSettings } from '../../stores/settings.ts';
import AppBanner from '../../ui/AppBanner.vue';

const { combined } = defineProps<{ combined: Combined }>();
const format = useSettings().formatterFor(combined.job);

const saving = computed(() => {
  const { job, plan, apart } = combined;
  const saved = BigInt(toExact(apart.length)) - BigInt(toExact(plan.length));
  if (saved <= 0n) return t('combine.savesNothing');
  const cost =
    combined.materials.length === 1 && !plan.objective
      ? rollCost(job.unit, [{ roll: mainRoll(job), length: saved }])
      : undefined;
  const length = fromExact(saved);
  return t(cost === undefined ? 'combine.saves' : 'combine.savesMoney', {
    length: format.rollLength(length),
    percent: format.percent((100 * length) / apart.length),
    money: format.money(cost ?? 0, currencyOf(job)),
  });
});
</script>

<template>
  <AppBanner tone="info"
    ><b>{{ saving }}</b></AppBanner
  >
  <table class="table">
    <tbody>
      <tr v-for="{ order, length } in combined.apart.orders" :key="order" class="soft">
        <th scope="row">{{ order }}</th>
        <td class="number">{{ format.rollLength(length) }}</td>
      </tr>
    </tbody>
    <tfoot>
      <tr>
        <th scope="row">
          {{ t('combine.apart') }}
          <p v-if="combined.apart.lowerBound < combined.apart.length" class="soft small">
            {{ t('combine.bestFound') }}
          </p>
        </th>
        <td class="number">{{ format.rollLength(combined.apart.length) }}</td>
      </tr>
      <tr>
        <th scope="row">
          {{ t('combine.together') }}
          <p class="soft small">{{ verdict(combined, { t, format }) }}</p>
        </th>
        <td class="number">{{ format.rollLength(combined.plan.length) }}</td>
      </tr>
    </tfoot>
  </table>
</template>

<style scoped>
.table tbody th,
.table p {
  font-weight: 400;
  overflow-wrap: anywhere;
}

tfoot :is(th, td) {
  font-weight: 620;
}
</style>
