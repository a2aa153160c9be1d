<script setup lang="ts">
// What every entry of the rack has.
import { useId } from 'vue';
import { LIMITS } from '../../../src-shared/model/limits.ts';
import { t } from '../../language/translate.ts';
import { useRack } from '../../stores/rack.ts';
import SelectField from '../../ui/SelectField.vue';
import TextField from '../../ui/TextField.vue';
import type { RackForm } from './rack-form.ts';
import type { RackKind } from './rack-rows.ts';

const { form } = defineProps<{ form: RackForm; kinds: readonly RackKind[] }>();
const { kind, texts, field } = form;
const rack = useRack();
const known = useId();
const materials = (): Set<string> => new Set([...rack.rolls, ...rack.items].flatMap(({ roll }) => roll.material ?? []));
</script>

<template>
  <TextField v-model="texts.material" :label="t('roll.material')" :list="known" v-bind="field('material')" data-start />
  <datalist :id="known"><option v-for="material in materials()" :key="material" :value="material" /></datalist>
  <SelectField
    v-model="kind"
    :label="t('rack.kind')"
    :options="kinds.map((value) => ({ value, label: t(`rack.${value}`) }))"
  />
  <TextField v-model="texts.width" :label="t('rack.width')" v-bind="field('width')" data-field="width" />
  <TextField
    v-if="kind === 'roll'"
    v-model="texts.fullLength"
    :label="t('roll.fullLength')"
    :placeholder="t('common.noLimit')"
    v-bind="field('fullLength')"
  />
  <TextField v-else v-model="texts.length" :label="t('rack.length')" v-bind="field('length')" />
  <TextField
    v-model="texts.id"
    :label="t('rack.id')"
    :placeholder="t('rack.nextId')"
    :maxlength="LIMITS.nameCharacters"
    :error="field('id').error"
  />
</template>
