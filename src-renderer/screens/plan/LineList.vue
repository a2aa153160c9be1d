<script setup lang="ts">
import { computed, onUnmounted } from 'vue';
import { lineTotals } from '../../../src-shared/layout/totals.ts';
import { t } from '../../language/translate.ts';
import { useLayout } from '../../stores/layout.ts';
import { usePlan } from '../../stores/plan.ts';
import { pieceColour } from '../../ui/colours.ts';
import PickList from '../../ui/PickList.vue';

const emit = defineEmits<{ choose: [pattern: number] }>();
const plan = usePlan();
const layout = useLayout();
const lines = computed(() => lineTotals(layout.job, layout.patterns));
onUnmounted(() => (layout.pointedLine = undefined));
</script>

<template>
  <section class="card pane">
    <div class="card-head">
      <h2 class="grow">{{ t('plan.lines') }}</h2>
    </div>
    <PickList
      v-slot="{ item: { piece, ordered, over }, index }"
      :items="lines"
      :item-height="30"
      :label="t('plan.lines')"
      @point="layout.pointedLine = $event"
      @choose="emit('choose', lines[$event].patterns[0])"
    >
      <div class="line row" :class="{ pointed: layout.pointedLine === index }">
        <span class="swatch" :style="{ background: pieceColour(index) }" />
        <span class="soft small">{{ layout.marks[index] }}</span>
        <span class="grow clip"
          >{{ piece.name }} <span v-if="piece.order" class="soft small">{{ piece.order }}</span>
        </span>
        <span v-if="over" class="badge warning">{{ t('plan.over', { count: over }) }}</span>
        <span class="soft number">{{ plan.format.sizePair(piece.width, piece.length) }}</span>
        <span class="number quantity">{{ plan.format.count(ordered) }}</span>
      </div>
    </PickList>
  </section>
</template>

<style scoped>
.line {
  padding: 0 14px;
}

.pointed {
  background: var(--accent-soft);
}

.quantity {
  min-width: 40px;
  font-weight: 600;
}
</style>
