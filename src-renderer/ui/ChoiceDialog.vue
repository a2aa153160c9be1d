<script setup lang="ts">
import { t } from '../language/translate.ts';
import AppButton from './AppButton.vue';
import AppDialog from './AppDialog.vue';

defineProps<{
  title: string;
  text: string;
  /** The last one is the main choice. */
  choices: { answer: string; label: string }[];
}>();
const emit = defineEmits<{ close: [answer?: string] }>();
</script>

<template>
  <AppDialog :title="title" :description="text" @close="emit('close')">
    <template #actions>
      <AppButton @click="emit('close')">{{ t('common.cancel') }}</AppButton>
      <AppButton
        v-for="({ answer, label }, index) in choices"
        :key="answer"
        :kind="index === choices.length - 1 ? 'primary' : 'plain'"
        @click="emit('close', answer)"
      >
        {{ label }}
      </AppButton>
    </template>
  </AppDialog>
</template>
