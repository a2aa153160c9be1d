<script setup lang="ts">
import { computed, ref } from 'vue';
import { loadsOf } from '../../../src-shared/layout/loads.ts';
import { fromMeasure, toMeasure } from '../../../src-shared/model/units.ts';
import {
  describeEnd,
  describeEnds,
  describeNewRolls,
  kindOfRoll,
  rollNumbers,
} from '../../../src-shared/text/rolls.ts';
import { sizeForm } from '../../draft/cell-forms.ts';
import { t } from '../../language/translate.ts';
import { ask } from '../../stores/back-end.ts';
import { useLayout } from '../../stores/layout.ts';
import { usePlan } from '../../stores/plan.ts';
import { useSettings } from '../../stores/settings.ts';
import AppDialog from '../../ui/AppDialog.vue';
import TextField from '../../ui/TextField.vue';

const emit = defineEmits<{ close: [] }>();
const plan = usePlan();
const layout = useLayout();
const settings = useSettings();

const sources = computed(() =>
  layout.solution.materials.flatMap(({ material, sources: used }) => used.map((source) => ({ material, source }))),
);
const isSeveral = computed(() => sources.value.length > 1);

const nameOf = ({ material, source }: (typeof sources.value)[number]): string =>
  [layout.solution.materials.length > 1 && material, plan.format.sizeWithUnit(source.roll.width)]
    .filter(Boolean)
    .join(' · ');

const proofs = computed(() =>
  sources.value.flatMap((each) => {
    const proof = each.source.rolls && describeNewRolls(each.source.rolls, layout.words);
    return proof ? (isSeveral.value ? `${nameOf(each)}: ${proof}` : proof) : [];
  }),
);

const rows = computed(() => {
  const names = new Map(sources.value.map((each) => [each.source, nameOf(each)]));
  return loadsOf(layout.solution).map((load) => ({
    load,
    name: names.get(load.source),
    runs: load.runs.map(({ level, repeat }) => t('rolls.run', { number: level + 1, count: repeat })).join('; '),
  }));
});

const form = sizeForm(plan.format.totalsUnit);
const keepFrom = ref(form.write(toMeasure(layout.totals.ends!.keepFrom, layout.job.unit)));
const isLength = computed(() => typeof form.read(keepFrom.value) === 'number');

async function changeKeepFrom(): Promise<void> {
  const [length, planId] = [form.read(keepFrom.value), plan.shown?.planId];
  if (typeof length !== 'number') return;
  settings.change({ keepFromMetres: fromMeasure(length, 'm') });
  await settings.whenSaved();
  const saved = planId && (await ask('plan.get', { planId }));
  if (saved && plan.shown?.planId === planId) plan.show(saved);
}
</script>

<template>
  <AppDialog
    :title="t('rolls.title')"
    :description="layout.totals.ends && describeEnds(layout.totals.ends, layout.totals.length, layout.words)"
    :width="isSeveral ? 1000 : 860"
    @close="emit('close')"
  >
    <div class="scroll framed" tabindex="0" role="group" :aria-label="t('rolls.title')">
      <table class="table">
        <thead>
          <tr>
            <th>{{ t('roll.title') }}</th>
            <th>{{ t('rolls.load') }}</th>
            <th>{{ t('rolls.cutInOrder') }}</th>
            <th class="number">{{ t('rolls.used') }}</th>
            <th>{{ t('rolls.left') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ load, name, runs } in rows" :key="load.number">
            <th class="clip">{{ rollNumbers(load) }}</th>
            <td>
              {{ kindOfRoll(load.source.roll, load, layout.words) }}
              <p v-if="isSeveral" class="soft small">{{ name }}</p>
            </td>
            <td>{{ runs }}</td>
            <td class="number">{{ plan.format.rollLength(load.used) }}</td>
            <td :class="{ scrap: load.end === 'scrap' }">{{ describeEnd(load, layout.words) || '–' }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-for="proof in proofs" :key="proof" class="soft">{{ proof }}</p>
    <form class="keep" @submit.prevent="changeKeepFrom">
      <TextField
        v-model="keepFrom"
        :label="t('rolls.keepFrom')"
        :suffix="plan.format.totalsUnit"
        :hint="t('rolls.keepFromHint')"
        :error="isLength ? undefined : t('rolls.keepFromError')"
        @change="changeKeepFrom"
      />
    </form>
  </AppDialog>
</template>

<style scoped>
.scrap {
  color: var(--warning);
}

.keep {
  max-width: 320px;
}
</style>
