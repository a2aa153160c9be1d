<script setup lang="ts">
// Too little stock: what can be cut now, what is short, and how much to buy.
import { computed } from 'vue';
import { cutListsOf } from '../../../src-shared/model/cut-list.ts';
import { fromExact, toExact } from '../../../src-shared/model/exact.ts';
import type { Job } from '../../../src-shared/model/job.ts';
import { currencyOf } from '../../../src-shared/model/materials.ts';
import { lengthToBuy } from '../../../src-shared/model/measure.ts';
import type { Shortfall } from '../../../src-shared/model/shortage.ts';
import { draftOfJob } from '../../draft/draft.ts';
import { freeId } from '../../draft/materials.ts';
import { t } from '../../language/translate.ts';
import { useOrder } from '../../stores/order.ts';
import { useSearch } from '../../stores/search.ts';
import { useSettings } from '../../stores/settings.ts';
import AppBanner from '../../ui/AppBanner.vue';
import AppButton from '../../ui/AppButton.vue';

const MOST_NAMED = 6;

/** `job` is the whole order. */
const { job, short } = defineProps<{ job: Job; short: Shortfall[]; hasPlan: boolean }>();
const order = useOrder();
const settings = useSettings();
const format = computed(() => settings.formatterFor({ unit: job.unit, displayUnit: order.draft.unit }));

const names = computed(() => {
  const lines = cutListsOf(job).flatMap((list) => list.lines);
  const nameOf = ({ piece }: (typeof lines)[number]): string =>
    piece.name ?? format.value.sizePair(piece.width, piece.length);
  return new Map([
    ...lines.map((line) => [line.id, `${nameOf(line)} (${line.panel?.number}/${line.panel?.count})`] as const),
    ...lines.map((line) => [line.piece.id, nameOf(line)] as const),
  ]);
});

const toBuy = ({ buy }: Shortfall): number => fromExact(lengthToBuy(buy.roll, BigInt(toExact(buy.length))));

function describe(shortfall: Shortfall): string {
  const { pieces, buy, proved } = shortfall;
  const { count, rollLength, sizeWithUnit, money } = format.value;
  const named = pieces.slice(0, MOST_NAMED).map(({ id, quantity }) => `${count(quantity)} × ${names.value.get(id)}`);
  return [
    t('shortage.short', { pieces: named.join(', ') }),
    pieces.length > MOST_NAMED && t('common.andMore', { count: pieces.length - MOST_NAMED }),
    t(buy.cost === undefined ? 'shortage.buy' : 'shortage.buyFor', {
      length: rollLength(toBuy(shortfall), 'up'),
      width: sizeWithUnit(buy.roll.width),
      money: money(buy.cost ?? 0, currencyOf(job)),
    }),
    proved && buy.lowerBound < buy.length && t('shortage.atLeast', { length: rollLength(buy.lowerBound, 'down') }),
  ]
    .filter(Boolean)
    .join(' ');
}

async function planWithIt(): Promise<void> {
  const bought = short.map((each) => ({ ...each.buy.roll, id: '', material: each.material, length: toBuy(each) }));
  const stock = [...order.draft.stock];
  for (const entry of draftOfJob({ unit: job.unit, stock: bought }).stock)
    stock.push({ ...entry, id: freeId(stock, t('shortage.bought')) });
  order.change({ stock });
  await useSearch().planRest();
}
</script>

<template>
  <AppBanner tone="warning">
    <p>
      <strong>{{ t(short.some(({ proved }) => proved) ? 'shortage.proved' : 'shortage.notFound') }}</strong>
      {{ t(hasPlan ? 'shortage.partly' : 'shortage.nothing') }}
    </p>
    <p v-for="shortfall in short" :key="shortfall.material">
      <strong v-if="shortfall.material">{{ shortfall.material }}. </strong>
      <template v-if="!shortfall.proved && short.some(({ proved }) => proved)">{{
        `${t('shortage.notFound')} `
      }}</template>
      {{ describe(shortfall) }}
    </p>
    <template #actions>
      <AppButton @click="planWithIt">{{ t('shortage.plan') }}</AppButton>
    </template>
  </AppBanner>
</template>
