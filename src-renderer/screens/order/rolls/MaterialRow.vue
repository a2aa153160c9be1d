<script setup lang="ts">
// One of several materials: its roll's width at hand, and the rest one click away.
import { ChevronRight } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { toMeasure } from '../../../../src-shared/model/units.ts';
import { pathOf } from '../../../draft/check-draft.ts';
import type { DraftMaterial } from '../../../draft/materials.ts';
import { t } from '../../../language/translate.ts';
import { useOrder } from '../../../stores/order.ts';
import { rollTraits, usePresets } from '../../../stores/presets.ts';
import { useSavedRolls } from '../../../stores/saved-rolls.ts';
import CellField from '../fields/CellField.vue';
import PresetMenu from '../fields/PresetMenu.vue';
import { rollCell } from './roll-cells.ts';
import RollFields from './RollFields.vue';

const { material } = defineProps<{ material: DraftMaterial }>();
const order = useOrder();
const presets = usePresets();
const savedRolls = useSavedRolls();
const isOpen = ref(false);
const name = computed(() => material.name || t('roll.unnamed'));

const traits = computed(() => {
  const checked = presets.current('roll', material);
  const words = checked.ok ? rollTraits({ unit: checked.value.unit, roll: checked.value.roll! }, order.draft.unit) : [];
  if (material.others.length > 0) words.push(t('roll.moreStock', { count: material.others.length }));
  const saved = savedRolls.savedRollFor(material.name);
  if (saved && toMeasure(saved.roll.width, saved.unit) === material.roll.width)
    words.push(t('roll.isSaved', { name: saved.name }));
  return words.join(' · ') || t(material.roll.width === '' && !saved ? 'roll.notSaved' : 'roll.plain');
});

/** A mistake is never left folded away. */
const hasHiddenMistake = computed(() =>
  order.problems.some((problem) => {
    const path = pathOf(problem);
    const isOwn = path.startsWith(`${material.path}.`) && path !== `${material.path}.width`;
    return isOwn || material.others.includes((problem.entry ?? 0) - 1);
  }),
);
watch([hasHiddenMistake, () => order.wantedPlace], ([has]) => (isOpen.value ||= has), { immediate: true });
</script>

<template>
  <div class="material" role="group" :aria-label="name">
    <div class="row top">
      <button class="row grow fold" :aria-expanded="isOpen" :title="`${name}\n${traits}`" @click="isOpen = !isOpen">
        <ChevronRight class="soft" aria-hidden="true" />
        <span class="grow">
          <strong class="clip">{{ name }}</strong>
          <span class="soft small clip">{{ traits }}</span>
        </span>
      </button>
      <CellField
        hide-label
        :label="t('roll.widthOf', { name })"
        :placeholder="t('grid.width')"
        v-bind="rollCell(material, 'width')"
      />
    </div>
    <div v-if="isOpen" class="fields rest">
      <RollFields :material="material" shows-all />
      <div class="wide presets"><PresetMenu kind="roll" :material="material" /></div>
    </div>
  </div>
</template>

<style scoped>
.material {
  padding: 5px 14px;
  border-top: 1px solid var(--line);
}

.top {
  align-items: start;
}

.top > :deep(div) {
  width: 104px;
  padding-top: 3px;
}

.fold {
  gap: 4px;
  margin-left: -5px;
  padding: 0;
  border: 0;
  border-radius: var(--radius);
  background: none;
  text-align: left;
  cursor: pointer;
}

.fold .clip {
  display: block;
}

strong {
  font-weight: 580;
}

[aria-expanded='true'] .lucide {
  rotate: 90deg;
}

.rest {
  padding-top: 8px;
}

.presets {
  margin: -6px -9px 0;
}
</style>
