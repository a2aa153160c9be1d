<script setup lang="ts">
import { t } from '../language/translate.ts';
import ViewFrame from '../ui/ViewFrame.vue';
</script>

<template>
  <ViewFrame :title="t('shell.history')" />
</template>
