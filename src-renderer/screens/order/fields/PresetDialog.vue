<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { LIMITS } from '../../../../src-shared/model/limits.ts';
import type { Problem } from '../../../../src-shared/model/problem.ts';
import type { DraftMaterial } from '../../../draft/materials.ts';
import { problemsText } from '../../../language/problems.ts';
import { t } from '../../../language/translate.ts';
import { orTell } from '../../../stores/back-end.ts';
import { machineSummary, rollSummary, usePresets, type PresetEntry, type PresetKind } from '../../../stores/presets.ts';
import AppButton from '../../../ui/AppButton.vue';
import AppDialog from '../../../ui/AppDialog.vue';
import { confirm } from '../../../ui/confirm.ts';
import { useNotices } from '../../../ui/notices.ts';
import TextField from '../../../ui/TextField.vue';
import StackingField from './StackingField.vue';

const { kind, material = undefined } = defineProps<{ kind: PresetKind; material?: DraftMaterial }>();
const emit = defineEmits<{ close: [] }>();
const presets = usePresets();

const current = computed(() => presets.current(kind, material));
const job = computed(() => (current.value.ok ? current.value.value : undefined));
const summary = computed(() => {
  if (!job.value) return undefined;
  return kind === 'roll' ? rollSummary({ unit: job.value.unit, roll: job.value.roll! }) : machineSummary(job.value);
});

const { roll, machine } = job.value ?? {};
const name = ref((kind === 'roll' ? roll && `${roll.material ?? ''} ${roll.width}`.trim() : machine?.name) ?? '');
const problems = shallowRef<Problem[]>([]);
const namesake = computed(() => presets.entries[kind].find((entry) => entry.name === name.value.trim()));

async function save(): Promise<void> {
  if (!name.value.trim()) return;
  const saved = await presets.save(kind, name.value.trim(), current.value, namesake.value);
  if (!saved.ok) return void (problems.value = saved.problems);
  useNotices().tell(t('common.savedAs', { name: name.value.trim() }));
  emit('close');
}

async function remove(entry: PresetEntry): Promise<void> {
  if (await confirm(t('common.deleteNamed', { name: entry.name }), entry.summary, t('common.delete')))
    orTell(await presets.remove(kind, entry));
}
</script>

<template>
  <AppDialog :title="t(`${kind}.saved`)" :description="t(`${kind}.savedText`)" @close="emit('close')">
    <form class="row field-and-button" @submit.prevent="save">
      <div class="grow">
        <TextField
          v-model="name"
          :label="t(`${kind}.saveAs`)"
          :maxlength="LIMITS.nameCharacters"
          :hint="summary"
          :error="problemsText(current.ok ? problems : current.problems)"
        />
      </div>
      <AppButton kind="primary" type="submit" :disabled="!job || !name.trim()">
        {{ t(namesake ? 'common.replace' : 'common.save') }}
      </AppButton>
    </form>
    <StackingField v-if="kind === 'machine'" />
    <ul v-if="presets.entries[kind].length" class="boxed-list saved">
      <li v-for="entry in presets.entries[kind]" :key="entry.id" class="row">
        <div class="grow">
          <p class="clip">{{ entry.name }}</p>
          <p class="soft small clip">{{ entry.summary }}</p>
        </div>
        <AppButton
          kind="quiet"
          :icon="Trash2"
          :label="t('common.deleteLabel', { name: entry.name })"
          @click="remove(entry)"
        />
      </li>
    </ul>
  </AppDialog>
</template>

<style scoped>
.saved {
  max-height: 320px;
}
</style>
