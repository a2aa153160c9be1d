<script setup lang="ts">
import { computed, onUnmounted, shallowRef, watch } from 'vue';
import { tooWideIn } from '../../../draft/panels.ts';
import { t } from '../../../language/translate.ts';
import { useOrder } from '../../../stores/order.ts';
import AppBanner from '../../../ui/AppBanner.vue';
import AppButton from '../../../ui/AppButton.vue';
import { useDialogs } from '../../../ui/dialogs.ts';
import { directLines } from './ask-direction.ts';
import PanelsDialog from '../panels/PanelsDialog.vue';

/** Every piece is too wide for a roll whose width is half typed. */
const SETTLES_MS = 700;

const order = useOrder();
const dialogs = useDialogs();
const wide = shallowRef(tooWideIn(order.problems));
const turnable = computed(() => wide.value.filter(({ wouldFitTurned }) => wouldFitTurned));
let timer: ReturnType<typeof setTimeout> | undefined;

watch(
  () => order.problems,
  (problems) => {
    const next = tooWideIn(problems);
    clearTimeout(timer);
    if (next.length === 0 || wide.value.length > 0) wide.value = next;
    else timer = setTimeout(() => (wide.value = next), SETTLES_MS);
  },
);
onUnmounted(() => clearTimeout(timer));
</script>

<template>
  <AppBanner v-if="wide.length" class="offer" tone="info">
    {{ t('panels.offer', { count: wide.length, name: wide[0].name }) }}
    <template #actions>
      <AppButton
        v-if="turnable.length"
        @click="directLines('mayTurn', (row) => turnable.some((piece) => piece.row === row))"
      >
        <span class="clip turn">{{ t('panels.letTurn', { count: turnable.length, name: turnable[0].name }) }}</span>
      </AppButton>
      <AppButton @click="dialogs.open(PanelsDialog)">{{ t('panels.split') }}</AppButton>
    </template>
  </AppBanner>
</template>

<style scoped>
.turn {
  max-width: 220px;
}

.offer :deep(.message) {
  min-width: 150px;
}

.offer {
  margin: 6px;
  border-radius: var(--radius);
}
</style>
