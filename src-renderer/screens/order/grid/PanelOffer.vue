<script setup lang="ts">
import { onUnmounted, shallowRef, watch } from 'vue';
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
        v-if="wide.every(({ wouldFitTurned }) => wouldFitTurned)"
        @click="directLines('mayTurn', (row) => wide.some((piece) => piece.row === row))"
      >
        {{ t('panels.letTurn', { count: wide.length }) }}
      </AppButton>
      <AppButton @click="dialogs.open(PanelsDialog)">{{ t('panels.split') }}</AppButton>
    </template>
  </AppBanner>
</template>

<style scoped>
.offer {
  margin: 6px;
  border-radius: var(--radius);
}
</style>
