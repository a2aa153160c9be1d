<script setup lang="ts" generic="Item">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, useTemplateRef } from 'vue';

const props = defineProps<{ items: readonly Item[]; itemHeight: number; label: string }>();
defineSlots<{ default(props: { item: Item; index: number }): unknown }>();

const scroller = useTemplateRef('scroller');
const virtualizer = useVirtualizer(
  computed(() => ({
    count: props.items.length,
    getScrollElement: () => scroller.value,
    estimateSize: () => props.itemHeight,
    overscan: 4,
  })),
);
const shown = computed(() => virtualizer.value.getVirtualItems().filter(({ index }) => index < props.items.length));

defineExpose({ reveal: (index: number) => virtualizer.value.scrollToIndex(index) });
</script>

<template>
  <div ref="scroller" class="scroll" tabindex="0" role="group" :aria-label="label">
    <ul :style="{ height: `${items.length * itemHeight}px` }">
      <li
        v-for="{ index, start } in shown"
        :key="index"
        :style="{ top: `${start}px`, height: `${itemHeight}px` }"
        :aria-posinset="index + 1"
        :aria-setsize="items.length"
      >
        <slot :item="items[index]" :index="index" />
      </li>
    </ul>
  </div>
</template>

<style scoped>
li {
  position: absolute;
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  width: 100%;
}
</style>
