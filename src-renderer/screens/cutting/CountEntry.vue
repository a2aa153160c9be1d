<script setup lang="ts">
// Where the operator types how many levels are cut, in place of counting them one by one.
import { onMounted, ref, useTemplateRef } from 'vue';
import { readCount } from '../../draft/cells.ts';
import { decimalMark, numbers, t } from '../../language/translate.ts';
import AppButton from '../../ui/AppButton.vue';
import TextField from '../../ui/TextField.vue';

const { start, most } = defineProps<{ start: string; most: number }>();
const emit = defineEmits<{ count: [count: number]; cancel: [] }>();
const text = ref(start);
const error = ref<string>();
const form = useTemplateRef('form');
onMounted(() => form.value!.querySelector('input')!.focus());

function submit(): void {
  const count = readCount(text.value, decimalMark.value);
  if (typeof count === 'number' && count <= most) emit('count', count);
  else error.value = t('cutting.countRange', { most: numbers.value.count(most) });
}
</script>

<template>
  <form ref="form" class="stack" @submit.prevent="submit" @keydown.esc.stop="emit('cancel')">
    <TextField v-model="text" inputmode="numeric" :label="t('cutting.countSoFar')" :error="error" />
    <div class="row">
      <AppButton class="grow" kind="primary" type="submit">{{ t('cutting.setCount') }}</AppButton>
      <AppButton @click="emit('cancel')">{{ t('common.cancel') }}</AppButton>
    </div>
  </form>
</template>
