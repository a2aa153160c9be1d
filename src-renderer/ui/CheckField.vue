<script setup lang="ts">
defineProps<{ label: string }>();
const checked = defineModel<boolean>({ required: true });
</script>

<template>
  <label class="row wide"><input v-model="checked" type="checkbox" />{{ label }}</label>
</template>
