<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui';

defineProps<{ actions: { label: string; run: () => unknown }[] }>();
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="menu" align="end" :side-offset="4">
        <DropdownMenuItem v-for="action in actions" :key="action.label" class="menu-item" @select="action.run">
          {{ action.label }}
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style>
.menu {
  z-index: 20;
  min-width: 200px;
  padding: 5px;
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow-raised);
  outline: none;
}

.menu-item {
  padding: 7px 10px;
  border-radius: var(--radius);
  outline: none;
  cursor: pointer;
}

.menu-item[data-highlighted] {
  background: var(--accent);
  color: var(--on-accent);
}
</style>
