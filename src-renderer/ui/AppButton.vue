<script setup lang="ts">
import type { Component } from 'vue';

const {
  kind = 'plain',
  icon = undefined,
  label = undefined,
} = defineProps<{
  kind?: 'plain' | 'primary' | 'quiet';
  icon?: Component;
  /** Names a button that shows only its icon. */
  label?: string;
}>();
</script>

<template>
  <button type="button" class="button" :class="[kind, { square: label }]" :aria-label="label" :title="label">
    <component :is="icon" v-if="icon" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 7px;
  height: 34px;
  padding: 0 13px;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--surface);
  font-weight: 550;
  white-space: nowrap;
  cursor: pointer;
}

.button:hover:enabled {
  background: var(--surface-hover);
}

.button:disabled {
  opacity: 0.42;
  cursor: default;
}

.primary {
  border-color: transparent;
  background: var(--accent);
  color: var(--on-accent);
}

.primary:hover:enabled {
  background: var(--accent-hover);
}

.quiet {
  height: 30px;
  padding: 0 9px;
  border-color: transparent;
  background: none;
}

.link {
  color: var(--accent-text);
  font-size: 13px;
}

.square {
  aspect-ratio: 1;
  padding: 0;
}
</style>
