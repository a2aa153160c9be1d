<script setup lang="ts">
import { computed } from 'vue';
import { rollProof } from '../../../src-shared/model/plan.ts';
import { t } from '../../language/translate.ts';
import { kindOfRoll } from '../../parts/roll-words.ts';
import { useLayout } from '../../stores/layout.ts';
import { usePlan } from '../../stores/plan.ts';
import AppDialog from '../../ui/AppDialog.vue';

const emit = defineEmits<{ close: [] }>();
const { format } = usePlan();
const share = useLayout().share!;

const verdict = computed(() => {
  if (share.newRolls === 0) return t('rolls.noNewRoll');
  const proof = rollProof(share);
  const bound = format.count(proof === 'none' ? share.newRollsBound : share.anyPlanBound);
  return `${t('rolls.newRolls', { count: share.newRolls })} ${t(`rolls.${proof}`, { bound })}`;
});

const rows = computed(() => {
  let last = 0;
  return share.rolls.map((roll) => {
    const first = last + 1;
    last += roll.repeat;
    const runs = roll.runs.map(({ level, repeat }) => t('rolls.run', { number: level + 1, count: repeat }));
    return { roll, numbers: first === last ? first : `${first}–${last}`, runs: runs.join('; ') };
  });
});
</script>

<template>
  <AppDialog :title="t('rolls.title')" :description="verdict" :width="860" @close="emit('close')">
    <div class="scroll framed" tabindex="0" role="group" :aria-label="t('rolls.title')">
      <table class="table">
        <thead>
          <tr>
            <th>{{ t('roll.title') }}</th>
            <th>{{ t('rolls.load') }}</th>
            <th>{{ t('rolls.cutInOrder') }}</th>
            <th class="number">{{ t('rolls.used') }}</th>
            <th class="number">{{ t('rolls.left') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ roll, numbers, runs } in rows" :key="numbers">
            <th class="clip">{{ numbers }}</th>
            <td class="clip">{{ kindOfRoll(roll) }}</td>
            <td>{{ runs }}</td>
            <td class="number">{{ format.rollLength(roll.used) }}</td>
            <td class="number">{{ roll.left === undefined ? '–' : format.rollLength(roll.left, 'down') }}</td>
          </tr>
        </tbody>
      </table>
    </div>
  </AppDialog>
</template>
