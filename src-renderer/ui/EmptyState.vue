<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ icon: Component; title: string; text: string }>();
</script>

<template>
  <div class="empty">
    <span class="disc"><component :is="icon" aria-hidden="true" /></span>
    <h2>{{ title }}</h2>
    <p class="soft">{{ text }}</p>
    <div v-if="$slots.default" class="row actions"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  justify-items: center;
  gap: 6px;
  max-width: 440px;
  margin: auto;
  padding: 28px 16px;
  text-align: center;
}

.disc {
  display: grid;
  margin-bottom: 6px;
  padding: 14px;
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent-text);
}

.disc .lucide {
  width: 24px;
  height: 24px;
}

h2 {
  font-size: 16px;
}

.actions {
  margin-top: 10px;
}
</style>
