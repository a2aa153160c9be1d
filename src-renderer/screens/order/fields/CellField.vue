<script setup lang="ts">
// A field of the order, which is read, written and drawn as its schema says.
import { computed, ref } from 'vue';
import { formOf, suffixFor } from '../../../draft/cell-forms.ts';
import { cellAt, DRAFT_FIELDS, fieldAt, type Path } from '../../../draft/draft.ts';
import { causeText } from '../../../language/problems.ts';
import { useOrder } from '../../../stores/order.ts';
import { useSettings } from '../../../stores/settings.ts';
import CheckField from '../../../ui/CheckField.vue';
import SelectField from '../../../ui/SelectField.vue';
import TextField from '../../../ui/TextField.vue';

const {
  path,
  options = undefined,
  enter = undefined,
  checkedAs = undefined,
} = defineProps<{
  label: string;
  path: Path;
  /** The words for a choice. */
  options?: { value: string; label: string }[];
  /** For a field that changes more than its own cell. */
  enter?: (cell: never) => void;
  /** The field of the job that this one is a part of. */
  checkedAs?: Path;
}>();
const order = useOrder();
const settings = useSettings();
const field = computed(() => fieldAt(DRAFT_FIELDS, path));
const form = computed(() => formOf(field.value, order.draft.unit, settings.values.totalUnit));
const cell = computed({
  get: () => cellAt(order.draft, path),
  set: (next) => (enter ? enter(next as never) : order.set(path, next)),
});

/** Until the field is left, it shows just what was typed. */
const typed = ref<string>();
const text = computed({
  get: () => typed.value ?? form.value.write(cell.value),
  set(next) {
    typed.value = next;
    cell.value = form.value.read(next);
  },
});

const error = computed(() => {
  const problem = order.problemAt(checkedAs ?? path);
  const isTooEarly = problem?.code === 'missing' || typed.value !== undefined;
  return isTooEarly && !order.isSubmitted ? undefined : causeText(problem);
});

const suffix = computed(() => suffixFor(text.value, form.value.unit));
</script>

<template>
  <CheckField
    v-if="field.kind === 'yesNo'"
    :label="label"
    :model-value="cell === true"
    @update:model-value="cell = $event"
  />
  <SelectField
    v-else-if="options"
    :label="label"
    :options="options"
    :error="error"
    :data-field="path"
    :model-value="cell as string"
    @focusin="order.revealed.add(path)"
    @update:model-value="cell = $event"
  />
  <TextField
    v-else
    v-model="text"
    :label="label"
    :suffix="suffix"
    :error="error"
    :data-field="checkedAs ?? path"
    :placeholder="field.default === 0 ? '0' : undefined"
    @focus="order.revealed.add(path)"
    @blur="typed = undefined"
  />
</template>
