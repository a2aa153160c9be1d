import { expect, test } from 'vitest';
import { planNumber } from '../../../src-shared/layout/plan-number.ts';
import { mm, openShop, piecesOf } from './shop.ts';

const drop = { id: 'A', name: 'Drop', width: 500, length: 1000, quantity: 6 };
/** Three levels of two drops. */
const order = (changes = {}) => ({
  name: 'Hotel',
  roll: { width: 1000, material: 'Velvet' },
  pieces: [drop],
  ...changes,
});
const overview = async (shop) =>
  (await shop.ask('history.overview', { months: 2 })).map(({ material, jobs, metres, wasteSquareMetres }) => [
    material,
    jobs,
    +metres.toFixed(6),
    +wasteSquareMetres.toFixed(6) + 0,
  ]);

test('a spoiled piece and a flaw are planned again, as one job that counts what was really used', async () => {
  const shop = await openShop();
  const first = await shop.plan(order({ roll: { width: 1000, material: 'Velvet', leadTrim: 50 } }));
  await shop.ask('document.print', { planId: first.planId, kind: 'labels', language: 'en' });
  await shop.tick(first, 0, 2);
  const tooMany = { planId: first.planId, mishaps: { spoiled: [{ id: 'A', count: 5 }], rolls: [] } };
  expect(await shop.refusal('plan.mishaps', tooMany)).toEqual(['spoiledNotCut']);
  await shop.note(first, { spoiled: [{ id: 'A', count: 1 }], rolls: [{ number: 1, lost: mm(300) }] });
  const rest = await shop.planRest(first);
  expect(piecesOf(rest)).toEqual({ A: 3 });
  // The roll is on the machine, with its lead trim off. Two labels are left, and the spoiled piece has used its own.
  expect(rest).toMatchObject({ jobId: first.jobId, follows: first.planId, plan: { length: 2000 }, labelled: { A: 2 } });
  expect(await overview(shop)).toEqual([['Velvet', 1, 4.35, 1.35]]);
  expect(await shop.refusal('plan.tick', { planId: first.planId, pattern: 0, change: 1 })).toEqual(['planClosed']);
  for (const saved of [first, rest]) {
    const text = planNumber(saved.job, saved.plan);
    for (const typed of [text, text.replace('-', ''), `Plan ${text}`])
      expect(await shop.ask('history.search', { text: typed })).toMatchObject({
        total: 1,
        rows: [{ progress: 'cutting' }],
      });
  }
  expect((await shop.ask('history.search', { text: '1000-0000' })).total).toBe(0);

  // A longer search, and a new name, leave it a plan of the rest of the whole order.
  const again = await shop.plan(
    { ...rest.job, name: 'Lobby' },
    { over: await shop.overOf(rest.jobId), keepSearchingFrom: rest.planId },
  );
  expect(again).toMatchObject({ follows: first.planId, job: { name: 'Lobby' }, order: { pieces: [{ quantity: 6 }] } });

  expect(await shop.ask('rest.undo', { planId: again.planId })).toEqual({ planId: first.planId });
  expect(await shop.ask('plan.get', { planId: first.planId })).toMatchObject({ state: 'open', levelsCut: [2] });
  expect(await overview(shop)).toEqual([['Velvet', 1, 3.05, 0.05]]);
});

test('one spoiled panel is one panel, at the width that it had', async () => {
  const shop = await openShop();
  const first = await shop.plan(
    order({ panelOverlap: 20, allowance: { length: 100 }, pieces: [{ ...drop, width: 2500, quantity: 1 }] }),
  );
  for (const [pattern, { repeat }] of first.plan.levels.entries()) await shop.tick(first, pattern, repeat);
  await shop.note(first, { spoiled: [{ id: 'A/3', count: 1 }] });
  const rest = await shop.planRest(first);
  expect(rest.job.pieces).toMatchObject([{ id: 'A/3', name: 'Drop (3/3)', width: 540, length: 1100, quantity: 1 }]);
  expect(rest.plan.length).toBe(1100);
  await shop.tick(rest, 0, 1);
  // On a wider roll the piece would be split in two, but it is whole already.
  expect(await shop.planRest(rest, { ...rest.order, roll: { width: 1400, material: 'Velvet' } })).toBeNull();
});

