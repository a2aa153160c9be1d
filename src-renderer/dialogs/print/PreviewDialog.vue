<script setup lang="ts">
import { Download, Printer } from '@lucide/vue';
import { computed, onMounted, ref, useTemplateRef } from 'vue';
import { PAPERS } from '../../../src-shared/layout/document-options.ts';
import { countLabels } from '../../../src-shared/layout/labels.ts';
import { t } from '../../language/translate.ts';
import { ask } from '../../stores/back-end.ts';
import { useSettings } from '../../stores/settings.ts';
import AppBanner from '../../ui/AppBanner.vue';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import { useNotices } from '../../ui/notices.ts';
import SegmentedChoice from '../../ui/SegmentedChoice.vue';
import SelectField from '../../ui/SelectField.vue';
import VirtualList from '../../ui/VirtualList.vue';
import LabelOptions from './LabelOptions.vue';
import PdfPage from './PdfPage.vue';
import { describePlan, type ChosenPlan } from './plan-to-deliver.ts';
import { usePreview } from './preview.ts';
import { requestFor, saveDocument } from './requests.ts';

const PAGE_WIDTH = 700;
const PAGE_GAP = 24;
const KINDS = ['sheets', 'labels'] as const;

const { chosen, firstKind } = defineProps<{ chosen: ChosenPlan; firstKind: (typeof KINDS)[number] }>();
const emit = defineEmits<{ close: [] }>();
const settings = useSettings();

const kind = ref(firstKind);
const labelMode = ref(countLabels(chosen.job, chosen.plan).mode);
const skipLabels = ref(0);
const wanted = computed(() => ({ kind: kind.value, labelMode: labelMode.value, skipLabels: skipLabels.value }));
const { pdf, failure } = usePreview(
  () => [wanted.value, settings.values],
  () => requestFor(chosen, wanted.value),
);
const pages = computed(() => Array.from({ length: pdf.value?.document.numPages ?? 0 }, (_, index) => index + 1));

const busy = ref(false);

/** A second press, while the file is still being made, does not make a second one. */
async function once(work: () => Promise<unknown>): Promise<void> {
  if (busy.value) return;
  busy.value = true;
  await work().finally(() => (busy.value = false));
}

const save = (): Promise<void> => once(() => saveDocument(chosen, wanted.value));
const print = (): Promise<void> =>
  once(async () => {
    const printed = await ask('document.print', await requestFor(chosen, wanted.value));
    if (printed !== undefined) useNotices().tell(t('print.opened'));
  });

// Ctrl+P and then Enter prints.
const printButton = useTemplateRef('printButton');
onMounted(() => setTimeout(() => printButton.value?.$el.focus()));
</script>

<template>
  <AppDialog :title="t('print.title')" :description="describePlan(chosen)" :width="1060" @close="emit('close')">
    <div class="preview">
      <div class="stack options">
        <SegmentedChoice
          v-model="kind"
          :label="t('print.document')"
          :options="KINDS.map((value) => ({ value, label: t(`print.${value}`) }))"
        />
        <SelectField
          v-if="kind === 'sheets'"
          :label="t('settings.paper')"
          :model-value="settings.values.paper"
          :options="PAPERS.map((value) => ({ value, label: t(`settings.${value}`) }))"
          @update:model-value="settings.change({ paper: $event, labelSheet: null })"
        />
        <LabelOptions v-else v-model:mode="labelMode" v-model:skip="skipLabels" :chosen="chosen" />
        <p class="soft small">{{ t(`print.${kind}Hint`) }}</p>
      </div>
      <div class="pane pages">
        <AppBanner v-if="failure" tone="danger">{{ failure }}</AppBanner>
        <VirtualList
          v-else-if="pdf"
          v-slot="{ item }"
          :items="pages"
          :item-height="Math.round(PAGE_WIDTH * pdf.shape) + PAGE_GAP"
          :label="t('print.preview')"
        >
          <PdfPage :pdf="pdf" :number="item" :width="PAGE_WIDTH" />
        </VirtualList>
        <p v-else class="waiting">{{ t('print.making') }}</p>
      </div>
    </div>
    <template #actions>
      <p class="grow soft" role="status">{{ pdf ? t('print.pages', { count: pages.length }) : '' }}</p>
      <AppButton :icon="Download" :aria-busy="busy" @click="save">{{ t('print.savePdf') }}</AppButton>
      <AppButton ref="printButton" kind="primary" :icon="Printer" :aria-busy="busy" @click="print">
        {{ t('print.print') }}
      </AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.preview {
  display: grid;
  grid-template: minmax(0, 1fr) / 256px minmax(0, 1fr);
  gap: 16px;
  height: calc(100vh - 196px);
}

.options {
  overflow: auto;
  margin: -3px;
  padding: 3px;
}

.pages {
  border: 1px solid var(--line);
  border-radius: var(--radius-large);
  background: var(--surface-hover);
}

.waiting {
  margin: auto;
}

button[aria-busy='true'] {
  cursor: progress;
}
</style>
