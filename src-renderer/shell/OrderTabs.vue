<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { isBlankLine } from '../draft/draft.ts';
import { t } from '../language/translate.ts';
import { useAutosave, type OpenOrder } from '../stores/autosave.ts';
import { closeOrder, putOrderAside, takeUpOrder } from '../stores/switch-order.ts';
import AppButton from '../ui/AppButton.vue';

const autosave = useAutosave();

function titleOf(open: OpenOrder): string {
  const { name, reference, customer, lines } = autosave.deskOf(open).draft;
  const title = [name || reference, customer].filter(Boolean).join(' · ');
  return title || lines.find((line) => !isBlankLine(line))?.name || t('common.untitled');
}
</script>

<template>
  <ul class="tabs row" :aria-label="t('order.openOrders')">
    <li v-for="open in autosave.orders" :key="open.id" class="tab row" :class="{ current: open === autosave.current }">
      <button class="clip" :aria-current="open === autosave.current" :title="titleOf(open)" @click="takeUpOrder(open)">
        {{ titleOf(open) }}
      </button>
      <AppButton
        kind="quiet"
        :icon="X"
        :label="t('order.closeNamed', { name: titleOf(open) })"
        @click="closeOrder(open)"
      />
    </li>
    <li><AppButton kind="quiet" :icon="Plus" :label="t('order.putAside')" @click="putOrderAside" /></li>
  </ul>
</template>

<style scoped>
.tabs {
  flex: none;
  gap: 2px;
  margin: -8px 0 -4px;
  overflow-x: auto;
  box-shadow: inset 0 -1px var(--line-strong);
}

.tab {
  flex: 0 1 auto;
  gap: 0;
  min-width: 110px;
  max-width: 260px;
  color: var(--text-soft);
}

.tab:hover,
.current {
  color: var(--text);
}

.current {
  box-shadow: inset 0 -2px var(--accent);
  font-weight: 600;
}

.tab > .clip {
  flex: 1;
  height: 34px;
  padding: 0 2px 0 10px;
  border: 0;
  outline-offset: -2px;
  background: none;
  text-align: left;
  cursor: pointer;
}
</style>
