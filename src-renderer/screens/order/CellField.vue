<script setup lang="ts" generic="Value">
import { computed, ref } from 'vue';
import type { CellForm } from '../../draft/cell-forms.ts';
import { causeText } from '../../language/problems.ts';
import { useOrder } from '../../stores/order.ts';
import TextField from '../../ui/TextField.vue';

const { field, form } = defineProps<{ label: string; field: string; form: CellForm<Value> }>();
const value = defineModel<Value>({ required: true });
const order = useOrder();

/** Until the field is left, it shows just what was typed. */
const typed = ref<string>();
const text = computed({
  get: () => typed.value ?? form.write(value.value),
  set(next) {
    typed.value = next;
    value.value = form.read(next);
  },
});

const error = computed(() => {
  const problem = order.problemAt(field);
  const isTooEarly = problem?.code === 'missing' || typed.value !== undefined;
  return isTooEarly && !order.isSubmitted ? undefined : causeText(problem);
});

const suffix = computed(() => (/[a-z"']\s*$/i.test(text.value) ? undefined : form.unit));
</script>

<template>
  <TextField
    v-model="text"
    :label="label"
    :suffix="suffix"
    :error="error"
    :data-field="field"
    @blur="typed = undefined"
  />
</template>
