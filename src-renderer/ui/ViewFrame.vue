<script setup lang="ts">
defineProps<{ title: string; subtitle?: string }>();
</script>

<template>
  <div class="view stack">
    <div class="head row">
      <div class="grow row titles">
        <h1 class="clip" tabindex="-1">{{ title }}</h1>
        <p v-if="subtitle" class="soft clip subtitle">{{ subtitle }}</p>
      </div>
      <slot name="actions" />
    </div>
    <slot />
  </div>
</template>

<style scoped>
.view {
  flex: 1;
  min-height: 520px;
}

.head {
  flex: none;
  min-height: 36px;
}

.titles {
  align-items: baseline;
  gap: 12px;
}

h1 {
  outline: none;
}

.subtitle {
  flex-shrink: 50;
}
</style>
