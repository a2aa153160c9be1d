<script setup lang="ts">
import { Square } from '@lucide/vue';
import { t } from '../language/translate.ts';
import type { Task } from '../stores/task.ts';
import AppButton from '../ui/AppButton.vue';

defineProps<{ task: Task }>();
</script>

<template>
  <div class="row task">
    <span class="soft number">{{ t('plan.searchingFor', { seconds: Math.floor(task.seconds) }) }}</span>
    <progress :aria-label="t('plan.searching')" v-bind="task.share === undefined ? {} : { value: task.share }" />
    <AppButton :icon="Square" @click="task.stop">{{ t('plan.stop') }}</AppButton>
  </div>
</template>

<style scoped>
.task {
  gap: 14px;
  margin: auto;
  padding: 16px;
}
</style>
