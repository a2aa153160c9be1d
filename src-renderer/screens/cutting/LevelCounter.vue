<script setup lang="ts">
import { ArrowRight, Check, Minus, Undo2 } from '@lucide/vue';
import { numbers, t } from '../../language/translate.ts';
import AppButton from '../../ui/AppButton.vue';
import CountEntry from './CountEntry.vue';

const {
  cut,
  repeat,
  nextLabel = undefined,
} = defineProps<{
  cut: number;
  repeat: number;
  /** Given where the main button should lead on rather than count. */
  nextLabel?: string;
  /** The last change was of many levels, and can be taken back. */
  canUndo: boolean;
}>();
const emit = defineEmits<{ tick: [change: number]; count: [count: number]; all: []; advance: []; undo: [] }>();
/** What the entry starts with, while a count is being typed. */
const typing = defineModel<string | undefined>('typing', { required: true });

function setCount(count: number): void {
  typing.value = undefined;
  emit('count', count);
}
</script>

<template>
  <section class="card stack counter" :aria-label="t('cutting.levelsCut')">
    <slot />
    <p class="count" role="status" :class="{ done: cut === repeat, long: repeat > 9999 }">
      <span class="soft">{{ t('cutting.levelsCut') }}</span>
      {{ ' ' }}<strong>{{ numbers.count(cut) }}</strong
      >{{ ' ' }}
      <span class="soft">{{ t('cutting.of', { total: numbers.count(repeat) }) }}</span>
    </p>
    <CountEntry
      v-if="typing !== undefined"
      :start="typing"
      :most="repeat"
      @count="setCount"
      @cancel="typing = undefined"
    />
    <AppButton
      v-else
      class="main"
      data-start
      :kind="cut === repeat && !nextLabel ? 'plain' : 'primary'"
      :icon="nextLabel ? ArrowRight : Check"
      @click="emit('advance')"
    >
      {{ nextLabel ?? t(cut === repeat ? 'cutting.done' : 'cutting.tick') }}
    </AppButton>
    <div class="row others" @mousedown.prevent>
      <AppButton :icon="Minus" :aria-label="t('cutting.untick')" @click="emit('tick', -1)">1</AppButton>
      <AppButton v-if="repeat > 10" @click="emit('tick', 10)">+ 10</AppButton>
      <AppButton v-if="repeat > 1" @click="typing = ''">{{ t('cutting.typeCount') }}</AppButton>
      <AppButton v-if="canUndo" :icon="Undo2" @click="emit('undo')">{{ t('cutting.undo') }}</AppButton>
      <AppButton v-else @click="emit('all')">{{ t('cutting.all') }}</AppButton>
    </div>
    <p class="soft small keys">{{ t('cutting.keys') }}</p>
  </section>
</template>

<style scoped>
.counter {
  overflow: auto;
  padding: 16px;
}

.count {
  display: grid;
  margin: auto;
  font-size: 22px;
  text-align: center;
}

.count strong {
  font-size: 110px;
  font-variant-numeric: tabular-nums;
  letter-spacing: -0.03em;
  line-height: 1.05;
}

.long strong {
  font-size: 46px;
}

.done strong {
  color: var(--accent-text);
}

.counter .main {
  height: 84px;
  border-radius: var(--radius-large);
  font-size: 22px;
}

.main :deep(.lucide) {
  width: 26px;
  height: 26px;
}

.others {
  flex-wrap: wrap;
}

.others > .button {
  flex: 1;
  height: 48px;
  font-size: 17px;
}

.keys {
  text-align: center;
}
</style>
