<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuGroup,
  DropdownMenuItem,
  DropdownMenuLabel,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui';
import { computed } from 'vue';

export interface MenuAction {
  label: string;
  detail?: string;
  /** Stands above the actions that share it. */
  heading?: string;
  apart?: boolean;
  run: () => unknown;
}

const { actions } = defineProps<{ actions: MenuAction[] }>();
const headings = computed(() => new Set(actions.map(({ heading }) => heading)));
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger as-child><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent class="menu" align="end" :side-offset="4">
        <DropdownMenuGroup v-for="heading in headings" :key="heading">
          <DropdownMenuLabel v-if="heading" class="menu-heading soft small">{{ heading }}</DropdownMenuLabel>
          <DropdownMenuItem
            v-for="(action, index) in actions.filter((each) => each.heading === heading)"
            :key="index"
            class="menu-item"
            :class="{ apart: action.apart && index > 0 }"
            @select="action.run"
          >
            <p class="clip">{{ action.label }}</p>
            <p v-if="action.detail" class="soft small clip">{{ action.detail }}</p>
          </DropdownMenuItem></DropdownMenuGroup
        >
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style>
.menu {
  z-index: 20;
  overflow: auto;
  min-width: 200px;
  max-width: min(420px, 90vw);
  max-height: var(--reka-dropdown-menu-content-available-height);
  padding: 5px;
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow-raised);
  outline: none;
}

.menu-heading {
  padding: 6px 10px 2px;
  font-weight: 580;
}

.menu-item {
  padding: 7px 10px;
  border-radius: var(--radius);
  outline: none;
  cursor: pointer;
}

.menu-item[data-highlighted] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}

.menu-item.apart {
  margin-top: 5px;
  color: var(--accent-text);
}
</style>
