<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import type { JobProgress } from '../../../../src-shared/api/index.ts';
import { loadsOf } from '../../../../src-shared/layout/loads.ts';
import { LIMITS } from '../../../../src-shared/model/limits.ts';
import type { Mishaps } from '../../../../src-shared/model/mishaps.ts';
import { fromMeasure } from '../../../../src-shared/model/units.ts';
import { kindOfRoll } from '../../../../src-shared/text/rolls.ts';
import { sizeForm, suffixFor } from '../../../draft/cell-forms.ts';
import { t } from '../../../language/translate.ts';
import { ask } from '../../../stores/back-end.ts';
import { usePlan } from '../../../stores/plan.ts';
import { useProgress } from '../../../stores/progress.ts';
import { useSearch } from '../../../stores/search.ts';
import AppButton from '../../../ui/AppButton.vue';
import AppDialog from '../../../ui/AppDialog.vue';
import SelectField from '../../../ui/SelectField.vue';
import TextField from '../../../ui/TextField.vue';
import SpoiledPieces from './SpoiledPieces.vue';

/** Of a long run of equal rolls, those around the one on the machine can be chosen. */
const ROLLS_AROUND = 20;

/** `cut` takes no account of what is noted against this plan. `rollNumber` is that of the roll on the machine. */
const { rollNumber } = defineProps<{ cut: JobProgress['cut']; onTable: string[]; rollNumber: number }>();
const emit = defineEmits<{ close: [] }>();
const plan = usePlan();
const solution = plan.shown!;
const noted = plan.standing.mishaps;

const spoiled = shallowRef(new Map<string, number>());
for (const { id, count } of noted.spoiled) spoiled.value.set(id, (spoiled.value.get(id) ?? 0) + count);
const earlier = shallowRef(noted.rolls);

const rolls = loadsOf(solution).flatMap((load) => {
  const { roll } = load.source;
  const { material } = solution.materials.find(({ sources }) => sources.includes(load.source))!;
  const words = [material, plan.format.sizeWithUnit(roll.width), kindOfRoll(roll, load, { t, format: plan.format })];
  const first = Math.max(load.first, Math.min(rollNumber, load.last) - ROLLS_AROUND);
  return Array.from({ length: Math.min(load.last - first, 2 * ROLLS_AROUND) + 1 }, (_, index) => ({
    value: first + index,
    label: `${first + index}: ${words.filter(Boolean).join(' · ')}`,
    isBought: roll.length === undefined && load.part === undefined,
  }));
});
const number = ref(rollNumber);
const states = computed(() =>
  (['hasMore', 'thisRoll', 'forGood'] as const).slice(
    0,
    rolls.find(({ value }) => value === number.value)?.isBought ? 3 : 2,
  ),
);
const state = ref<(typeof states.value)[number]>('hasMore');
const lostText = ref('');
const note = ref('');
const lost = computed(() => sizeForm(plan.displayUnit).read(lostText.value));
const isSubmitted = ref(false);
const isLostWrong = computed(() => typeof lost.value === 'string' && lost.value !== '');

function describe({ number: roll, lost: length, ranOut, note: text }: Mishaps['rolls'][number]): string {
  const flaw =
    length &&
    t('mishap.earlierFlaw', { number: roll, length: plan.format.sizeWithUnit(fromMeasure(length, solution.job.unit)) });
  return [flaw, ranOut && t('mishap.earlierEnd', { number: roll }), text].filter(Boolean).join(' · ');
}

async function save(plansRest: boolean): Promise<void> {
  isSubmitted.value = true;
  if (isLostWrong.value) return;
  const ranOut = state.value === 'hasMore' ? undefined : states.value.includes(state.value) ? state.value : 'thisRoll';
  const ofRoll = {
    number: number.value,
    lost: Number(lost.value) || undefined,
    note: note.value.trim() || undefined,
    ranOut,
  };
  const mishaps = {
    spoiled: [...spoiled.value].flatMap(([id, count]) => (count > 0 ? [{ id, count }] : [])),
    rolls: [...earlier.value, ...(ofRoll.lost || ranOut ? [ofRoll] : [])],
  };
  if ((await ask('plan.mishaps', { planId: solution.planId!, mishaps })) === undefined) return;
  emit('close');
  await useProgress().refresh();
  if (plansRest) await useSearch().planRest();
}
</script>

<template>
  <AppDialog :title="t('mishap.title')" :description="t('mishap.text')" :width="620" @close="emit('close')">
    <form id="mishap" class="stack" @submit.prevent="save(true)">
      <SpoiledPieces v-model="spoiled" :cut="cut" :first="onTable" />
      <section class="fields" :aria-label="t('mishap.roll')">
        <h3 class="wide">{{ t('mishap.roll') }}</h3>
        <SelectField
          v-if="rolls.length > 1"
          v-model="number"
          class="wide"
          :label="t('mishap.which')"
          :options="rolls"
        />
        <TextField
          v-model="lostText"
          :label="t('mishap.lost')"
          :suffix="suffixFor(lostText, plan.displayUnit)"
          :error="isSubmitted && isLostWrong ? t('mishap.notALength') : undefined"
        />
        <SelectField
          v-model="state"
          :label="t('mishap.state')"
          :options="states.map((value) => ({ value, label: t(`mishap.${value}`) }))"
        />
        <TextField
          v-if="lostText || state !== 'hasMore'"
          v-model="note"
          wide
          :label="t('mishap.note')"
          :maxlength="LIMITS.nameCharacters"
        />
      </section>
      <ul v-if="earlier.length" class="boxed-list" :aria-label="t('mishap.earlier')">
        <li v-for="(mishap, index) in earlier" :key="index" class="row">
          <span class="grow clip">{{ describe(mishap) }}</span>
          <AppButton
            kind="quiet"
            :icon="X"
            :label="t('mishap.takeBack', { what: describe(mishap) })"
            @click="earlier = earlier.toSpliced(index, 1)"
          />
        </li>
      </ul>
    </form>
    <template #actions>
      <AppButton @click="emit('close')">{{ t('common.cancel') }}</AppButton>
      <AppButton @click="save(false)">{{ t('mishap.onlyNote') }}</AppButton>
      <AppButton kind="primary" type="submit" form="mishap">{{ t('progress.planRest') }}</AppButton>
    </template>
  </AppDialog>
</template>
