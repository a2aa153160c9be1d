<script setup lang="ts">
// One way to split a piece, drawn to scale across it.
import { computed } from 'vue';
import type { Formatter } from '../../../../src-shared/text/format.ts';

const {
  widths,
  format,
  note = undefined,
} = defineProps<{
  label: string;
  note?: string;
  group: string;
  checked: boolean;
  widths: number[];
  format: Formatter;
}>();
defineEmits<{ choose: [] }>();

/** `3 × 1370 + 210 mm` */
const sizes = computed(() => {
  const texts = [...new Set(widths)].map((width) => {
    const count = widths.filter((each) => each === width).length;
    return `${count > 1 ? `${count} × ` : ''}${format.size(width)}`;
  });
  return `${texts.join(' + ')} ${format.unit}`;
});
</script>

<template>
  <label class="choice">
    <span class="row">
      <input type="radio" :name="group" :checked="checked" @change="$emit('choose')" />
      <span class="grow">{{ label }}</span>
      <span v-if="note" class="badge warning">{{ note }}</span>
    </span>
    <span class="panels" aria-hidden="true">
      <span v-for="(width, index) in widths" :key="index" :style="{ flexGrow: width / widths[0] }" />
    </span>
    <span class="soft small">{{ sizes }}</span>
  </label>
</template>

<style scoped>
.choice {
  display: grid;
  gap: 5px;
  padding: 8px 10px;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  cursor: pointer;
}

.choice:has(:checked) {
  border-color: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}

.choice > .row {
  flex-wrap: wrap;
  min-height: 22px;
  white-space: nowrap;
}

.choice .grow {
  min-width: fit-content;
}

.panels {
  display: flex;
  height: 30px;
}

.panels > span {
  border: 1px solid var(--accent);
  background: var(--accent-soft);
}

.panels > span + span {
  border-left: 0;
}
</style>
