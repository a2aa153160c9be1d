<script setup lang="ts" generic="Value extends string">
import { useId } from 'vue';

defineProps<{ label: string; options: readonly { value: Value; label: string }[] }>();
const chosen = defineModel<Value>({ required: true });
const name = useId();
</script>

<template>
  <div class="segments" role="radiogroup" :aria-label="label">
    <label v-for="option in options" :key="option.value">
      <input v-model="chosen" type="radio" :name="name" :value="option.value" />{{ option.label }}
    </label>
  </div>
</template>

<style scoped>
.segments {
  display: flex;
  flex: none;
  padding: 3px;
  border-radius: calc(var(--radius) + 2px);
  background: var(--surface-hover);
  box-shadow: inset 0 0 0 1px var(--line);
}

label {
  position: relative;
  flex: auto;
  padding: 4px 14px;
  border-radius: var(--radius);
  color: var(--text-soft);
  font-weight: 550;
  text-align: center;
  white-space: nowrap;
}

label:has(:checked) {
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--line-strong);
  color: var(--text);
}

.segments input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  border-radius: inherit;
  appearance: none;
  cursor: pointer;
}
</style>
