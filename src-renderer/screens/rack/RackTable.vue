<script setup lang="ts">
import { Pencil, Tag, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { groupBy } from '../../../src-shared/model/group-by.ts';
import { materialKey } from '../../../src-shared/model/materials.ts';
import { freeLength } from '../../../src-shared/model/rack.ts';
import { toMeasure } from '../../../src-shared/model/units.ts';
import { locale, t } from '../../language/translate.ts';
import { stockLength } from '../../parts/stock-words.ts';
import { ask } from '../../stores/back-end.ts';
import { rollTraits } from '../../stores/presets.ts';
import { useRack } from '../../stores/rack.ts';
import { useSettings } from '../../stores/settings.ts';
import AppButton from '../../ui/AppButton.vue';
import { useDialogs } from '../../ui/dialogs.ts';
import { useNotices } from '../../ui/notices.ts';
import { isItem, kindOf, type RackRow } from './rack-rows.ts';
import RackRowDialog from './RackRowDialog.vue';

const KINDS = ['roll', 'part', 'offcut'];

const { rows } = defineProps<{ rows: RackRow[] }>();
const rack = useRack();
const dialogs = useDialogs();
const { formatterFor } = useSettings();

const materials = computed(() => {
  const { compare } = new Intl.Collator(locale.value, { numeric: true });
  const sorted = rows.toSorted(
    (a, b) => KINDS.indexOf(kindOf(a)) - KINDS.indexOf(kindOf(b)) || compare(a.name, b.name),
  );
  return [...groupBy(sorted, ({ roll }) => materialKey(roll.material))]
    .sort(([a], [b]) => compare(a, b))
    .map(([key, some]) => ({ key, name: some[0].roll.material || t('roll.unnamed'), rows: some }));
});

function lengthOf(row: RackRow): string {
  if (isItem(row)) return stockLength(freeLength(row), row.unit, row.offcut);
  const { fullLength } = row.roll;
  return fullLength ? `∞ × ${stockLength(toMeasure(fullLength, row.unit), row.unit, false)}` : t('rack.anyLength');
}

function heldFor(row: RackRow): string[] {
  if (!isItem(row)) return [];
  return row.holds.map(({ jobName, length }) =>
    t('rack.held', { length: stockLength(length, row.unit, row.offcut), name: jobName || t('common.untitled') }),
  );
}

async function remove(row: RackRow): Promise<void> {
  const { id, revision, name, unit } = row;
  const removed = await ask(isItem(row) ? 'rack.remove' : 'rolls.delete', { id, revision });
  await rack.load();
  if (removed === undefined) return;
  const roll = { ...row.roll, partLengths: undefined };
  const putBack = (): Promise<unknown> =>
    (isItem(row) ? ask('rack.save', { entry: row }) : ask('rolls.save', { preset: { name, unit, roll } })).then(
      rack.load,
    );
  useNotices().tell(t('rack.removed', { name }), { label: t('common.undo'), run: putBack });
}
</script>

<template>
  <div class="scroll">
    <table class="table" :aria-label="t('shell.rack')">
      <thead>
        <tr>
          <th>{{ t('rack.id') }}</th>
          <th>{{ t('rack.kind') }}</th>
          <th class="number">{{ t('rack.width') }}</th>
          <th class="number">{{ t('rack.length') }}</th>
          <th class="notes">{{ t('rack.notes') }}</th>
          <th>
            <span class="unseen">{{ t('rack.actions') }}</span>
          </th>
        </tr>
      </thead>
      <tbody v-for="material in materials" :key="material.key">
        <tr class="material">
          <th scope="rowgroup" colspan="6">{{ material.name }}</th>
        </tr>
        <tr
          v-for="row in material.rows"
          :key="`${isItem(row)} ${row.id}`"
          @dblclick="dialogs.open(RackRowDialog, { row })"
        >
          <th scope="row" class="clip" :title="row.name">{{ row.name }}</th>
          <td class="clip">{{ t(`rack.${kindOf(row)}`) }}</td>
          <td class="number">{{ formatterFor(row).sizeWithUnit(row.roll.width) }}</td>
          <td class="number">{{ lengthOf(row) }}</td>
          <td class="small notes">
            <p v-for="text in heldFor(row)" :key="text" class="held">{{ text }}</p>
            <p class="soft">{{ rollTraits(row).join(' · ') }}</p>
          </td>
          <td class="number buttons" @dblclick.stop>
            <AppButton
              v-if="isItem(row)"
              kind="quiet"
              :icon="Tag"
              :label="t('rack.label', { name: row.name })"
              @click="rack.printLabels([row])"
            />
            <AppButton
              kind="quiet"
              :icon="Pencil"
              :label="t('rack.edit', { name: row.name })"
              @click="dialogs.open(RackRowDialog, { row })"
            />
            <AppButton kind="quiet" :icon="Trash2" :label="t('rack.remove', { name: row.name })" @click="remove(row)" />
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.table tbody :is(th, td) {
  padding-block: 3px;
}

.table tbody .clip {
  max-width: 240px;
}

.table .material th {
  padding-block: 12px 5px;
  font-size: 15px;
  font-weight: 650;
  overflow-wrap: anywhere;
}

.table tbody .material:hover {
  background: none;
}

.table .notes {
  width: 40%;
  min-width: 160px;
  padding-left: 32px;
}

.held {
  color: var(--warning);
}

.table .buttons {
  width: 1px;
  padding-inline: 4px;
}
</style>
