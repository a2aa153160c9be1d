<script setup lang="ts">
import { computed, onMounted, ref, shallowRef, watch } from 'vue';
import type { RollPreset } from '../../../src-shared/api/index.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import { materialKey } from '../../../src-shared/model/materials.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import type { RankedRoll, RollComparison } from '../../../src-shared/model/solution.ts';
import { sizeListForm } from '../../draft/cell-forms.ts';
import { checkAlone } from '../../draft/check-draft.ts';
import { draftOfJob } from '../../draft/draft.ts';
import { isNamedByLine, withRoll } from '../../draft/materials.ts';
import { causeText } from '../../language/problems.ts';
import { t } from '../../language/translate.ts';
import TaskProgress from '../../parts/TaskProgress.vue';
import { ask } from '../../stores/back-end.ts';
import { useNavigation } from '../../stores/navigation.ts';
import { useOrder } from '../../stores/order.ts';
import { usePlan } from '../../stores/plan.ts';
import { rollSummary, usePresets } from '../../stores/presets.ts';
import { useSearch } from '../../stores/search.ts';
import { useTask } from '../../stores/task.ts';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import SelectField from '../../ui/SelectField.vue';
import TextField from '../../ui/TextField.vue';
import RollRanking from './RollRanking.vue';

const { job } = defineProps<{ job: Job }>();
const emit = defineEmits<{ close: [] }>();
const order = useOrder();
const presets = usePresets();
const task = useTask();
const { unit } = order.draft;
const { materials } = order;
const materialOptions = materials.map(({ name }, index) => ({
  value: index,
  label: name || t('plan.unnamedMaterial'),
}));
const chosenMaterial = ref(0);
const material = computed(() => materials[chosenMaterial.value]);
onMounted(presets.load);

const offered = computed<RollPreset[]>(() => {
  const own = presets.current('roll', material.value);
  const isSaved =
    own.ok &&
    presets.rolls.some((saved) => rollSummary(saved) === rollSummary({ ...own.value, roll: own.value.roll! }));
  return [
    ...(own.ok && !isSaved ? [{ unit: own.value.unit, roll: own.value.roll!, name: t('rollChoice.own') }] : []),
    ...presets.rolls,
  ];
});
/** Rolls of another material start unticked. */
const ticks = ref<Record<string, boolean>>({});
function isTicked({ name, roll }: RollPreset): boolean {
  const own = materialKey(material.value.name);
  return ticks.value[name] ?? (!own || (materialKey(roll.material) || own) === own);
}

const widths = ref('');
const typed = computed(() => {
  const rolls: RollPreset[] = [];
  const problems: Problem[] = [];
  const form = sizeListForm(unit);
  const { roll } = material.value;
  // A price by the metre holds for one width only.
  const price = ['m2', 'kg'].includes(roll.price.per) ? roll.price : { ...roll.price, amount: '', step: '' };
  for (const width of form.read(widths.value)) {
    const checked = checkAlone(unit, { roll: { ...roll, width, price, partLengths: [] } });
    if (checked.ok)
      rolls.push({ unit: checked.value.unit, roll: checked.value.roll!, name: `${form.write([width])} ${unit}` });
    else problems.push(...checked.problems);
  }
  return { rolls, error: causeText(problems.at(0)) };
});
const chosen = computed(() => [...offered.value.filter(isTicked), ...typed.value.rolls]);

const result = shallowRef<{ comparison: RollComparison; names: string[] }>();
watch(chosenMaterial, async () => {
  await task.stop();
  result.value = undefined;
  ticks.value = {};
});

/** The places in the job of the chosen material's lines. */
function linesOfMaterial(): number[] {
  const keyOf = (name?: string): string => materialKey(name) || materialKey(order.draft.roll.material);
  return [...job.pieces.keys()].filter((line) => keyOf(job.pieces[line].material) === materialKey(material.value.name));
}

async function compare(): Promise<void> {
  if (task.running || typed.value.error || chosen.value.length === 0) return;
  const names = chosen.value.map(({ name }) => name);
  const rolls = chosen.value.map((each) => ({ unit: each.unit, roll: each.roll }));
  const lines = linesOfMaterial();
  const pieces = lines.map((line) => ({ ...job.pieces[line], material: undefined }));
  const comparison = await task.run((taskId) => ask('rolls.compare', { taskId, job: { ...job, pieces }, rolls }));
  for (const problem of comparison?.unfit.flatMap(({ problems }) => problems) ?? [])
    problem.line &&= lines[problem.line - 1] + 1;
  result.value = comparison && { comparison, names };
}

async function use(ranked: RankedRoll): Promise<void> {
  const { roll } = draftOfJob(ranked.job);
  // The lines and the stock know the material by its name.
  const keepsName = order.draft.stock.length > 0 || isNamedByLine(order.draft, material.value);
  order.change(withRoll(order.draft, material.value, keepsName ? { ...roll, material: material.value.name } : roll));
  // The plan that was ranked is the order's own only where it has no other materials and no stock.
  if (materials.length > 1 || keepsName) void useSearch().solve();
  else if (await usePlan().keep(ranked)) useNavigation().view = 'plan';
  emit('close');
}
</script>

<template>
  <AppDialog :title="t('rollChoice.title')" :description="t('rollChoice.text')" :width="900" @close="emit('close')">
    <SelectField
      v-if="materials.length > 1"
      v-model="chosenMaterial"
      :label="t('plan.material')"
      :options="materialOptions"
    />
    <ul v-if="offered.length" class="boxed-list offered">
      <li v-for="preset in offered" :key="preset.name">
        <label class="row">
          <input type="checkbox" :checked="isTicked(preset)" @change="ticks[preset.name] = !isTicked(preset)" />
          {{ preset.name }} <span class="soft small clip">{{ rollSummary(preset) }}</span>
        </label>
      </li>
    </ul>
    <form class="row field-and-button" @submit.prevent="compare">
      <div class="grow">
        <TextField
          v-model="widths"
          :label="t('rollChoice.widths')"
          :suffix="unit"
          :hint="t('rollChoice.widthsHint')"
          :error="typed.error"
        />
      </div>
      <AppButton kind="primary" type="submit" :disabled="chosen.length === 0">{{ t('rollChoice.compare') }}</AppButton>
    </form>
    <TaskProgress v-if="task.running" :task="task" />
    <RollRanking v-else-if="result" v-bind="result" @use="use" />
  </AppDialog>
</template>

<style scoped>
.offered {
  flex: none;
  max-height: 150px;
}

.offered label {
  min-height: 26px;
}
</style>
