<script setup lang="ts">
import { CircleAlert, CircleCheck, X } from '@lucide/vue';
import { t } from '../language/translate.ts';
import AppButton from '../ui/AppButton.vue';
import { useNotices, type Notice } from '../ui/notices.ts';

const notices = useNotices();

function act(notice: Notice): void {
  notices.dismiss(notice);
  notice.action?.run();
}
</script>

<template>
  <section class="notices stack" aria-live="polite" :aria-label="t('shell.notices')">
    <div v-for="notice in notices.shown" :key="notice.text" class="notice row" :class="notice.tone">
      <component :is="notice.tone === 'news' ? CircleCheck : CircleAlert" class="sign" aria-hidden="true" />
      <p class="grow">{{ notice.text }}</p>
      <AppButton v-if="notice.action" @click="act(notice)">{{ notice.action.label }}</AppButton>
      <AppButton kind="quiet" :icon="X" :label="t('common.dismiss')" @click="notices.dismiss(notice)" />
    </div>
  </section>
</template>

<style scoped>
.notices {
  position: fixed;
  z-index: 30;
  right: 0;
  bottom: 72px;
  left: 0;
  align-items: center;
  gap: 8px;
  pointer-events: none;
}

.notice {
  max-width: 680px;
  padding: 8px 8px 8px 14px;
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow-raised);
  overflow-wrap: anywhere;
  pointer-events: auto;
}

.sign {
  color: var(--accent-text);
}

.warning .sign {
  color: var(--warning);
}

.failure,
.failure .sign {
  background: var(--danger-soft);
  color: var(--danger);
}

@media (height < 480px) {
  .notices {
    inset: auto 8px 8px;
  }
}
</style>
