<script setup lang="ts">
import { X } from '@lucide/vue';
import { DialogContent, DialogDescription, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';
import { onUnmounted } from 'vue';
import { t } from '../language/translate.ts';
import AppButton from './AppButton.vue';

const { width = 520, description = '' } = defineProps<{ title: string; description?: string; width?: number }>();
const emit = defineEmits<{ close: [] }>();

// Dialogs come and go by `v-if`, with no trigger element for the library to hand the focus back to.
const opener = document.activeElement;
onUnmounted(() => {
  if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
});

/** A dialog that asks a question starts at it. */
function focusQuestion(event: Event): void {
  const question = (event.target as HTMLElement).querySelector<HTMLElement>('[aria-invalid=true]');
  if (question) event.preventDefault();
  question?.focus();
}
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="dialog-overlay" />
      <DialogContent
        class="dialog pane"
        :style="{ width: `${width}px` }"
        @interact-outside.prevent
        @open-auto-focus="focusQuestion"
      >
        <div class="dialog-head">
          <DialogTitle class="dialog-title">{{ title }}</DialogTitle>
          <DialogDescription class="soft">{{ description }}</DialogDescription>
        </div>
        <div v-if="$slots.default" class="dialog-body stack"><slot /></div>
        <div v-if="$slots.actions" class="dialog-actions row"><slot name="actions" /></div>
        <AppButton class="dialog-close" kind="quiet" :icon="X" :label="t('common.close')" @click="emit('close')" />
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.dialog-overlay {
  position: fixed;
  z-index: 10;
  inset: 0;
  background: rgb(10 16 15 / 0.5);
}

.dialog {
  position: fixed;
  z-index: 10;
  inset: 0;
  max-width: calc(100vw - 32px);
  height: fit-content;
  max-height: calc(100vh - 32px);
  margin: auto;
  border-radius: 14px;
  background: var(--surface);
  box-shadow: var(--shadow-raised);
  outline: none;
}

.dialog-head {
  padding: 18px 56px 14px var(--gutter);
  overflow-wrap: anywhere;
}

.dialog-title {
  margin-bottom: 2px;
  font-size: 17px;
}

.dialog-body {
  overflow: auto;
  padding: 2px var(--gutter) var(--gutter);
}

.dialog-body > :where(:not(.pane, .scroll, .framed)) {
  flex-shrink: 0;
}

.dialog-actions {
  flex-wrap: wrap;
  justify-content: flex-end;
  padding: 12px var(--gutter);
  border-top: 1px solid var(--line);
  background: var(--surface-sunken);
}

.dialog-close {
  position: absolute;
  top: 14px;
  right: 14px;
}

/* A fixed head and foot would leave no room for what is between them. */
@media (height < 480px) {
  .dialog {
    overflow-y: auto;
    max-width: calc(100vw - 12px);
    max-height: calc(100vh - 12px);
  }

  .dialog > * {
    flex: none;
  }
}
</style>
