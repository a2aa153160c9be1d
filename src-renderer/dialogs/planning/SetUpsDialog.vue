<script setup lang="ts">
import { computed, onMounted, ref, shallowRef } from 'vue';
import type { SetUpChoice } from '../../../src-shared/model/solution.ts';
import { currencyOf } from '../../../src-shared/model/materials.ts';
import { readAmount } from '../../draft/cells.ts';
import { decimalMark, t } from '../../language/translate.ts';
import TaskProgress from '../../parts/TaskProgress.vue';
import { ask } from '../../stores/back-end.ts';
import { usePlan } from '../../stores/plan.ts';
import { useTask } from '../../stores/task.ts';
import AppButton from '../../ui/AppButton.vue';
import AppDialog from '../../ui/AppDialog.vue';
import TextField from '../../ui/TextField.vue';

const RANGE = { least: 0, most: 100 };

const { planId } = defineProps<{ planId: number }>();
const emit = defineEmits<{ close: [] }>();
const plan = usePlan();
const { job } = plan.shown!;
const task = useTask();

const typed = ref('5');
const allowance = computed(() => {
  const percent = readAmount(typed.value, decimalMark.value);
  return typeof percent === 'number' && percent >= RANGE.least && percent <= RANGE.most ? percent : undefined;
});
const choices = shallowRef<SetUpChoice[]>([]);
const cards = computed(() => choices.value.map((choice) => ({ choice, totals: choice.totals })));

async function search(): Promise<void> {
  const upToPercent = allowance.value;
  if (upToPercent === undefined) return;
  await task.stop();
  choices.value = (await task.run((taskId) => ask('plan.setUps', { taskId, planId, upToPercent }))) ?? [];
}
onMounted(search);

async function use(choice: SetUpChoice): Promise<void> {
  if (await plan.keep({ job, plan: choice.plan })) emit('close');
}
</script>

<template>
  <AppDialog :title="t('setUps.title')" :description="t('setUps.text')" :width="940" @close="emit('close')">
    <form class="row field-and-button" @submit.prevent="search">
      <TextField
        v-model="typed"
        suffix="%"
        :label="t('setUps.allowance')"
        :error="allowance === undefined ? t('settings.range', RANGE) : undefined"
      />
      <AppButton type="submit">{{ t('setUps.search') }}</AppButton>
    </form>
    <div class="results stack">
      <TaskProgress v-if="task.running" :task="task" />
      <template v-else>
        <ul class="choices">
          <li v-for="({ choice, totals }, index) in cards" :key="index" class="card stack">
            <h3>{{ t('common.patterns', { count: choice.patterns }) }}</h3>
            <dl>
              <dt class="soft">{{ t('plan.length') }}</dt>
              <dd class="number">{{ plan.format.rollLength(totals.length) }}</dd>
              <dt class="soft">
                {{ t(choice.plan.objective?.measure === 'cost' ? 'setUps.extraCost' : 'setUps.extra') }}
              </dt>
              <dd class="number">
                {{ choice.extraPercent > 0 ? `+${plan.format.percent(choice.extraPercent)}` : '–' }}
              </dd>
              <template v-if="totals.cost !== undefined">
                <dt class="soft">{{ t('plan.cost') }}</dt>
                <dd class="number">{{ plan.format.money(totals.cost, currencyOf(job)) }}</dd>
              </template>
              <dt class="soft">{{ t('setUps.knifeMoves') }}</dt>
              <dd class="number">{{ plan.format.count(choice.knifeMoves) }}</dd>
            </dl>
            <AppButton v-if="index === 0" @click="emit('close')">{{ t('setUps.keep') }}</AppButton>
            <AppButton v-else kind="primary" @click="use(choice)">{{ t('setUps.use') }}</AppButton>
          </li>
        </ul>
        <p v-if="choices.length === 1" role="status">{{ t('setUps.noneFound') }}</p>
      </template>
    </div>
  </AppDialog>
</template>

<style scoped>
.results {
  min-height: 220px;
}

.choices {
  display: grid;
  grid-auto-columns: minmax(0, 260px);
  grid-auto-flow: column;
  gap: 10px;
}

.choices li {
  padding: 14px 12px;
}

h3 {
  font-size: 19px;
}

dl {
  display: grid;
  flex: 1;
  grid-template-columns: 1fr auto;
  gap: 5px;
  font-size: 13px;
}
</style>
