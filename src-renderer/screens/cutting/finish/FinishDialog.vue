<script setup lang="ts">
import { Tags } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import type { Finishing, Leftover, RackItem } from '../../../../src-shared/api/index.ts';
import { toMeasure } from '../../../../src-shared/model/units.ts';
import { t } from '../../../language/translate.ts';
import { stockLength } from '../../../parts/stock-words.ts';
import { ask, backEnd, orTell } from '../../../stores/back-end.ts';
import { usePlan } from '../../../stores/plan.ts';
import { useProgress } from '../../../stores/progress.ts';
import { useRack } from '../../../stores/rack.ts';
import AppBanner from '../../../ui/AppBanner.vue';
import AppButton from '../../../ui/AppButton.vue';
import AppDialog from '../../../ui/AppDialog.vue';
import SegmentedChoice from '../../../ui/SegmentedChoice.vue';

/** More copies of one leftover than this are kept only on request. */
const MOST_PROPOSED = 5;

const { planId, first, isAllCut } = defineProps<{ planId: number; first: Finishing; isAllCut: boolean }>();
const emit = defineEmits<{ close: [] }>();
const plan = usePlan();
const rack = useRack();

const proposed = ({ leftovers }: Finishing): number[] =>
  leftovers.flatMap(({ isWorthKeeping, count }, place) => (isWorthKeeping && count <= MOST_PROPOSED ? [place] : []));

const extent = ref<'allCut' | 'onlyTicked'>(isAllCut ? 'allCut' : 'onlyTicked');
const wanted = computed(() => ({ planId, allCut: extent.value === 'allCut' }));
const finishing = shallowRef(first);
const keep = ref(proposed(first));
const hasChanged = ref(false);
const isBusy = ref(false);
const kept = shallowRef<RackItem[]>();

async function look(): Promise<void> {
  const asked = wanted.value;
  isBusy.value = true;
  const found = await ask('job.finishing', asked);
  if (asked !== wanted.value) return;
  isBusy.value = false;
  if (!found) return emit('close');
  finishing.value = found;
  keep.value = proposed(found);
}

async function finish(): Promise<void> {
  isBusy.value = true;
  const result = await backEnd.call('job.finish', { ...wanted.value, basis: finishing.value.basis, keep: keep.value });
  hasChanged.value = !result.ok && result.problems[0].code === 'conflict';
  if (hasChanged.value) return look();
  const items = orTell(result);
  await Promise.all([useProgress().refresh(), rack.load()]);
  isBusy.value = false;
  if (items?.length) kept.value = items;
  else if (plan.standing.state === 'finished') emit('close');
}

const lengthOf = (length: number, offcut = false): string => stockLength(length, plan.displayUnit, offcut);

function describe({ material, width, length, offcut }: Omit<Leftover, 'count' | 'isWorthKeeping'>): string {
  const size = `${lengthOf(width, true)} × ${lengthOf(length, offcut)}`;
  return [t(offcut ? 'rack.offcut' : 'rack.part'), material, size].filter(Boolean).join(' · ');
}

const describeItem = ({ roll, unit, length, offcut }: RackItem): string =>
  describe({ material: roll.material ?? '', width: toMeasure(roll.width, unit), length, offcut });
</script>

<template>
  <AppDialog
    v-if="kept"
    :title="t('finish.done')"
    :description="t('finish.doneText')"
    :width="560"
    @close="emit('close')"
  >
    <ul class="boxed-list" tabindex="0" :aria-label="t('finish.leftovers')">
      <li v-for="item in kept" :key="item.id" class="row">
        <strong class="id">{{ item.name }}</strong>{{ describeItem(item) }}
      </li>
    </ul>
    <template #actions>
      <AppButton @click="emit('close')">{{ t('common.close') }}</AppButton>
      <AppButton kind="primary" :icon="Tags" @click="rack.printLabels(kept, planId)">{{
        t('finish.labels')
      }}</AppButton>
    </template>
  </AppDialog>
  <AppDialog v-else :title="t('finish.title')" :description="t('finish.text')" :width="560" @close="emit('close')">
    <AppBanner v-if="hasChanged" tone="warning">{{ t('finish.changed') }}</AppBanner>
    <section v-if="finishing.levelsUncut > 0" class="stack part">
      <h3>{{ t('finish.uncut', { count: finishing.levelsUncut }) }}</h3>
      <SegmentedChoice
        v-model="extent"
        class="extent"
        :label="t('finish.uncut', { count: finishing.levelsUncut })"
        :options="(['allCut', 'onlyTicked'] as const).map((value) => ({ value, label: t(`finish.${value}`) }))"
        @update:model-value="look"
      />
    </section>
    <AppBanner v-if="finishing.piecesShort > 0" tone="warning">{{
      t('finish.piecesShort', { count: finishing.piecesShort })
    }}</AppBanner>
    <template v-for="{ name, length, available } in finishing.taken" :key="name">
      <AppBanner v-if="length > available" tone="danger">{{ t('finish.overdrawn', { name }) }}</AppBanner>
    </template>
    <section v-if="finishing.taken.length" class="stack part">
      <h3>{{ t('finish.taken') }}</h3>
      <ul class="boxed-list">
        <li v-for="{ name, material, length, available } in finishing.taken" :key="name" class="row">
          <span class="grow clip"
            ><strong>{{ name }}</strong> {{ material }}</span
          >
          <span class="number">{{
            t('finish.takenOf', { length: lengthOf(length), total: lengthOf(available) })
          }}</span>
        </li>
      </ul>
    </section>
    <section class="stack part">
      <h3>{{ t('finish.leftovers') }}</h3>
      <p v-if="finishing.leftovers.length === 0" class="soft">{{ t('finish.noLeftovers') }}</p>
      <ul v-else class="boxed-list">
        <li v-for="(leftover, place) in finishing.leftovers" :key="place">
          <label class="row">
            <input v-model="keep" type="checkbox" :value="place" />
            <span>
              <strong v-if="leftover.name || leftover.count > 1">{{ leftover.name ?? `${leftover.count} ×` }}</strong>
              {{ describe(leftover) }}
              <span v-if="leftover.name" class="soft small">{{
                t(keep.includes(place) ? 'finish.stays' : 'finish.scrapped')
              }}</span>
            </span>
          </label>
        </li>
      </ul>
    </section>
    <template #actions>
      <AppButton @click="emit('close')">{{ t('common.cancel') }}</AppButton>
      <AppButton kind="primary" :disabled="isBusy" @click="finish">{{ t('finish.confirm') }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.part {
  gap: 6px;
}

.extent {
  align-self: start;
}

.boxed-list > li {
  padding: 7px 12px;
  overflow-wrap: anywhere;
}

.id {
  min-width: 48px;
  font-size: 17px;
}
</style>
