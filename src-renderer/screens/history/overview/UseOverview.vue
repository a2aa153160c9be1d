<script setup lang="ts">
import { ChartColumn } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import type { MonthlyUse } from '../../../../src-shared/api/index.ts';
import { locale, t } from '../../../language/translate.ts';
import { ask } from '../../../stores/back-end.ts';
import { useSettings } from '../../../stores/settings.ts';
import EmptyState from '../../../ui/EmptyState.vue';
import SelectField from '../../../ui/SelectField.vue';
import { addUp, monthName, monthTotals, wastePercent, withScrap, type Use } from './monthly-totals.ts';
import UseChart from './UseChart.vue';

const MONTHS = 12;
const ALL_MATERIALS = -1;

const settings = useSettings();
const format = computed(() => settings.formatterFor({ unit: 'm' }));
const all = shallowRef<MonthlyUse[]>();
void ask('history.overview', { months: MONTHS }).then((uses) => (all.value = uses?.map(withScrap)));

const materials = computed(() =>
  [...new Set(all.value?.map((use) => use.material))].sort(new Intl.Collator(locale.value).compare),
);
const chosen = ref(ALL_MATERIALS);
const uses = computed(() =>
  (all.value ?? []).filter((use) => chosen.value === ALL_MATERIALS || use.material === materials.value[chosen.value]),
);
const newestFirst = computed(() => uses.value.toSorted((a, b) => b.month.localeCompare(a.month)));
/** Over all materials, a job of several counts once. */
const summed = computed(() =>
  chosen.value === ALL_MATERIALS ? uses.value.map((use) => ({ ...use, jobs: use.newJobs })) : uses.value,
);
const nameOf = (material: string): string => material || t('history.noMaterial');

const FIGURES = {
  jobs: (use: Use) => format.value.count(use.jobs),
  rollLength: (use: Use) => format.value.rollLength(use.metres),
  used: (use: Use) => format.value.area(use.usedSquareMetres),
  waste: (use: Use) => format.value.area(use.wasteSquareMetres),
  wastePercent: (use: Use) => format.value.percent(wastePercent(use)),
};
</script>

<template>
  <div v-if="all?.length" class="stack overview">
    <section class="card stack summary" :aria-label="t('history.lastMonths', { count: MONTHS })">
      <div class="row head">
        <div class="grow">
          <h2>{{ t('history.lastMonths', { count: MONTHS }) }}</h2>
          <p class="soft small">{{ t('history.counted') }}</p>
        </div>
        <SelectField
          v-model="chosen"
          class="material"
          hide-label
          :label="t('history.material')"
          :options="[
            { value: ALL_MATERIALS, label: t('history.allMaterials') },
            ...materials.map((material, value) => ({ value, label: nameOf(material) })),
          ]"
        />
      </div>
      <UseChart :totals="monthTotals(summed, MONTHS)" :format="format" />
    </section>
    <div class="card pane grow">
      <div class="scroll" tabindex="0" role="group" :aria-label="t('history.byMonth')">
        <table class="table" :aria-label="t('history.byMonth')">
          <thead>
            <tr>
              <th>{{ t('history.month') }}</th>
              <th>{{ t('history.material') }}</th>
              <th v-for="(_, name) in FIGURES" :key="name" class="number">{{ t(`history.${name}`) }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="use in newestFirst" :key="use.month + use.material">
              <th scope="row">{{ monthName(use.month, { month: 'long', year: 'numeric' }) }}</th>
              <td class="name">{{ nameOf(use.material) }}</td>
              <td v-for="(figure, name) in FIGURES" :key="name" class="number">{{ figure(use) }}</td>
            </tr>
          </tbody>
          <tfoot>
            <tr>
              <th scope="row" colspan="2">{{ t('history.total') }}</th>
              <td v-for="(figure, name) in FIGURES" :key="name" class="number">{{ figure(addUp(summed)) }}</td>
            </tr>
          </tfoot>
        </table>
      </div>
    </div>
  </div>
  <div v-else-if="all" class="card pane grow">
    <EmptyState :icon="ChartColumn" :title="t('history.noUse')" :text="t('history.noUseText', { count: MONTHS })" />
  </div>
</template>

<style scoped>
.overview {
  flex: 1 1 0;
  min-height: 480px;
}

.summary {
  gap: 6px;
  padding: 12px 14px 10px;
}

.material {
  width: min(240px, 45%);
}

.name {
  overflow-wrap: anywhere;
}

tfoot :is(th, td) {
  position: sticky;
  bottom: 0;
  border-bottom: 0;
  background: var(--surface-sunken);
  box-shadow: 0 -1px var(--line);
  font-weight: 620;
}
</style>
