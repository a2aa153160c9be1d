import { expect, it } from 'vitest';
import { compareRolls } from '../../../src-main/usecases/compare.ts';
import { lettered } from '../../support/shop-jobs.ts';

const ORDER = lettered(2800, [
  [1800, 500, 1, { rotate: true }],
  [1200, 1000, 1, { rotate: true }],
]);
const roll = (width, more) => ({ width, edgeTrim: 0, leadTrim: 0, ...more });
const priced = (width, amount, currency = 'EUR') => roll(width, { price: { amount, per: 'm', currency } });
const compare = async (rolls, order = ORDER) =>
  (
    await compareRolls(
      order,
      rolls.map((roll) => ({ unit: 'mm', roll })),
      { threads: 1 },
    )
  ).value;

it('ranks by area, and lists a roll that is too narrow with the reason', async () => {
  expect(await compare([roll(2500), roll(900), roll(2800)])).toMatchObject({
    rankedBy: 'area',
    ranked: [
      { index: 2, plan: { length: 1200 }, area: 3.36 },
      { index: 0, plan: { length: 1500 }, area: 3.75 },
    ],
    unfit: [{ index: 1, problems: [{ code: 'tooWide', line: 2, params: { piece: 'B', limit: 900 } }] }],
  });
});

it('ranks by cost where every roll that fits has a price', async () => {
  expect(await compare([priced(2800, 10), priced(2500, 7), roll(900)])).toMatchObject({
    rankedBy: 'cost',
    ranked: [
      { index: 1, cost: 10.5 },
      { index: 0, cost: 12 },
    ],
  });
});

it.each([
  ['one has no price', roll(2800)],
  ['their currencies differ', priced(2800, 10, 'USD')],
])('ranks by area where %s', async (_, wide) => {
  expect(await compare([priced(2500, 7), wide])).toMatchObject({
    rankedBy: 'area',
    ranked: [{ index: 1 }, { index: 0 }],
  });
});

it('counts a lead trim for each roll that is started', async () => {
  const rolls = [roll(1000, { leadTrim: 100, fullLength: 1100 }), roll(1000, { leadTrim: 100 })];
  const { ranked } = await compare(rolls, lettered(1000, [[1000, 500, 6]]));
  expect(ranked).toMatchObject([
    { index: 1, area: 3.1 },
    { index: 0, area: 3.3 },
  ]);
});
