<script setup lang="ts">
import { Ellipsis, FilePlus, FolderOpen, Play, Scale } from '@lucide/vue';
import { computed, onMounted, watch } from 'vue';
import RollChoiceDialog from '../../dialogs/planning/RollChoiceDialog.vue';
import { checkOnAnyRoll } from '../../draft/check-draft.ts';
import { t } from '../../language/translate.ts';
import { useAutosave } from '../../stores/autosave.ts';
import { runCommand } from '../../stores/commands.ts';
import { useOrder } from '../../stores/order.ts';
import { useSearch } from '../../stores/search.ts';
import { closeOrder, putOrderAside, saveToHistory } from '../../stores/switch-order.ts';
import ActionMenu from '../../ui/ActionMenu.vue';
import AppButton from '../../ui/AppButton.vue';
import { useDialogs } from '../../ui/dialogs.ts';
import ViewFrame from '../../ui/ViewFrame.vue';
import AllowanceCard from './AllowanceCard.vue';
import CellField from './fields/CellField.vue';
import OrderGrid from './grid/OrderGrid.vue';
import MachineCard from './MachineCard.vue';
import RollCard from './rolls/RollCard.vue';

const order = useOrder();
const autosave = useAutosave();
const search = useSearch();

const saveState = computed(() => {
  if (order.isEmpty || autosave.problems.length > 0) return undefined;
  return t(autosave.isSaved ? 'order.draftSaved' : 'order.draftSaving');
});

const moreActions = computed(() => [
  { label: t('order.putAside'), run: putOrderAside },
  {
    label: t('order.saveToHistory'),
    run: () => (order.job ? saveToHistory(order.job) : order.pointAtProblem(order.problems[0])),
  },
  { label: t('order.close'), run: () => closeOrder(autosave.current) },
  { label: t('order.sample'), run: () => runCommand('sample') },
]);

const hasAllowance = computed(
  () => order.revealed.has('allowance') || Object.values(order.draft.allowance).some((cell) => cell !== ''),
);
// It stays while its last figure is being retyped.
watch(
  () => [hasAllowance.value, order.draft],
  () => hasAllowance.value && order.revealed.add('allowance'),
  { immediate: true },
);

function compareRolls(): void {
  const job = checkOnAnyRoll({ ...order.draft, stock: [] });
  if (job.ok) void useDialogs().open(RollChoiceDialog, { job: job.value });
  else order.pointAtProblem(job.problems[0]);
}

/** A place with a line is the grid's to find. */
function goToWantedField(): void {
  const place = order.wantedPlace;
  if (!place || place.line !== undefined) return;
  const named = [...document.querySelectorAll<HTMLElement>(`[data-field="${place.field}"]`)];
  const field = named.find(({ ariaInvalid }) => ariaInvalid === 'true') ?? named.at(0);
  (field?.querySelector('select') ?? field)?.focus();
  order.wantedPlace = undefined;
}
onMounted(goToWantedField);
watch(() => order.wantedPlace, goToWantedField, { flush: 'post' });
</script>

<template>
  <ViewFrame :title="t('shell.order')" :subtitle="saveState">
    <template #actions>
      <AppButton :icon="FilePlus" @click="runCommand('new')">{{ t('order.new') }}</AppButton>
      <AppButton :icon="FolderOpen" title="Ctrl+O" @click="runCommand('open')">{{ t('order.open') }}</AppButton>
      <AppButton :icon="Scale" :disabled="search.task.running" @click="compareRolls">
        {{ t('rollChoice.title') }}
      </AppButton>
      <ActionMenu :actions="moreActions"><AppButton :icon="Ellipsis" :label="t('common.more')" /></ActionMenu>
      <AppButton kind="primary" :icon="Play" title="Ctrl+Enter" @click="runCommand('solve')">
        {{ t('order.solve') }}
      </AppButton>
    </template>
    <div class="beside desk" :class="{ taller: hasAllowance }">
      <div class="stack pane lines">
        <div class="card fields details">
          <CellField
            v-for="path in ['name', 'customer', 'reference', 'notes'] as const"
            :key="path"
            :label="t(`order.${path}`)"
            :path="path"
            :multiline="path === 'notes'"
          />
        </div>
        <AllowanceCard v-if="hasAllowance" />
        <OrderGrid />
      </div>
      <div class="stack side">
        <RollCard />
        <MachineCard />
      </div>
    </div>
  </ViewFrame>
</template>

<style scoped>
.desk {
  --side: clamp(300px, 26%, 380px);
}

.taller {
  --least: 430px;
}

.desk > .lines {
  height: auto;
  min-height: 0;
  overflow: visible;
}

.details {
  grid-template-columns: 3fr 3fr 2fr 4fr;
  padding: 10px 14px 13px;
}

.side {
  overflow-y: auto;
}
</style>
