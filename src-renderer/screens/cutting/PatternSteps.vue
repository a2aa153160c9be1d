<script setup lang="ts">
import { computed } from 'vue';
import { stepFrom, type PatternLayout } from '../../../src-shared/layout/pattern.ts';
import { t } from '../../language/translate.ts';
import PatternDrawing from '../../parts/PatternDrawing.vue';
import { useLayout } from '../../stores/layout.ts';
import { usePlan } from '../../stores/plan.ts';
import { pieceColour } from '../../ui/colours.ts';

/** A longer row of evenly spaced blades is given by its ends and its spacing. */
const MOST_LISTED_BLADES = 16;

const { pattern } = defineProps<{ pattern: PatternLayout }>();
const plan = usePlan();
const layout = useLayout();

const blades = computed(() => {
  const { size } = plan.format;
  return pattern.blades.flatMap(({ first, last, pitch, count }) =>
    count > MOST_LISTED_BLADES
      ? t('cutting.bladeRow', { first: size(first), last: size(last), pitch: size(pitch) })
      : Array.from({ length: count }, (_, index) => size(stepFrom(first, pitch, index))),
  );
});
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
      </div>
    </dl>
    <div class="room" aria-hidden="true">
      <PatternDrawing class="drawing" :pattern="pattern" :style="{ '--ratio': pattern.roll.width / pattern.length }" />
    </div>
    <ul class="pieces">
      <li v-for="(group, index) in pattern.groups" :key="index" class="row">
        <span class="swatch" :style="{ background: pieceColour(group.lineIndex) }" />
        <strong class="number">{{ plan.format.count(group.count) }} ×</strong>
        <span class="soft">{{ layout.marks[group.lineIndex] }}</span>
        <span class="clip">{{ group.piece.name }}</span>
        <span class="number soft">{{ plan.format.sizePair(group.across, group.along) }}</span>
        <span class="grow soft clip">{{ group.piece.order }}</span>
        <span v-if="group.rotated" class="badge">{{ t('cutting.turned') }}</span>
        <span v-if="group.trimmed" class="badge warning">
          {{ t('cutting.trimTo', { length: plan.format.sizeWithUnit(group.along) }) }}
        </span>
      </li>
    </ul>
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

.room {
  display: grid;
  flex: 1 0 110px;
  place-items: center;
  container-type: size;
}

/* To scale, unless that would leave no room for the names. */
.drawing {
  width: clamp(55cqw, 100cqh * var(--ratio), 100cqw);
  height: clamp(70px, 100cqw / var(--ratio), 100cqh);
  font-size: 17px;
}

.pieces {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 5px;
  font-size: 20px;
}

.pieces li {
  gap: 12px;
}

.swatch {
  width: 16px;
  height: 16px;
}

.badge {
  font-size: 17px;
}
</style>
