<script setup lang="ts">
import { DraftingCompass, FileBox, FileImage, FileSpreadsheet, FileText, Table } from '@lucide/vue';
import { ref } from 'vue';
import { t } from '../../language/translate.ts';
import AppDialog from '../../ui/AppDialog.vue';
import { describePlan, type ChosenPlan } from './plan-to-deliver.ts';
import { saveDocument } from './requests.ts';

const FORMATS = [
  { kind: 'sheets', icon: FileText },
  { kind: 'xlsx', icon: FileSpreadsheet },
  { kind: 'csv', icon: Table },
  { kind: 'dxf', icon: DraftingCompass },
  { kind: 'svg', icon: FileImage },
  { kind: 'job', icon: FileBox },
] as const;

const { chosen } = defineProps<{ chosen: ChosenPlan }>();
const emit = defineEmits<{ close: [] }>();
const busy = ref(false);

async function save(kind: (typeof FORMATS)[number]['kind']): Promise<void> {
  if (busy.value) return;
  busy.value = true;
  if (await saveDocument(chosen, { kind })) emit('close');
  busy.value = false;
}
</script>

<template>
  <AppDialog :title="t('print.export')" :description="describePlan(chosen)" :width="680" @close="emit('close')">
    <div class="fields" :aria-busy="busy">
      <button v-for="{ kind, icon } in FORMATS" :key="kind" type="button" class="row format" @click="save(kind)">
        <component :is="icon" aria-hidden="true" />
        <span>
          <b>{{ t(`print.${kind}File`) }}</b>
          <span class="soft small">{{ t(`print.${kind}Use`) }}</span>
        </span>
      </button>
    </div>
  </AppDialog>
</template>

<style scoped>
.format {
  gap: 13px;
  padding: 12px 14px;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius-large);
  background: var(--surface);
  text-align: left;
  cursor: pointer;
}

.format:hover {
  border-color: var(--accent);
  background: var(--accent-soft);
}

[aria-busy='true'] .format {
  cursor: progress;
}

.lucide {
  width: 22px;
  height: 22px;
  color: var(--accent-text);
}

b {
  display: block;
  font-weight: 600;
}
</style>
