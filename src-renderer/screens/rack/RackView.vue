<script setup lang="ts">
import { FileDown, Share, Warehouse } from '@lucide/vue';
import { computed, onMounted, onUnmounted, ref } from 'vue';
import { materialKey } from '../../../src-shared/model/materials.ts';
import { chooseStockFile, importStock } from '../../dialogs/importing/import-stock.ts';
import { locale, t } from '../../language/translate.ts';
import { ask } from '../../stores/back-end.ts';
import { useRack } from '../../stores/rack.ts';
import AppButton from '../../ui/AppButton.vue';
import { useDialogs } from '../../ui/dialogs.ts';
import EmptyState from '../../ui/EmptyState.vue';
import { useNotices } from '../../ui/notices.ts';
import ViewFrame from '../../ui/ViewFrame.vue';
import AddToRack from './AddToRack.vue';
import RackTable from './RackTable.vue';

const FILTER_FROM_ROWS = 12;

const rack = useRack();
const dialogs = useDialogs();
void rack.load();

const filter = ref('');
const all = computed(() => [...rack.rolls, ...rack.items]);
const rows = computed(() =>
  all.value.filter(({ name, roll }) =>
    materialKey(`${name} ${roll.material ?? ''}`).includes(materialKey(filter.value)),
  ),
);

async function exportRack(): Promise<void> {
  const name = (await ask('rack.export', { language: locale.value }))?.name;
  if (name) useNotices().tell(t('common.savedAs', { name }));
}

/** A table is for the rack, wherever the cursor is. One cell is for its field. */
function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (dialogs.stack.length > 0 || !/[\t\n]/.test(text.trim())) return;
  event.preventDefault();
  void importStock({ text });
}
onMounted(() => window.addEventListener('paste', onPaste));
onUnmounted(() => window.removeEventListener('paste', onPaste));
</script>

<template>
  <ViewFrame :title="t('shell.rack')">
    <template #actions>
      <input
        v-if="all.length >= FILTER_FROM_ROWS || filter"
        v-model="filter"
        class="control filter"
        type="search"
        :aria-label="t('rack.filter')"
        :placeholder="t('rack.filter')"
      />
      <AppButton :icon="FileDown" @click="chooseStockFile">{{ t('rack.import') }}</AppButton>
      <AppButton :icon="Share" :disabled="all.length === 0" @click="exportRack">{{ t('rack.export') }}</AppButton>
    </template>
    <AddToRack />
    <div class="card pane list">
      <EmptyState v-if="all.length === 0" :icon="Warehouse" :title="t('rack.none')" :text="t('rack.noneText')" />
      <p v-else-if="rows.length === 0" class="soft no-match">{{ t('rack.noMatch') }}</p>
      <RackTable v-else :rows="rows" />
    </div>
  </ViewFrame>
</template>

<style scoped>
.filter {
  width: 220px;
}

.list {
  flex: 1 1 0;
  min-height: 280px;
}

.no-match {
  padding: 14px;
}
</style>
