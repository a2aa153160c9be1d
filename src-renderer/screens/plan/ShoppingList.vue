<script setup lang="ts">
import { computed } from 'vue';
import { rollEndsOf } from '../../../src-shared/layout/roll-ends.ts';
import { totalsOf } from '../../../src-shared/layout/totals.ts';
import { currencyOf } from '../../../src-shared/model/materials.ts';
import type { PlanTotals, SourceUse } from '../../../src-shared/model/solution.ts';
import { kindOfRoll } from '../../../src-shared/text/rolls.ts';
import { usageOf } from '../../../src-shared/text/saving.ts';
import { verdict } from '../../../src-shared/text/verdict.ts';
import { t } from '../../language/translate.ts';
import { useLayout } from '../../stores/layout.ts';
import { usePlan } from '../../stores/plan.ts';

const emit = defineEmits<{ choose: [pattern: number] }>();
const plan = usePlan();
const layout = useLayout();

const isSeveral = computed(() => layout.solution.materials.length > 1);
const isByArea = computed(() => layout.plan.objective?.measure === 'area');
const isPriced = computed(() => layout.solution.materials.some(({ totals }) => totals.cost !== undefined));
const money = (cost?: number): string => (cost === undefined ? '–' : plan.format.money(cost, currencyOf(layout.job)));
const use = (totals: PlanTotals): string => plan.format.percent((totals.ends ?? totals).usePercent);

function matching({ matching: added }: PlanTotals): string {
  if (!added?.length) return '–';
  return [plan.format.rollLength(added.length), added.cost && money(added.cost)].filter(Boolean).join(' · ');
}

function rollName({ roll, opened, totals }: SourceUse): string {
  const kind =
    totals.rolls > 1
      ? t('plan.rollCount', { count: totals.rolls })
      : roll.length !== undefined && kindOfRoll(roll, opened[0], layout.words);
  return [plan.format.sizeWithUnit(roll.width), kind].filter(Boolean).join(' · ');
}

interface Purchase {
  roll: string;
  totals: PlanTotals;
  isBought: boolean;
  firstPattern: number;
}

/** What has to be bought comes first. Offcuts, of which there may be dozens, share one row. */
function purchases(sources: readonly SourceUse[]): Purchase[] {
  const ofOne = (source: SourceUse): Purchase => ({
    roll: rollName(source),
    totals: source.totals,
    isBought: !source.roll.offcut,
    firstPattern: source.levels[0],
  });
  const [bought, offcuts] = [sources.filter(({ roll }) => !roll.offcut), sources.filter(({ roll }) => roll.offcut)];
  if (offcuts.length < 2) return [...bought, ...offcuts].map(ofOne);
  const totals = totalsOf(offcuts.flatMap(({ levels }) => levels.map((level) => layout.patterns[level])));
  totals.ends = rollEndsOf(layout.job, offcuts, totals, layout.totals.ends?.keepFrom ?? 0);
  return [
    ...bought.map(ofOne),
    { ...ofOne(offcuts[0]), roll: t('plan.offcutCount', { count: offcuts.length }), totals },
  ];
}

const rows = computed(() =>
  layout.solution.materials.flatMap((material) =>
    purchases(material.sources).map((purchase, place, all) => ({
      ...purchase,
      span: place === 0 ? all.length : 0,
      name: material.material || t('plan.unnamedMaterial'),
      isProved: material.status === 'optimal',
      proof: isSeveral.value && place === 0 ? verdict(layout.solution, layout.words, material) : '',
    })),
  ),
);
</script>

<template>
  <div class="scroll list" tabindex="0" role="group" :aria-label="t('plan.shoppingList')">
    <table class="table">
      <thead>
        <tr>
          <th v-if="isSeveral">{{ t('plan.material') }}</th>
          <th>{{ t('roll.title') }}</th>
          <th class="number">{{ t('rolls.used') }}</th>
          <th class="number">{{ t('plan.toBuy') }}</th>
          <th v-if="isByArea" class="number">{{ t('rollChoice.area') }}</th>
          <th v-if="isPriced" class="number">{{ t('plan.cost') }}</th>
          <th v-if="layout.totals.matching" class="number">{{ t('plan.matching') }}</th>
          <th class="number">{{ t('plan.use') }}</th>
          <th v-if="isSeveral">{{ t('plan.proof') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ roll, totals, isBought, firstPattern, span, name, isProved, proof } in rows" :key="firstPattern">
          <th v-if="isSeveral && span" scope="row" class="name" :rowspan="span">{{ name }}</th>
          <td>
            <button type="button" class="roll" :title="t('plan.showRoll')" @click="emit('choose', firstPattern)">
              {{ roll }}
            </button>
          </td>
          <td class="number">{{ plan.format.rollLength(totals.length) }}</td>
          <td class="number buy">
            {{ isBought ? plan.format.rollLength(totals.toBuy, 'up') : '–'
            }}<template v-if="totals.kilograms"> · {{ plan.format.weight(totals.kilograms) }}</template>
          </td>
          <td v-if="isByArea" class="number">{{ isBought ? plan.format.area(totals.rollArea) : '–' }}</td>
          <td v-if="isPriced" class="number">{{ isBought ? money(totals.cost) : '–' }}</td>
          <td v-if="layout.totals.matching" class="number">{{ matching(totals) }}</td>
          <td class="number">{{ use(totals) }}</td>
          <td v-if="isSeveral && span" class="small" :class="isProved ? 'proved' : 'soft'" :rowspan="span">
            {{ proof }}
          </td>
        </tr>
      </tbody>
      <tfoot>
        <tr>
          <th scope="row" :colspan="isSeveral ? 2 : 1">{{ t('plan.inAll') }}</th>
          <td class="number">{{ plan.format.rollLength(layout.totals.length) }}</td>
          <td class="number">{{ plan.format.rollLength(layout.totals.toBuy, 'up') }}</td>
          <td v-if="isByArea" class="number">{{ plan.format.area(usageOf(layout.solution).area) }}</td>
          <td v-if="isPriced" class="number">{{ money(layout.totals.cost) }}</td>
          <td v-if="layout.totals.matching" class="number">{{ matching(layout.totals) }}</td>
          <td class="number">{{ use(layout.totals) }}</td>
          <td v-if="isSeveral" />
        </tr>
      </tfoot>
    </table>
  </div>
</template>

<style scoped>
.list {
  flex: none;
  max-height: clamp(150px, 25vh, 320px);
  border-radius: var(--radius-large) var(--radius-large) 0 0;
}

.table :is(th, td) {
  padding: 3px 18px;
  vertical-align: baseline;
}

.table thead th {
  padding-block: 5px;
}

.name {
  overflow-wrap: anywhere;
  min-width: 120px;
}

.roll {
  padding: 0;
  border: 0;
  background: none;
  text-align: left;
  white-space: nowrap;
  cursor: pointer;
}

.roll:hover {
  text-decoration: underline;
}

.buy {
  font-size: 16px;
  font-weight: 650;
}

.proved {
  color: var(--accent-text);
}

.table tfoot :is(th, td) {
  position: sticky;
  bottom: 0;
  border: 0;
  background: var(--surface-sunken);
  font-weight: 620;
}
</style>
