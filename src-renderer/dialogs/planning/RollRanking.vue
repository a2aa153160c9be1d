<script setup lang="ts">
import { computed } from 'vue';
import type { RankedRoll, RollComparison } from '../../../src-shared/model/solution.ts';
import { currencyOf } from '../../../src-shared/model/materials.ts';
import { verdict } from '../../../src-shared/text/verdict.ts';
import { problemsText } from '../../language/problems.ts';
import { t } from '../../language/translate.ts';
import { useSettings } from '../../stores/settings.ts';
import AppButton from '../../ui/AppButton.vue';

const { comparison } = defineProps<{ comparison: RollComparison; names: string[] }>();
const emit = defineEmits<{ use: [roll: RankedRoll] }>();
const settings = useSettings();

const rows = computed(() =>
  comparison.ranked.map((roll) => ({
    roll,
    format: settings.formatterFor(roll.job),
    totals: roll.totals,
  })),
);
</script>

<template>
  <div class="scroll framed" tabindex="0" role="group" :aria-label="t('rollChoice.title')">
    <table class="table">
      <thead>
        <tr>
          <th class="first">{{ t('roll.title') }}</th>
          <th class="number">{{ t('grid.width') }}</th>
          <th class="number">{{ t('plan.length') }}</th>
          <th class="number">{{ t('rollChoice.area') }}</th>
          <th class="number">{{ t('plan.waste') }}</th>
          <th class="number">{{ t('plan.cost') }}</th>
          <td />
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ roll, format, totals }, rank) in rows" :key="roll.index">
          <th>
            {{ names[roll.index] }}
            <span v-if="rank === 0" class="badge good">{{ t(`rollChoice.${comparison.rankedBy}Best`) }}</span>
            <p class="soft small verdict">{{ verdict(roll, { t, format }) }}</p>
          </th>
          <td class="number">{{ format.sizeWithUnit(roll.job.roll!.width) }}</td>
          <td class="number">{{ format.rollLength(totals.length) }}</td>
          <td class="number">{{ format.area(roll.area) }}</td>
          <td class="number">{{ format.percent((totals.ends ?? totals).wastePercent) }}</td>
          <td class="number">
            {{ roll.cost === undefined ? '–' : format.money(roll.cost, currencyOf(roll.job)) }}
          </td>
          <td class="number">
            <AppButton :kind="rank === 0 ? 'primary' : 'plain'" @click="emit('use', roll)">{{
              t('rollChoice.use')
            }}</AppButton>
          </td>
        </tr>
        <tr v-for="{ index, problems } in comparison.unfit" :key="index">
          <th>{{ names[index] }}</th>
          <td colspan="6" class="soft small">{{ problemsText(problems, 1) }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.first {
  width: 32%;
}

.verdict {
  font-weight: 400;
}
</style>
