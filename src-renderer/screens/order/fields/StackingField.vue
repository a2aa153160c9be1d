<script setup lang="ts">
import { STACKINGS } from '../../../../src-shared/model/job.ts';
import { t } from '../../../language/translate.ts';
import CellField from './CellField.vue';
</script>

<template>
  <CellField
    :label="t('machine.stacking')"
    :hint="t('machine.stackingHint')"
    path="machine.stacking"
    :options="[
      { value: '', label: t('machine.unsaidStacking') },
      ...STACKINGS.map((value) => ({ value, label: t(`machine.${value}Stacking`) })),
    ]"
  />
</template>
