<script setup lang="ts" generic="Value extends string | number">
import { useId } from 'vue';

defineProps<{ label: string; options: readonly { value: Value; label: string }[]; hideLabel?: boolean }>();
const chosen = defineModel<Value>({ required: true });
const id = useId();
</script>

<template>
  <div>
    <label :class="hideLabel ? 'unseen' : 'field-label clip'" :for="id">{{ label }}</label>
    <select :id="id" v-model="chosen" class="control">
      <option v-for="option in options" :key="option.value" :value="option.value">{{ option.label }}</option>
    </select>
  </div>
</template>

<style scoped>
select {
  padding: 0 5px;
}
</style>
