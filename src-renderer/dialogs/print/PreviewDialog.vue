<script setup lang="ts">
import { Download, Printer } from '@lucide/vue';
import { computed, onMounted, ref, useTemplateRef } from 'vue';
import { t } from '../../language/translate.ts';
import { ask } from '../../stores/back-end.ts';
import { useSettings } from '../../stores/settings.ts';
import AppBanner from '../../ui/AppBanner.vue';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import { useNotices } from '../../ui/notices.ts';
import SegmentedChoice from '../../ui/SegmentedChoice.vue';
import VirtualList from '../../ui/VirtualList.vue';
import { useLabelForm } from './label-choice.ts';
import LabelOptions from './LabelOptions.vue';
import PdfPage from './PdfPage.vue';
import { describePlan, type ChosenPlan } from './plan-to-deliver.ts';
import { usePreview } from './preview.ts';
import { requestFor, saveDocument } from './requests.ts';
import SheetOptions from './SheetOptions.vue';

const PAGE_WIDTH = 700;
const PAGE_GAP = 24;
const KINDS = ['sheets', 'labels'] as const;

const { chosen, firstKind } = defineProps<{ chosen: ChosenPlan; firstKind: (typeof KINDS)[number] }>();
const emit = defineEmits<{ close: [] }>();
const settings = useSettings();

const kind = ref(firstKind);
// Prices are asked for each time, so that they never reach the floor by habit.
const prices = ref(false);
const labels = ref(useLabelForm(chosen));
const wanted = computed(() =>
  kind.value === 'sheets'
    ? { kind: kind.value, prices: prices.value }
    : labels.value.wanted && { kind: kind.value, ...labels.value.wanted },
);
const { pdf, failure } = usePreview(
  () => [wanted.value, settings.values],
  () => wanted.value && requestFor(chosen, wanted.value),
);
const pages = computed(() => Array.from({ length: pdf.value?.document.numPages ?? 0 }, (_, index) => index + 1));

const busy = ref(false);

/** A second press, while the file is still being made, does not make a second one. */
async function once(work: (document: NonNullable<typeof wanted.value>) => Promise<unknown>): Promise<void> {
  if (busy.value || !wanted.value) return;
  busy.value = true;
  await work(wanted.value).finally(() => (busy.value = false));
}

const save = (): Promise<void> => once((document) => saveDocument(chosen, document));
const print = (): Promise<void> =>
  once(async (document) => {
    const printed = await ask('document.print', await requestFor(chosen, document));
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
        <SheetOptions v-if="kind === 'sheets'" v-model:prices="prices" :chosen="chosen" />
        <LabelOptions v-else v-model="labels" />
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
        <p v-else-if="!wanted" class="waiting">{{ labels.packError || t('print.allLabelled') }}</p>
        <p v-else class="waiting">{{ t('print.making') }}</p>
      </div>
    </div>
    <template #actions>
      <p class="grow soft" role="status">{{ pdf ? t('print.pages', { count: pages.length }) : '' }}</p>
      <AppButton :icon="Download" :disabled="!wanted" :aria-busy="busy" @click="save">{{
        t('print.savePdf')
      }}</AppButton>
      <AppButton ref="printButton" kind="primary" :icon="Printer" :disabled="!wanted" :aria-busy="busy" @click="print">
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
