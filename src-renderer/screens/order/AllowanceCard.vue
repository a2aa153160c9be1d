<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed, ref } from 'vue';
import { addsUpTo, allowanceOf, allRound, evenEdges, type Edges } from '../../draft/allowances.ts';
import { sizeForm } from '../../draft/cell-forms.ts';
import type { Cell } from '../../draft/cells.ts';
import { t } from '../../language/translate.ts';
import { useOrder } from '../../stores/order.ts';
import AppButton from '../../ui/AppButton.vue';
import SelectField from '../../ui/SelectField.vue';
import CellField from './fields/CellField.vue';

const WAYS = ['allRound', 'byEdge', 'inTotal'] as const;
type Way = (typeof WAYS)[number];

const order = useOrder();
const edges = computed(() => order.draft.edges);

/** Each way can say all that those before it can. Undo may bring back figures that the chosen one cannot. */
const simplest = computed<Way>(() => {
  if (!addsUpTo(edges.value, order.draft.allowance)) return 'inTotal';
  return new Set(Object.values(edges.value)).size > 1 ? 'byEdge' : 'allRound';
});
const chosen = ref(simplest.value);
const way = computed(() => WAYS[Math.max(WAYS.indexOf(chosen.value), WAYS.indexOf(simplest.value))]);

function setEdges(next: Edges, field?: string): void {
  order.change({ edges: next, allowance: allowanceOf(next) }, field);
}

function choose(next: Way): void {
  chosen.value = next;
  if (way.value === next) return;
  const even = evenEdges(order.draft.allowance);
  setEdges(next === 'allRound' ? allRound(even.sides === '' ? even.top : even.sides) : even);
}

function remove(): void {
  setEdges(allRound(''));
  order.revealed.delete('allowance');
}

/** An edge that was read is not blamed for its neighbour's mistake. */
function totalOf(edge: keyof Edges): 'allowance.width' | 'allowance.length' | undefined {
  const total = edge === 'sides' ? 'width' : 'length';
  const sum = order.draft.allowance[total];
  return typeof sum === 'number' || sum === edges.value[edge] ? `allowance.${total}` : undefined;
}

const effect = computed(() => {
  const { unit, allowance } = order.draft;
  const [width, length] = [allowance.width, allowance.length].map((cell) => cell || 0);
  if (typeof width === 'string' || typeof length === 'string' || width + length === 0) return undefined;
  const { show } = sizeForm(unit);
  return t('allowance.effect', { width: show(width), length: show(length), unit });
});
</script>

<template>
  <section class="card row allowance" :aria-label="t('allowance.title')">
    <div class="row grow inputs">
      <SelectField
        class="way"
        :label="t('allowance.title')"
        :options="WAYS.map((value) => ({ value, label: t(`allowance.${value}`) }))"
        :model-value="way"
        @update:model-value="choose"
      />
      <CellField
        v-if="way === 'allRound'"
        :label="t('allowance.eachEdge')"
        path="edges.sides"
        checked-as="allowance.width"
        :enter="(cell: Cell) => setEdges(allRound(cell), 'edges')"
      />
      <template v-else-if="way === 'byEdge'">
        <CellField
          v-for="edge in ['top', 'bottom', 'sides'] as const"
          :key="edge"
          :label="t(`allowance.${edge}`)"
          :path="`edges.${edge}`"
          :checked-as="totalOf(edge)"
          :enter="(cell: Cell) => setEdges({ ...edges, [edge]: cell }, edge)"
        />
      </template>
      <template v-else>
        <CellField :label="t('allowance.width')" path="allowance.width" />
        <CellField :label="t('allowance.length')" path="allowance.length" />
      </template>
      <p class="soft small effect" :title="t('allowance.inCell')">{{ effect ?? t('allowance.inCell') }}</p>
    </div>
    <AppButton kind="quiet" :icon="X" :label="t('allowance.remove')" @click="remove" />
  </section>
</template>

<style scoped>
.allowance {
  flex: none;
  gap: 0;
  padding: 8px 6px 11px 14px;
}

.inputs {
  flex-wrap: wrap;
  align-items: start;
  row-gap: 6px;
}

.inputs > :deep(div) {
  width: 92px;
}

.inputs > .way {
  width: 176px;
}

.effect {
  flex: 1 1 180px;
  align-self: end;
  align-content: center;
  padding-left: 4px;
}
</style>
