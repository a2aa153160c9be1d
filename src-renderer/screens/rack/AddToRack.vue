<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { nextTick, useTemplateRef } from 'vue';
import { t } from '../../language/translate.ts';
import AppButton from '../../ui/AppButton.vue';
import { useNotices } from '../../ui/notices.ts';
import MainFields from './MainFields.vue';
import { useRackForm } from './rack-form.ts';

const form = useRackForm();
const element = useTemplateRef('element');
let isSaving = false;

/** The material and the kind stay, for the next one out of the same bin. */
async function add(): Promise<void> {
  if (isSaving) return;
  isSaving = true;
  const name = await form.save().finally(() => (isSaving = false));
  if (name !== undefined) {
    useNotices().tell(t('rack.added', { name }));
    Object.assign(form.texts, { id: '', width: '', length: '', fullLength: '' });
  }
  await nextTick();
  element.value?.querySelector<HTMLElement>(name === undefined ? '[aria-invalid=true]' : '[data-field=width]')?.focus();
}
</script>

<template>
  <form ref="element" class="card add" :aria-label="t('rack.addTitle')" @submit.prevent="add">
    <MainFields :form="form" :kinds="['offcut', 'part', 'roll']" />
    <AppButton kind="primary" type="submit" :icon="Plus">{{ t('rack.add') }}</AppButton>
  </form>
</template>

<style scoped>
.add {
  display: grid;
  flex: none;
  grid-template-columns: repeat(auto-fit, minmax(125px, 1fr));
  gap: 8px;
  align-items: start;
  padding: 10px 14px 12px;
}

.add > button {
  margin-top: 19px;
}
</style>
