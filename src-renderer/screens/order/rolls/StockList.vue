<script setup lang="ts">
// Offcuts and further rolls that the order may be cut from.
import { X } from '@lucide/vue';
import { computed } from 'vue';
import { sizeForm } from '../../../draft/cell-forms.ts';
import { causeText } from '../../../language/problems.ts';
import { t } from '../../../language/translate.ts';
import { useOrder } from '../../../stores/order.ts';
import AppButton from '../../../ui/AppButton.vue';

/** `entries` are places in the draft's stock. */
const { entries } = defineProps<{ title: string; entries: number[] }>();
const order = useOrder();

const rows = computed(() => {
  const { unit, stock } = order.draft;
  const { show } = sizeForm(unit);
  return entries.map((index) => {
    const { id, width, length, offcut } = stock[index];
    const size = `${[width, length].filter(Boolean).map(show).join(' × ')} ${unit}`;
    const problem = order.problems.find(({ entry }) => entry === index + 1);
    return { index, id, size: offcut ? t('roll.offcutOf', { size }) : size, problem };
  });
});
</script>

<template>
  <div>
    <h3 class="field-label">{{ title }}</h3>
    <ul class="boxed-list entries small">
      <li v-for="{ index, id, size, problem } in rows" :key="index" class="row">
        <div class="grow">
          <p class="clip">
            {{ id }} <span class="soft">{{ size }}</span>
          </p>
          <p v-if="problem" class="cause">{{ causeText(problem) }}</p>
        </div>
        <AppButton
          kind="quiet"
          :icon="X"
          :label="t('roll.leaveOut', { name: id || size })"
          :data-field="problem?.field?.replace('stock.', `stock.${index}.`)"
          @click="order.change({ stock: order.draft.stock.toSpliced(index, 1) })"
        />
      </li>
    </ul>
  </div>
</template>

<style scoped>
.entries {
  max-height: 170px;
}

.entries > li {
  padding: 0 2px 0 9px;
}

.cause {
  color: var(--danger);
}
</style>
