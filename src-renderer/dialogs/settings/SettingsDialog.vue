<script setup lang="ts">
import { Download, FolderOpen } from '@lucide/vue';
import { onMounted, ref, shallowRef } from 'vue';
import { THEMES, type Backup } from '../../../src-shared/api/index.ts';
import { PAPERS } from '../../../src-shared/layout/document-options.ts';
import { LOCALES, TOTALS_UNITS } from '../../../src-shared/text/format.ts';
import { translator } from '../../../src-shared/text/translate.ts';
import { amountText, readAmount } from '../../draft/cells.ts';
import { dateAndTime, decimalMark, t } from '../../language/translate.ts';
import { ask } from '../../stores/back-end.ts';
import { useSettings } from '../../stores/settings.ts';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import SelectField from '../../ui/SelectField.vue';
import TextField from '../../ui/TextField.vue';
import { backUp, confirmAndRestore, restoreFromFile } from './backups.ts';

const emit = defineEmits<{ close: [] }>();
const settings = useSettings();

const RANGES = { timeLimit: { least: 1, most: 86_400 }, goodEnoughPercent: { least: 0, most: 100 } };
type NumberSetting = keyof typeof RANGES;

const typed = ref({
  timeLimit: amountText(settings.values.timeLimit, decimalMark.value),
  goodEnoughPercent: amountText(settings.values.goodEnoughPercent, decimalMark.value),
});
const errors = ref<Partial<Record<NumberSetting, string>>>({});

function enter(setting: NumberSetting, text: string): void {
  const value = readAmount(text, decimalMark.value);
  const range = RANGES[setting];
  const isValid = typeof value === 'number' && value >= range.least && value <= range.most;
  typed.value[setting] = text;
  errors.value[setting] = isValid ? undefined : t('settings.range', range);
  if (isValid) settings.change({ [setting]: value });
}

const backups = shallowRef<Backup[]>([]);
onMounted(async () => (backups.value = (await ask('backup.list')) ?? []));

async function closeAfter(restoring: Promise<boolean>): Promise<void> {
  if (await restoring) emit('close');
}
</script>

<template>
  <AppDialog :title="t('shell.settings')" :width="620" @close="emit('close')">
    <div class="fields">
      <SelectField
        :label="t('settings.language')"
        :model-value="settings.values.language ?? 'system'"
        :options="[
          { value: 'system', label: t('settings.system') },
          ...LOCALES.map((value) => ({ value, label: translator(value)('settings.languageName') })),
        ]"
        @update:model-value="settings.change({ language: $event === 'system' ? null : $event })"
      />
      <SelectField
        :label="t('settings.theme')"
        :model-value="settings.values.theme"
        :options="THEMES.map((value) => ({ value, label: t(`settings.${value}`) }))"
        @update:model-value="settings.change({ theme: $event })"
      />
      <SelectField
        :label="t('settings.totalUnit')"
        :model-value="settings.values.totalUnit"
        :options="TOTALS_UNITS.map((value) => ({ value, label: t(`unit.${value}`) }))"
        @update:model-value="settings.change({ totalUnit: $event })"
      />
      <SelectField
        :label="t('settings.paper')"
        :model-value="settings.values.paper"
        :options="PAPERS.map((value) => ({ value, label: t(`settings.${value}`) }))"
        @update:model-value="settings.change({ paper: $event, labelSheet: null })"
      />
      <TextField
        v-for="(suffix, setting) in { timeLimit: 's', goodEnoughPercent: '%' }"
        :key="setting"
        :label="t(`settings.${setting}`)"
        :hint="t(`settings.${setting}Hint`)"
        :suffix="suffix"
        :error="errors[setting]"
        :model-value="typed[setting]"
        @update:model-value="enter(setting, $event)"
      />
    </div>
    <div class="row backups-head">
      <h3 class="grow">{{ t('backups.title') }}</h3>
      <AppButton :icon="Download" @click="backUp">{{ t('backups.backUp') }}</AppButton>
      <AppButton :icon="FolderOpen" @click="closeAfter(restoreFromFile())">{{ t('backups.fromFile') }}</AppButton>
    </div>
    <p class="soft small">{{ t('backups.text') }}</p>
    <ul v-if="backups.length" class="boxed-list backups">
      <li v-for="backup in backups" :key="backup.id" class="row">
        <span>{{ dateAndTime(backup.createdAt) }}</span>
        <span class="grow soft small">{{ t(`backups.${backup.reason}Reason`) }}</span>
        <AppButton
          kind="quiet"
          @click="closeAfter(confirmAndRestore({ id: backup.id }, dateAndTime(backup.createdAt)))"
        >
          {{ t('backups.restore') }}
        </AppButton>
      </li>
    </ul>
  </AppDialog>
</template>

<style scoped>
.backups-head {
  margin-top: 4px;
  padding-top: 14px;
  border-top: 1px solid var(--line);
}

.backups {
  max-height: 170px;
}
</style>
