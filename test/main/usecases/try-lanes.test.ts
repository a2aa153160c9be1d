import { expect, it } from 'vitest';
import { solve } from '../../../src-main/usecases/solve.ts';
import { tryLanes } from '../../../src-main/usecases/try-lanes.ts';
import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { createFormatter } from '../../../src-shared/text/format.ts';
import { describeSaving, usageOf } from '../../../src-shared/text/saving.ts';
import { translator } from '../../../src-shared/text/translate.ts';
import { lettered } from '../../support/shop-jobs.ts';

/** The kind of stacking that is offered, and what it saves. */
async function offerFor(lines, more = {}) {
  const job = lettered(54, lines, { unit: 'in', ...more });
  const shown = (await solve(job, { threads: 1 })).value;
  const offer = await tryLanes(shown);
  if (!offer) return undefined;
  expect(checkPlan(offer.job, offer.plan)).toEqual([]);
  const words = { t: translator('en'), format: createFormatter(job) };
  return [offer.job.machine.stacking, describeSaving(usageOf(shown), offer, words)];
}

const BENCH = [
  [30, 108],
  [22, 27, 4],
];
const price = { amount: 18, per: 'yd', currency: 'USD' };

it('offers lanes of one kind of piece where they do', async () => {
  expect(await offerFor(BENCH, { roll: { price } })).toEqual(['same', '1.5 yd (33.3%) and $27.00']);
});

it('offers mixed lanes only where they save more', async () => {
  expect(
    await offerFor([
      [30, 108],
      [22, 50],
      [21, 54],
    ]),
  ).toEqual(['mixed', '1.389 yd (31.6%)']);
});

it('says the saving in area or cost where there is a choice of rolls', async () => {
  expect(await offerFor(BENCH, { stock: [{ width: 60 }] })).toEqual(['same', '2.25 yd² (33.3%)']);
  expect(await offerFor(BENCH, { roll: { price }, stock: [{ width: 60, price: { ...price, amount: 25 } }] })).toEqual([
    'same',
    '2.25 yd² and $27.00 (33.3%)',
  ]);
});

it.each([
  ['the machine rules it out', BENCH, { machine: { stacking: 'none' } }],
  ['the machine makes no trim cuts', BENCH, { machine: { exactLevels: true } }],
  [
    'it saves too little',
    [
      [30, 108],
      [22, 1, 2],
    ],
    {},
  ],
  [
    'it saves nothing',
    [
      [30, 108],
      [25, 27, 4],
    ],
    {},
  ],
])('offers nothing where %s', async (_, lines, more) => {
  expect(await offerFor(lines, more)).toBeUndefined();
});
