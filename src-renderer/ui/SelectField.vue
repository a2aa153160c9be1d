<script setup lang="ts" generic="Value extends string | number">
import { ChevronDown } from '@lucide/vue';
import { computed, useId } from 'vue';

const {
  modelValue,
  unchosen = undefined,
  error = undefined,
  hint = undefined,
} = defineProps<{
  modelValue: Value;
  label: string;
  options: readonly { value: Value; label: string }[];
  hideLabel?: boolean;
  error?: string;
  hint?: string;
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
    <div class="box">
      <select
        :id="id"
        v-model="selected"
        class="control"
        :aria-invalid="Boolean(unchosen || error)"
        :aria-describedby="`${id}-note`"
      >
        <option v-if="unchosen" :value="undefined" disabled>{{ unchosen }}</option>
        <option v-for="option in options" :key="option.value" :value="option.value">{{ option.label }}</option>
      </select>
      <ChevronDown aria-hidden="true" />
    </div>
    <p :id="`${id}-note`" class="field-note" :class="{ error }">{{ error || hint }}</p>
  </div>
</template>

<style scoped>
.box {
  position: relative;
}

select {
  padding-right: 26px;
  appearance: none;
}

.lucide {
  position: absolute;
  top: 8px;
  right: 7px;
  color: var(--text-soft);
  pointer-events: none;
}
</style>
