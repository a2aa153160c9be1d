<script setup lang="ts">
import { computed } from 'vue';
import type { PatternLayout } from '../../../src-shared/layout/pattern.ts';
import { t } from '../../language/translate.ts';
import { useLayout } from '../../stores/layout.ts';
import { usePlan } from '../../stores/plan.ts';
import LanePieces from './LanePieces.vue';
import { positionsText } from './positions.ts';
import ScaledLevel from './ScaledLevel.vue';

const { pattern } = defineProps<{ pattern: PatternLayout }>();
const plan = usePlan();
const layout = useLayout();

/** The edge trim is told apart, unless it takes one of the machine's blades. */
const trimsApart = computed(
  () => pattern.roll.edgeTrim > 0 && !!layout.job.machine.maxPiecesPerLevel && !layout.job.machine.trimKnivesCount,
);
const blades = computed(() => positionsText(pattern.blades.slice(trimsApart.value ? 1 : 0), plan.format));
</script>

<template>
  <div class="scroll steps stack" tabindex="0" role="group" :aria-label="t('cutting.steps')">
    <dl>
      <div>
        <dt class="soft">{{ t('cutting.feed') }}</dt>
        <dd class="feed">{{ plan.format.sizeWithUnit(pattern.length) }}</dd>
        <dd v-if="layout.job.kerf > 0" class="soft">
          {{ t('cutting.withKerf', { length: plan.format.sizeWithUnit(pattern.pitch) }) }}
        </dd>
      </div>
      <div v-if="blades.length">
        <dt class="soft">{{ t('cutting.blades', { unit: plan.format.unit }) }}</dt>
        <dd>
          <ul class="blades">
            <li v-for="blade in blades" :key="blade">{{ blade }}</li>
          </ul>
        </dd>
        <dd v-if="trimsApart" class="soft">
          {{ t('cutting.edgeTrimAt', { position: plan.format.sizeWithUnit(pattern.roll.edgeTrim) }) }}
        </dd>
      </div>
    </dl>
    <ScaledLevel :pattern="pattern" />
    <LanePieces :pattern="pattern" />
  </div>
</template>

<style scoped>
.steps {
  gap: 16px;
  padding: 6px 20px 18px;
}

dl {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 36px;
}

dt {
  font-size: 16px;
}

.feed {
  font-size: 46px;
  font-weight: 680;
  letter-spacing: -0.025em;
  line-height: 1.2;
}

.blades {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
  margin-top: 5px;
}

.blades li {
  padding: 2px 12px;
  border-radius: var(--radius);
  background: var(--surface-hover);
  font-size: 30px;
  font-variant-numeric: tabular-nums;
  font-weight: 640;
}
</style>
