<script setup lang="ts">
import { computed, ref } from 'vue';
import { restoreBackup } from '../dialogs/settings/backups.ts';
import { problemsText } from '../language/problems.ts';
import { dateAndTime, t } from '../language/translate.ts';
import { useAutosave } from '../stores/autosave.ts';
import { runCommand } from '../stores/commands.ts';
import { useAppInfo } from '../stores/stored-data.ts';
import AppBanner from '../ui/AppBanner.vue';
import AppButton from '../ui/AppButton.vue';

const appInfo = useAppInfo();
const autosave = useAutosave();
const database = computed(() => appInfo.info?.database);
const damageSeen = ref(false);
</script>

<template>
  <AppBanner v-if="database?.state === 'damaged' && !damageSeen" tone="danger">
    {{ t('storage.damaged', { name: database.setAsideAs }) }}
    {{ database.backup ? t('storage.newestBackup', { date: dateAndTime(database.backup.createdAt) }) : '' }}
    <template #actions>
      <AppButton v-if="database.backup" @click="restoreBackup({ id: database.backup.id })">
        {{ t('storage.restoreIt') }}
      </AppButton>
      <AppButton v-else @click="runCommand('restore')">{{ t('backups.fromFile') }}</AppButton>
      <AppButton @click="damageSeen = true">{{ t('common.dismiss') }}</AppButton>
    </template>
  </AppBanner>
  <AppBanner v-if="autosave.problems.length" tone="danger">
    {{ t('storage.notSaving') }} {{ problemsText(autosave.problems) }}
    <template #actions>
      <AppButton @click="autosave.save">{{ t('common.tryAgain') }}</AppButton>
    </template>
  </AppBanner>
</template>
