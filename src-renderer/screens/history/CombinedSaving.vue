<script setup lang="ts">
import { computed } from 'vue';
import type { Combined } from '../../../src-shared/api/index.ts';
import type { Usage } from '../../../src-shared/model/solution.ts';
import { describeSaving, usageOf } from '../../../src-shared/text/saving.ts';
import { verdict } from '../../../src-shared/text/verdict.ts';
import { t } from '../../language/translate.ts';
import { useSettings } from '../../stores/settings.ts';
import AppBanner from '../../ui/AppBanner.vue';

const { combined } = defineProps<{ combined: Combined }>();
const format = useSettings().formatterFor(combined.job);

const saving = computed(() => {
  const amount = describeSaving(combined.apart, combined, { t, format });
  return amount ? t('combine.saves', { saving: amount }) : t('combine.savesNothing');
});

/** Lengths of rolls of different widths cannot be added up. */
const amountOf = ({ length, area }: Usage): string =>
  combined.plan.objective ? format.area(area) : format.rollLength(length);
</script>

<template>
  <AppBanner tone="info"
    ><b>{{ saving }}</b></AppBanner
  >
  <table class="table">
    <tbody>
      <tr v-for="each in combined.apart.orders" :key="each.order" class="soft">
        <th scope="row">{{ each.order }}</th>
        <td class="number">{{ amountOf(each) }}</td>
      </tr>
    </tbody>
    <tfoot>
      <tr>
        <th scope="row">
          {{ t('combine.apart') }}
          <p v-if="!combined.apart.isProved" class="soft small">
            {{ t('combine.bestFound') }}
          </p>
        </th>
        <td class="number">{{ amountOf(combined.apart) }}</td>
      </tr>
      <tr>
        <th scope="row">
          {{ t('combine.together') }}
          <p class="soft small">{{ verdict(combined, { t, format }) }}</p>
        </th>
        <td class="number">{{ amountOf(usageOf(combined)) }}</td>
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
