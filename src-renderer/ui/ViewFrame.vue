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
  flex: 1 0 auto;
}

.head {
  flex: none;
  flex-wrap: wrap;
  min-height: 36px;
}

.titles {
  align-items: baseline;
  min-width: 120px;
  gap: 12px;
}

h1 {
  flex: none;
  max-width: 100%;
  outline: none;
}

.subtitle {
  flex-shrink: 50;
}
</style>
