<script setup lang="ts">
import { CircleAlert, Info, TriangleAlert } from '@lucide/vue';

defineProps<{ tone: 'info' | 'warning' | 'danger' }>();
const ICONS = { info: Info, warning: TriangleAlert, danger: CircleAlert };
</script>

<template>
  <div class="banner row" :class="tone" :role="tone === 'info' ? 'status' : 'alert'">
    <component :is="ICONS[tone]" aria-hidden="true" />
    <div class="grow message"><slot /></div>
    <slot name="actions" />
  </div>
</template>

<style scoped>
.banner {
  flex: none;
  flex-wrap: wrap;
  gap: 10px;
  min-height: 38px;
  padding: 5px 6px 5px 14px;
  border-radius: var(--radius-large);
}

.message {
  min-width: 50%;
  overflow-wrap: anywhere;
}

.banner :deep(button.plain) {
  color: var(--text);
}

.info {
  background: var(--accent-soft);
  color: var(--accent-text);
}

.warning {
  background: var(--warning-soft);
  color: var(--warning);
}

.danger {
  background: var(--danger-soft);
  color: var(--danger);
}
</style>
