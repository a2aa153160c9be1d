<script setup lang="ts">
import { FileDown } from '@lucide/vue';
import { ref } from 'vue';
import { refuseIfTooLarge } from '../../../src-shared/api/file-limits.ts';
import { t } from '../../language/translate.ts';
import { useNavigation } from '../../stores/navigation.ts';
import { useDialogs } from '../../ui/dialogs.ts';
import { useNotices } from '../../ui/notices.ts';
import { importFile } from './import-order.ts';
import { importStock } from './import-stock.ts';

const dialogs = useDialogs();
const notices = useNotices();
const isOver = ref(false);
const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

async function open(file: File): Promise<void> {
  const tooLarge = refuseIfTooLarge('order', file.size);
  if (tooLarge && !tooLarge.ok) return notices.fail(tooLarge.problems, file.name);
  const buffer = await file.arrayBuffer().catch(() => undefined);
  const take = useNavigation().view === 'rack' ? importStock : importFile;
  if (buffer) await take({ name: file.name, bytes: new Uint8Array(buffer) });
  else notices.fail([{ code: 'cannotRead', params: { name: file.name } }]);
}

window.addEventListener('dragover', (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  isOver.value = dialogs.stack.length === 0;
});

window.addEventListener('drop', async (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  isOver.value = false;
  if (dialogs.stack.length === 0) for (const file of [...event.dataTransfer!.files]) await open(file);
});
</script>

<template>
  <div v-if="isOver" class="drop" @dragleave="isOver = false">
    <p class="stack"><FileDown aria-hidden="true" />{{ t('importing.drop') }}</p>
  </div>
</template>

<style scoped>
.drop {
  position: fixed;
  z-index: 40;
  inset: 0;
  display: grid;
  padding: 28px;
  background: color-mix(in srgb, var(--accent-soft) 94%, transparent);
}

p {
  align-items: center;
  justify-content: center;
  border: 2px dashed var(--accent);
  border-radius: 18px;
  color: var(--accent-text);
  font-size: 22px;
  font-weight: 620;
  pointer-events: none;
}

.lucide {
  width: 44px;
  height: 44px;
}
</style>
