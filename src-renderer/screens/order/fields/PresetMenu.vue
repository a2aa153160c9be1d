<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { computed } from 'vue';
import type { DraftMaterial } from '../../../draft/materials.ts';
import { t } from '../../../language/translate.ts';
import { usePresets, type PresetKind } from '../../../stores/presets.ts';
import ActionMenu from '../../../ui/ActionMenu.vue';
import AppButton from '../../../ui/AppButton.vue';
import { useDialogs } from '../../../ui/dialogs.ts';
import PresetDialog from './PresetDialog.vue';

const { kind, material = undefined } = defineProps<{ kind: PresetKind; material?: DraftMaterial }>();
const presets = usePresets();
const dialogs = useDialogs();

const actions = computed(() => [
  ...presets.entries[kind].map(({ name, summary, use }) => ({
    label: name,
    detail: summary,
    run: () => use(material),
  })),
  { label: t(`${kind}.manage`), apart: true, run: () => dialogs.open(PresetDialog, { kind, material }) },
]);
</script>

<template>
  <ActionMenu :actions="actions">
    <AppButton kind="quiet" class="link" @focus="presets.load">
      {{ t(`${kind}.saved`) }}<ChevronDown aria-hidden="true" />
    </AppButton>
  </ActionMenu>
</template>
