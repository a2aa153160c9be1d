<script setup lang="ts">
import { nextTick, useTemplateRef, watch } from 'vue';
import FileDrop from '../dialogs/importing/FileDrop.vue';
import CuttingView from '../screens/cutting/CuttingView.vue';
import HistoryView from '../screens/history/HistoryView.vue';
import OrderView from '../screens/order/OrderView.vue';
import PlanView from '../screens/plan/PlanView.vue';
import RackView from '../screens/rack/RackView.vue';
import { useAutosave } from '../stores/autosave.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useDialogs } from '../ui/dialogs.ts';
import { listenForCommands } from './commands.ts';
import NavigationRail from './NavigationRail.vue';
import NoticeStack from './NoticeStack.vue';
import OrderTabs from './OrderTabs.vue';
import StorageBanners from './StorageBanners.vue';

const VIEWS = { order: OrderView, plan: PlanView, cutting: CuttingView, history: HistoryView, rack: RackView };

const navigation = useNavigation();
const autosave = useAutosave();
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
      <OrderTabs v-if="autosave.orders.length > 1 && navigation.view !== 'history' && navigation.view !== 'rack'" />
      <StorageBanners />
      <component :is="VIEWS[navigation.view]" :key="autosave.turns" />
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
