<script setup lang="ts">
import { useId } from 'vue';

defineOptions({ inheritAttrs: false });
defineProps<{
  label: string;
  suffix?: string;
  error?: string;
  hint?: string;
  wide?: boolean;
  multiline?: boolean;
  hideLabel?: boolean;
}>();
const text = defineModel<string>({ required: true });
const id = useId();
</script>

<template>
  <div :class="{ wide }">
    <label :class="hideLabel ? 'unseen' : 'field-label clip'" :for="id">{{ label }}</label>
    <div class="box">
      <component
        :is="multiline ? 'textarea' : 'input'"
        :id="id"
        :value="text"
        class="control"
        :style="suffix ? { paddingRight: `${suffix.length * 10 + 12}px` } : undefined"
        autocomplete="off"
        spellcheck="false"
        :aria-invalid="Boolean(error)"
        :aria-describedby="`${id}-suffix ${id}-note`"
        v-bind="$attrs"
        @input="text = $event.target.value"
      />
      <span :id="`${id}-suffix`" class="suffix soft small">{{ suffix }}</span>
    </div>
    <p :id="`${id}-note`" class="field-note" :class="{ error }">{{ error || hint }}</p>
  </div>
</template>

<style scoped>
.box {
  position: relative;
  height: 32px;
}

/* It opens over what is below it, so that nothing moves. */
textarea {
  position: absolute;
  overflow: hidden;
  line-height: 30px;
  resize: none;
}

textarea:focus {
  z-index: 5;
  overflow: auto;
  height: auto;
  max-height: 200px;
  padding-block: 5px;
  line-height: 20px;
  field-sizing: content;
}

.suffix {
  position: absolute;
  top: 0;
  right: 9px;
  line-height: 32px;
  pointer-events: none;
}
</style>
