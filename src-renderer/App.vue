<script setup lang="ts">
import { nextTick, useTemplateRef, watch } from 'vue';
import CuttingView from './cutting/CuttingView.vue';
import HistoryView from './history/HistoryView.vue';
import FileDrop from './importing/FileDrop.vue';
import OrderView from './order/OrderView.vue';
import PlanView from './plan/PlanView.vue';
import { listenForCommands } from './shell/commands.ts';
import { useDialogs } from './shell/dialogs.ts';
import { useNavigation } from './shell/navigation.ts';
import NavigationRail from './shell/NavigationRail.vue';
import NoticeStack from './shell/NoticeStack.vue';
import StorageBanners from './shell/StorageBanners.vue';

const VIEWS = { order: OrderView, plan: PlanView, cutting: CuttingView, history: HistoryView };

const navigation = useNavigation();
const dialogs = useDialogs();
const main = useTemplateRef('main');
listenForCommands();

// The keyboard starts each view at its main control, or else at its title.
watch(
  () => navigation.view,
  async () => {
    await nextTick();
    if (main.value?.contains(document.activeElement) || dialogs.stack.length > 0) return;
    (main.value?.querySelector<HTMLElement>('[data-start]') ?? main.value?.querySelector('h1'))?.focus();
  },
  { immediate: true, flush: 'post' },
);
</script>

<template>
  <div class="app">
    <NavigationRail />
    <main ref="main" class="stack grow">
      <StorageBanners />
      <component :is="VIEWS[navigation.view]" />
    </main>
  </div>
  <component
    :is="dialog.component"
    v-for="dialog in dialogs.stack"
    :key="dialog.key"
    v-bind="dialog.props"
    @close="dialog.close"
  />
  <FileDrop />
  <NoticeStack />
</template>

<style scoped>
.app {
  display: flex;
  height: 100%;
}

main {
  overflow: auto;
  padding: 14px var(--gutter) 16px;
}
</style>
