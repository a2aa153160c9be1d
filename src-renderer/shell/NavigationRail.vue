<script setup lang="ts">
import {
  ClipboardList,
  History,
  Info,
  LayoutDashboard,
  LoaderCircle,
  Scissors,
  Settings,
  Warehouse,
} from '@lucide/vue';
import { computed } from 'vue';
import { t } from '../language/translate.ts';
import { runCommand } from '../stores/commands.ts';
import { useNavigation } from '../stores/navigation.ts';
import { usePlan } from '../stores/plan.ts';
import { useSearch } from '../stores/search.ts';

const navigation = useNavigation();
const plan = usePlan();
const search = useSearch();

const views = computed(
  () =>
    [
      { view: 'order', icon: ClipboardList },
      { view: 'plan', icon: search.task.running ? LoaderCircle : LayoutDashboard },
      { view: 'cutting', icon: Scissors },
      { view: 'history', icon: History },
      { view: 'rack', icon: Warehouse },
    ] as const,
);
</script>

<template>
  <nav :aria-label="t('shell.navigation')">
    <img src="../logo.svg" alt="Rollcut" width="34" height="34" />
    <button
      v-for="({ view, icon }, index) in views"
      :key="view"
      :aria-current="navigation.view === view ? 'page' : undefined"
      :title="`Ctrl+${index + 1}`"
      @click="navigation.view = view"
    >
      <component :is="icon" :class="{ spinning: icon === LoaderCircle }" aria-hidden="true" />
      {{ t(`shell.${view}`) }}
      <span v-if="view === 'plan' && plan.outOfDate" class="dot" :title="t('plan.outOfDate')" />
    </button>
    <span class="grow" />
    <button @click="runCommand('settings')"><Settings aria-hidden="true" />{{ t('shell.settings') }}</button>
    <button @click="runCommand('about')"><Info aria-hidden="true" />{{ t('shell.about') }}</button>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 4px;
  overflow-y: auto;
  width: 80px;
  padding: 15px 7px 10px;
  background: var(--rail);
}

img {
  margin: 0 auto 14px;
}

button {
  position: relative;
  display: grid;
  justify-items: center;
  gap: 4px;
  padding: 10px 0 8px;
  border: 0;
  border-radius: 9px;
  outline-color: #6edccd;
  background: none;
  color: var(--rail-text);
  font-size: 12px;
  font-weight: 540;
  cursor: pointer;
}

button:hover,
button[aria-current] {
  color: #fff;
}

button[aria-current] {
  background: var(--rail-active);
}

.lucide {
  width: 20px;
  height: 20px;
}

.dot {
  position: absolute;
  top: 7px;
  right: 14px;
  width: 8px;
  height: 8px;
  border-radius: 50%;
  background: #f5c565;
}

@media (height < 480px) {
  nav {
    gap: 0;
    padding-block: 4px;
  }

  img {
    display: none;
  }

  button {
    gap: 1px;
    padding: 5px 0 3px;
  }
}
</style>
