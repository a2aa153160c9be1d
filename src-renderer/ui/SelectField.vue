<script setup lang="ts" generic="Value extends string | number">
import { computed, useId } from 'vue';

const { modelValue, unchosen = undefined } = defineProps<{
  modelValue: Value;
  label: string;
  options: readonly { value: Value; label: string }[];
  hideLabel?: boolean;
  /** Shown in place of the value while the operator has yet to choose. */
  unchosen?: string;
}>();
const emit = defineEmits<{ 'update:modelValue': [value: Value] }>();
const id = useId();
const selected = computed({
  get: () => (unchosen ? undefined : modelValue),
  set: (value) => emit('update:modelValue', value!),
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
  padding-right: 26px;
  appearance: none;
  background-image:
    linear-gradient(45deg, transparent 50%, var(--text-soft) 50%),
    linear-gradient(135deg, var(--text-soft) 50%, transparent 50%);
  background-position:
    right 15px center,
    right 10px center;
  background-repeat: no-repeat;
  background-size: 5px 5px;
}
</style>
