<script setup lang="ts" generic="Value extends string | number">
import { computed, useId } from 'vue';

const { unchosen = undefined } = defineProps<{
  label: string;
  options: readonly { value: Value; label: string }[];
  hideLabel?: boolean;
  /** Shown in place of the value while the operator has yet to choose. */
  unchosen?: string;
}>();
const chosen = defineModel<Value>({ required: true });
const id = useId();
const selected = computed({
  get: () => (unchosen ? undefined : chosen.value),
  set: (value) => (chosen.value = value!),
});
</script>

<template>
  <div>
    <label :class="hideLabel ? 'unseen' : 'field-label clip'" :for="id">{{ label }}</label>
    <select :id="id" v-model="selected" class="control" :aria-invalid="Boolean(unchosen)">
      <option v-if="unchosen" :value="undefined" disabled>{{ unchosen }}</option>
      <option v-for="option in options" :key="option.value" :value="option.value">{{ option.label }}</option>
    </select>
  </div>
</template>

<style scoped>
select {
  padding: 0 5px;
}
</style>
