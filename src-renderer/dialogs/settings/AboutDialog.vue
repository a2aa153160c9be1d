<script setup lang="ts">
import { onMounted, shallowRef } from 'vue';
import type { Licence } from '../../../src-shared/api/index.ts';
import { t } from '../../language/translate.ts';
import { ask } from '../../stores/back-end.ts';
import { useAppInfo } from '../../stores/stored-data.ts';
import AppDialog from '../../ui/AppDialog.vue';

const emit = defineEmits<{ close: [] }>();
const appInfo = useAppInfo();
const licences = shallowRef<Licence[]>([]);
onMounted(async () => (licences.value = (await ask('app.licences')) ?? []));
</script>

<template>
  <AppDialog :title="t('about.title')" :width="640" @close="emit('close')">
    <div class="row product">
      <img src="../../logo.svg" alt="" width="56" height="56" />
      <div>
        <h3>Rollcut {{ appInfo.info?.version }}</h3>
        <p>{{ t('about.purpose') }}</p>
        <p class="soft small">{{ t('about.licence') }}</p>
      </div>
    </div>
    <h3>{{ t('about.licences') }}</h3>
    <ul class="boxed-list licences">
      <li v-for="{ name, version, licence, text } in licences" :key="`${name} ${version}`">
        <details>
          <summary>
            {{ name }} <span class="soft small">{{ version }} · {{ licence }}</span>
          </summary>
          <pre lang="en">{{ text }}</pre>
        </details>
      </li>
    </ul>
  </AppDialog>
</template>

<style scoped>
.product {
  gap: 16px;
  margin-bottom: 6px;
}

.licences {
  height: 320px;
}

summary {
  padding: 5px 0;
  cursor: pointer;
}

pre {
  font-size: 11.5px;
  white-space: pre-wrap;
}
</style>
