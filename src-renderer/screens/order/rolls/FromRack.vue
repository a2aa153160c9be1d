<script setup lang="ts">
// Shown only while the rack has something that the order lacks.
import { Warehouse } from '@lucide/vue';
import { computed } from 'vue';
import { groupBy } from '../../../../src-shared/model/group-by.ts';
import { materialKey } from '../../../../src-shared/model/materials.ts';
import type { Draft, DraftEntry } from '../../../draft/draft.ts';
import { t } from '../../../language/translate.ts';
import { useOrder } from '../../../stores/order.ts';
import { useRack } from '../../../stores/rack.ts';
import ActionMenu from '../../../ui/ActionMenu.vue';
import AppButton from '../../../ui/AppButton.vue';

const order = useOrder();
const rack = useRack();
void rack.load();

/** One text for each roll, part roll and offcut. */
function listed({ roll, stock }: Draft): string[] {
  return ([roll, ...stock] as DraftEntry[])
    .filter(({ width }) => width !== '')
    .flatMap(({ id, width, length, partLengths }) => [[id, width, length], ...partLengths.map((part) => [width, part])])
    .map(String);
}

const offer = computed(() => {
  if (rack.items.length + rack.rolls.length + order.draft.stock.length === 0) return undefined;
  const [now, then] = [order.draft, rack.stocked(order.draft)].map(listed);
  const kept = new Set(then);
  if (now.some((each) => !kept.has(each))) return t('rack.refresh');
  return then.length > now.length ? t('rack.take', { count: then.length - now.length }) : undefined;
});

/** For an order that names none. */
const materials = computed(() => {
  if (order.materials.some(({ name }) => name !== '')) return [];
  const named = rack.items.flatMap(({ roll }) => roll.material || []);
  return [...groupBy(named, materialKey).values()].map(([label]) => ({ label, run: () => rack.stockOrder(label) }));
});
</script>

<template>
  <div v-if="offer || materials.length" class="card-body">
    <AppButton v-if="offer" class="offer" :icon="Warehouse" @click="rack.stockOrder()">{{ offer }}</AppButton>
    <ActionMenu v-else :actions="materials">
      <AppButton class="offer" :icon="Warehouse">{{ t('rack.takeWhich') }}</AppButton>
    </ActionMenu>
  </div>
</template>

<style scoped>
/* Last on the card, so that no field moves when it appears, but not on the way from the roll to the machine. */
.card-body {
  order: 1;
}

.card-body :deep(.offer) {
  width: 100%;
  height: auto;
  min-height: 32px;
  white-space: normal;
}
</style>