test('what was cut stays cut when lines move, are renamed or go, and not when their size or material changes', async () => {
  const shop = await openShop();
  const line = { ...drop, id: undefined };
  const first = await shop.plan(order({ roll: { width: 1000 }, pieces: [line] }));
  await shop.tick(first, 0, 2);
  const progress = (changes) => shop.ask('plan.progress', { planId: first.planId, order: order(changes) });
  const other = { name: 'Tie', width: 100, length: 300 };
  expect(await progress({ pieces: [other, line] })).toEqual({ cut: [{ id: '2', count: 4 }], surplus: 0, needed: 3 });
  expect(await progress({ pieces: [{ ...line, name: 'Left' }] })).toMatchObject({ surplus: 0, needed: 2 });
  expect(await progress({ pieces: [{ ...line, quantity: 3 }] })).toMatchObject({ surplus: 1, needed: 0 });
  expect(await progress({ pieces: [{ ...line, length: 1100 }] })).toMatchObject({ surplus: 4, needed: 6 });
  expect(await progress({ pieces: [{ ...line, turned: true }] })).toMatchObject({ surplus: 4, needed: 6 });
  expect(
    await progress({ unit: 'cm', roll: { width: 100 }, pieces: [{ ...line, width: 50, length: 100 }] }),
  ).toMatchObject({ needed: 2 });
  const rest = await shop.planRest(first, order({ pieces: [other, line] }));
  expect(piecesOf(rest)).toEqual({ 1: 1, 2: 2 });
  await shop.tick(
    rest,
    rest.plan.levels.findIndex(({ length }) => length === 1000),
    1,
  );
  const inSilk = order({ roll: { width: 1000, material: 'Silk' }, pieces: [line] });
  expect(await shop.ask('plan.progress', { planId: rest.planId, order: inSilk })).toMatchObject({
    surplus: 6,
    needed: 6,
  });
});

test('the rest starts on what is left of the open roll, and never on one that ran out', async () => {
  const shop = await openShop();
  const first = await shop.plan(order({ roll: { width: 1000, fullLength: 5000, partLengths: [1200] } }));
  await shop.tick(first, 0, 2);
  const second = await shop.planRest(first);
  expect(second.job.roll.partLengths).toEqual([4000, 200]);
  await shop.note(second, { rolls: [{ number: 1, ranOut: 'thisRoll' }] });
  const third = await shop.planRest(second);
  expect([third.job.roll.partLengths, third.rolls.newRolls]).toEqual([[200], 1]);
  await shop.note(third, { rolls: [{ number: 1, ranOut: 'forGood' }] });
  expect((await shop.call('rest.plan', await shop.restRequest(third))).problems).toMatchObject([
    { code: 'stockShort', params: { length: 1000, count: 2 } },
  ]);
});

test('with too little stock, what can be cut is cut, and the rest follows once more is bought', async () => {
  const shop = await openShop();
  const stock = [{ id: 'V', material: 'Velvet', width: 1000, length: 2500 }];
  const job = order({ roll: undefined, stock, pieces: [{ ...drop, material: 'Velvet' }] });
  expect(await shop.refusal('solve.run', { taskId: 'all', job })).toEqual(['stockShortOf']);
  const first = await shop.plan(job, { partly: true });
  expect(first).toMatchObject({
    order: { pieces: [{ quantity: 6 }] },
    short: [{ pieces: [{ id: 'A', quantity: 2 }] }],
  });
  await shop.tick(first, 0, 2);
  const rest = await shop.planRest(first, { ...job, stock: [...stock, { ...stock[0], id: 'W', length: 1000 }] });
  expect(rest).toMatchObject({ short: [], plan: { levels: [{ stock: 'W', repeat: 1 }] } });
  expect(await overview(shop)).toEqual([['Velvet', 1, 3, 0]]);
});

test('a new order typed over a planned one is a job of its own, and a corrected one is not', async () => {
  const shop = await openShop();
  const first = await shop.plan(order());
  const planOver = async (changes) => shop.plan(order(changes), { over: await shop.overOf(first.jobId) });
  expect(
    (
      await planOver({
        pieces: [
          { ...drop, length: 1100 },
          { width: 10, length: 10 },
        ],
      })
    ).jobId,
  ).toBe(first.jobId);
  expect((await planOver({ name: 'Hotel Sol' })).jobId).not.toBe(first.jobId);
  const pieces = [
    { material: 'Silk', width: 1000, length: 700 },
    { width: 1000, length: 400 },
  ];
  expect((await planOver({ pieces })).jobId).not.toBe(first.jobId);
  expect((await shop.ask('job.save', { job: order({ pieces }), over: await shop.overOf(first.jobId) })).id).not.toBe(
    first.jobId,
  );
  expect((await overview(shop)).map((use) => use.slice(0, 3))).toEqual([
    ['Silk', 1, 0.7],
    ['Velvet', 3, 6.71],
  ]);
});
