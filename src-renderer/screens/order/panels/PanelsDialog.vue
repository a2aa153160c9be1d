<script setup lang="ts">
import { computed, ref } from 'vue';
import { toMeasure } from '../../../../src-shared/model/units.ts';
import { sizeForm } from '../../../draft/cell-forms.ts';
import { checkDraft } from '../../../draft/check-draft.ts';
import type { Draft } from '../../../draft/draft.ts';
import { leavesSliver, overlapOf, panelsOf, widePieces, withoutPanels } from '../../../draft/panels.ts';
import type { WidePiece } from '../../../draft/panels.ts';
import { causeText } from '../../../language/problems.ts';
import { t } from '../../../language/translate.ts';
import { useOrder } from '../../../stores/order.ts';
import { useSettings } from '../../../stores/settings.ts';
import AppButton from '../../../ui/AppButton.vue';
import AppDialog from '../../../ui/AppDialog.vue';
import TextField from '../../../ui/TextField.vue';
import PanelChoice from './PanelChoice.vue';

const MOST_SHOWN = 30;

const emit = defineEmits<{ close: [] }>();
const order = useOrder();
const { draft } = order;
const { unit } = draft;
const form = sizeForm(unit);
const format = useSettings().formatterFor({ unit });
const pieces = widePieces(draft);
const split = pieces.filter(({ row }) => overlapOf(draft, row) !== '');

const usual = unit === 'in' ? toMeasure(1, 'in') : toMeasure(20, 'mm');
const first = form.write(split.length > 0 ? overlapOf(draft, split[0].row) : usual);
const text = ref(first);
/** A line keeps an overlap of its own until another is typed for all. */
const overlapFor = ({ row }: WidePiece): number | string =>
  text.value === first && overlapOf(draft, row) !== '' ? overlapOf(draft, row) : form.read(text.value) || 0;

const chosen = ref(new Map(split.map(({ row }) => [row, Boolean(draft.equalPanels || draft.lines[row].equalPanels)])));
const hasSliver = (piece: WidePiece): boolean => leavesSliver(piece, Number(overlapFor(piece)) || 0, unit);
const isEqual = (piece: WidePiece): boolean => chosen.value.get(piece.row) ?? hasSliver(piece);

const next = computed<Draft>(() => {
  const whole = withoutPanels(draft);
  const lines = [...whole.lines];
  for (const piece of pieces)
    lines[piece.row] = { ...lines[piece.row], panelOverlap: overlapFor(piece), equalPanels: isEqual(piece) };
  return { ...whole, lines };
});

const error = computed(() => {
  const checked = checkDraft(next.value);
  const ofPanels = ['overlapTooWide', 'tooManyPanels', 'tooManyCutLines'];
  const problems = checked.ok ? [] : checked.problems;
  return causeText(problems.find(({ code, field }) => field === 'panelOverlap' || ofPanels.includes(code)));
});

function take(taken: Draft): void {
  order.change(taken);
  emit('close');
}
</script>

<template>
  <AppDialog :title="t('panels.title')" :description="t('panels.text')" :width="620" @close="emit('close')">
    <form id="panels" class="overlap" @submit.prevent="error || take(next)">
      <TextField v-model="text" :label="t('panels.overlap')" :suffix="unit" :error="error" placeholder="0" />
    </form>
    <template v-if="!error">
      <div v-for="piece in pieces.slice(0, MOST_SHOWN)" :key="piece.row" role="radiogroup" :aria-label="piece.name">
        <h3 class="clip">
          {{ piece.name }}
          <span class="soft size">
            {{
              t('panels.sizes', { width: format.sizeWithUnit(piece.width), usable: format.sizeWithUnit(piece.usable) })
            }}
          </span>
        </h3>
        <div class="fields">
          <PanelChoice
            v-for="equal in [false, true]"
            :key="String(equal)"
            :label="t(equal ? 'panels.equal' : 'panels.whole')"
            :note="!equal && hasSliver(piece) ? t('panels.sliver') : undefined"
            :group="`panels-${piece.row}`"
            :checked="isEqual(piece) === equal"
            :widths="panelsOf(piece, Number(overlapFor(piece)), unit, equal)"
            :format="format"
            @choose="chosen.set(piece.row, equal)"
          />
        </div>
      </div>
      <p v-if="pieces.length > MOST_SHOWN" class="soft">
        {{ t('panels.andMore', { count: pieces.length - MOST_SHOWN }) }}
      </p>
    </template>
    <template #actions>
      <AppButton v-if="split.length" @click="take(withoutPanels(draft))">{{ t('panels.undo') }}</AppButton>
      <AppButton @click="emit('close')">{{ t('common.cancel') }}</AppButton>
      <AppButton kind="primary" type="submit" form="panels" :disabled="Boolean(error)">{{
        t('panels.take')
      }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.overlap :deep(.box) {
  width: 150px;
}

h3 {
  margin-bottom: 5px;
}

.size {
  margin-left: 6px;
  font-weight: 400;
}
</style>
