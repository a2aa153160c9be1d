<script setup lang="ts">
import { Search, X } from '@lucide/vue';
import { computed } from 'vue';
import { t } from '../../language/translate.ts';
import { useHistory } from '../../stores/history.ts';
import AppButton from '../../ui/AppButton.vue';

defineEmits<{ toList: [] }>();
const history = useHistory();
const { filter } = history;
const backwards = computed(() => filter.to >= '1000' && filter.from > filter.to);
</script>

<template>
  <div class="filter row" role="search">
    <div class="grow text">
      <Search class="soft" aria-hidden="true" />
      <input
        v-model="filter.text"
        class="control"
        type="search"
        maxlength="200"
        spellcheck="false"
        data-start
        :aria-label="t('history.search')"
        :placeholder="t('history.searchHint')"
        @keydown.down.enter.exact.prevent="$emit('toList')"
      />
    </div>
    <label v-for="end in ['from', 'to'] as const" :key="end" class="row">
      <span class="soft small">{{ t(`history.${end}`) }}</span>
      <input v-model="filter[end]" class="control" type="date" max="9999-12-31" :aria-invalid="backwards" />
    </label>
    <AppButton
      kind="quiet"
      :icon="X"
      :label="t('history.clearFilter')"
      :disabled="!history.isFiltered"
      @click="history.clearFilter"
    />
    <p v-if="backwards" class="small backwards" role="alert">{{ t('history.backwards') }}</p>
  </div>
</template>

<style scoped>
.filter {
  flex-wrap: wrap;
  gap: 6px 10px;
  padding: 10px 8px 10px 12px;
  border-bottom: 1px solid var(--line);
}

.text {
  position: relative;
  min-width: 180px;
}

.text .lucide {
  position: absolute;
  top: 8px;
  left: 9px;
}

.text input {
  padding-left: 32px;
}

label {
  gap: 6px;
}

label input {
  width: 134px;
}

.backwards {
  width: 100%;
  color: var(--danger);
  text-align: right;
}
</style>
