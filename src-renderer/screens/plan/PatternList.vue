<script setup lang="ts">
import { Check, Scissors } from '@lucide/vue';
import { computed } from 'vue';
import type { PatternLayout } from '../../../src-shared/layout/pattern.ts';
import { t, unitName } from '../../language/translate.ts';
import PatternDrawing from '../../parts/PatternDrawing.vue';
import { runCommand } from '../../stores/commands.ts';
import { useLayout } from '../../stores/layout.ts';
import { usePlan } from '../../stores/plan.ts';
import { useSearch } from '../../stores/search.ts';
import AppButton from '../../ui/AppButton.vue';
import PickList from '../../ui/PickList.vue';

const emit = defineEmits<{ choose: [pattern: number] }>();
const plan = usePlan();
const layout = useLayout();
const search = useSearch();

/** Pieces that lie end to end need more height for their names. */
const itemHeight = computed(() => (layout.totals.cuts.third > 0 ? 104 : 64));

function sourceName({ list, roll }: PatternLayout): string {
  const isChosen = list.sources.length > 1;
  const name = roll.length === undefined ? plan.format.sizeWithUnit(roll.width) : roll.id;
  return [layout.lists.length > 1 && list.material, isChosen && name].filter(Boolean).join(' · ');
}
</script>

<template>
  <section class="card pane">
    <div class="card-head">
      <h2>{{ t('plan.patterns') }}</h2>
      <span class="grow soft small clip">{{ t('plan.patternsHint', { unit: unitName(plan.format.unit) }) }}</span>
      <AppButton
        kind="quiet"
        class="link"
        :icon="Scissors"
        :disabled="plan.outOfDate || search.task.running"
        @click="runCommand('viewCutting')"
      >
        {{ t('plan.startCutting') }}
      </AppButton>
    </div>
    <PickList
      v-slot="{ item: pattern }"
      :key="itemHeight"
      :items="layout.patterns"
      :item-height="itemHeight"
      :label="t('plan.patterns')"
      @choose="emit('choose', $event)"
    >
      <div class="pattern" :class="{ named: layout.hasSources }">
        <span class="ordinal small">
          <Check v-if="plan.levelsCut[pattern.index] === pattern.repeat" role="img" :aria-label="t('cutting.done')" />
          <template v-else>{{ pattern.index + 1 }}</template>
        </span>
        <div>
          <p class="repeat">{{ plan.format.count(pattern.repeat) }} ×</p>
          <p class="soft small clip">{{ plan.format.sizeWithUnit(pattern.length) }}</p>
          <p v-if="layout.hasSources" class="small clip" :title="sourceName(pattern)">{{ sourceName(pattern) }}</p>
        </div>
        <PatternDrawing class="strip" :pattern="pattern" />
      </div>
    </PickList>
  </section>
</template>

<style scoped>
.pattern {
  display: grid;
  grid-template-columns: auto minmax(78px, auto) 1fr;
  grid-template-rows: 100%;
  align-items: center;
  gap: 12px;
  padding: 0 14px;
}

.named {
  grid-template-columns: auto 120px 1fr;
}

.ordinal {
  display: grid;
  place-items: center;
  min-width: 26px;
  height: 26px;
  padding: 0 4px;
  border-radius: 13px;
  background: var(--surface-hover);
  font-weight: 600;
}

.repeat {
  font-size: 16px;
  font-weight: 650;
  line-height: 1.2;
  white-space: nowrap;
}

.strip {
  height: calc(100% - 16px);
  font-size: 11.5px;
}
</style>
