<script setup lang="ts">
import { computed, onUnmounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { combineJobs } from '../../../src-shared/parse/combine-jobs.ts';
import type { Combined, SavedJob } from '../../../src-shared/api/index.ts';
import { LIMITS } from '../../../src-shared/model/limits.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import { mainRoll } from '../../../src-shared/model/materials.ts';
import { problemsText } from '../../language/problems.ts';
import { t } from '../../language/translate.ts';
import TaskProgress from '../../parts/TaskProgress.vue';
import { ask, backEnd } from '../../stores/back-end.ts';
import { useHistory } from '../../stores/history.ts';
import { jobTitle } from '../../stores/saved-plans.ts';
import { useSettings } from '../../stores/settings.ts';
import { useTask } from '../../stores/task.ts';
import { showSavedJob } from '../../stores/switch-order.ts';
import AppBanner from '../../ui/AppBanner.vue';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import SelectField from '../../ui/SelectField.vue';
import TextField from '../../ui/TextField.vue';
import CombinedSaving from './CombinedSaving.vue';

const { jobs } = defineProps<{ jobs: SavedJob[] }>();
const emit = defineEmits<{ close: [] }>();
const { formatterFor } = useSettings();
const task = useTask();

const name = ref('');
const firstId = ref(jobs[0].jobId);
/** The first job gives the roll and the machine. */
const ordered = computed(() =>
  jobs.toSorted((a, b) => Number(b.jobId === firstId.value) - Number(a.jobId === firstId.value)),
);
const trial = computed(() => combineJobs(ordered.value.map(({ job }) => job)));
const rolls = jobs.map(({ jobId, job }) => ({
  value: jobId,
  label: [jobTitle(job), mainRoll(job).material, formatterFor(job).sizeWithUnit(mainRoll(job).width)]
    .filter(Boolean)
    .join(' · '),
}));

const combined = shallowRef<Combined>();
const failures = shallowRef<Problem[]>([]);
const problems = computed(() => (trial.value.ok ? failures.value : trial.value.problems));
let isClosed = false;
onUnmounted(() => (isClosed = true));

const openButton = useTemplateRef('openButton');
watch(openButton, (button) => button?.$el.focus());

async function combine(): Promise<void> {
  if (task.running || !trial.value.ok) return;
  const jobIds = ordered.value.map(({ jobId }) => jobId);
  failures.value = [];
  const result = await task.run((taskId) => backEnd.call('jobs.combine', { taskId, jobIds, name: name.value.trim() }));
  failures.value = result.ok ? result.value.saveProblems : result.problems;
  if (!result.ok || !result.value.kept) return;
  combined.value = result.value;
  // Closing the dialog stops the search, which saves what it has.
  if (isClosed) await discard().then(() => useHistory().search());
}

async function discard(): Promise<void> {
  await ask('job.delete', { jobId: combined.value!.kept!.jobId });
  emit('close');
}

async function open(): Promise<void> {
  emit('close');
  await showSavedJob(combined.value!.kept!);
}
</script>

<template>
  <AppDialog
    :title="t('combine.title', { count: jobs.length })"
    :description="t(combined ? 'combine.savedText' : 'combine.text')"
    :width="580"
    @close="emit('close')"
  >
    <CombinedSaving v-if="combined" :combined="combined" />
    <TaskProgress v-else-if="task.running" :task="task" />
    <form v-else id="combine" class="stack" @submit.prevent="combine">
      <TextField
        v-model="name"
        :label="t('combine.name')"
        :placeholder="trial.ok ? trial.value.name : ''"
        :maxlength="LIMITS.nameCharacters"
      />
      <SelectField v-model="firstId" :label="t('combine.rollOf')" :options="rolls" />
      <AppBanner v-if="problems.length" tone="danger">{{ problemsText(problems) }}</AppBanner>
    </form>
    <template #actions>
      <template v-if="combined">
        <AppButton @click="discard">{{ t('combine.discard') }}</AppButton>
        <AppButton ref="openButton" kind="primary" @click="open">{{ t('combine.open') }}</AppButton>
      </template>
      <template v-else>
        <AppButton @click="emit('close')">{{ t('common.cancel') }}</AppButton>
        <AppButton kind="primary" type="submit" form="combine" :disabled="task.running || !trial.ok">
          {{ t('history.combine') }}
        </AppButton>
      </template>
    </template>
  </AppDialog>
</template>
