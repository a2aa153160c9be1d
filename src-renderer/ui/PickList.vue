<script setup lang="ts" generic="Item">
// A list of any length that is one stop for the keyboard, and draws only the items in sight.
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, ref, useId, useTemplateRef } from 'vue';
import { clamp } from '../../src-shared/layout/clamp.ts';

const props = defineProps<{ items: readonly Item[]; itemHeight: number; label: string }>();
const emit = defineEmits<{ point: [index: number | undefined]; choose: [index: number] }>();
defineSlots<{ default(props: { item: Item; index: number }): unknown }>();

const id = useId();
const scroller = useTemplateRef('scroller');
const current = ref(0);
const virtualizer = useVirtualizer(
  computed(() => ({
    count: props.items.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => props.itemHeight,
    overscan: 3,
  })),
);
const shown = computed(() => virtualizer.value.getVirtualItems().filter(({ index }) => index < props.items.length));

function choose(index: number): void {
  current.value = clamp(index, 0, props.items.length - 1);
  virtualizer.value.scrollToIndex(current.value);
  emit('point', current.value);
  emit('choose', current.value);
}

function onKeydown(event: KeyboardEvent): void {
  const page = Math.floor(scroller.value!.clientHeight / props.itemHeight);
  const steps = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -Infinity, End: Infinity, Enter: 0 };
  if (event.ctrlKey || event.metaKey || !(event.key in steps)) return;
  event.preventDefault();
  choose(current.value + steps[event.key as keyof typeof steps]);
}
</script>

<template>
  <div
    ref="scroller"
    class="scroll list"
    tabindex="0"
    role="listbox"
    :aria-label="label"
    :aria-activedescendant="shown.some(({ index }) => index === current) ? `${id}-${current}` : undefined"
    @keydown="onKeydown"
    @focus="scroller?.matches(':focus-visible') && emit('point', Math.min(current, items.length - 1))"
    @blur="emit('point', undefined)"
    @mouseleave="emit('point', undefined)"
  >
    <div :style="{ height: `${items.length * itemHeight}px` }">
      <div
        v-for="{ index, start } in shown"
        :id="`${id}-${index}`"
        :key="index"
        class="item"
        role="option"
        :style="{ top: `${start}px`, height: `${itemHeight}px` }"
        :aria-selected="index === current"
        :aria-posinset="index + 1"
        :aria-setsize="items.length"
        @mousemove="emit('point', index)"
        @click="choose(index)"
      >
        <slot :item="items[index]" :index="index" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.list {
  border-top: 1px solid var(--line);
  outline: none;
}

.item {
  position: absolute;
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  width: 100%;
  cursor: pointer;
}

.item:hover {
  background: var(--surface-sunken);
}

.list:focus-visible .item[aria-selected='true'] {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}
</style>
