import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { planNumber } from '../../../src-shared/layout/plan-number.ts';
import { tempDir } from '../../support/temp-dir.ts';
import { inMm, mm, openShop } from './shop.ts';

const VELVET = { width: 1000, material: 'Velvet' };
const offcut = { id: 'X7', width: 600, length: 1300, offcut: true };
const cushion = (name, more = {}) => ({
  name,
  roll: VELVET,
  stock: [offcut],
  pieces: [{ width: 600, length: 700 }],
  ...more,
});

test('finishing takes what was cut off the rack once, keeps the leftovers, and can be undone', async () => {
  const shop = await openShop();
  await shop.stock('X7', 600, 1300);
  const pieces = [
    { width: 600, length: 700 },
    { width: 700, length: 2000 },
  ];
  const saved = await shop.plan(cushion('Sofa', { roll: { ...VELVET, fullLength: 5000 }, pieces }));
  const { planId, jobId } = saved;
  const { basis, ...told } = await shop.ask('job.finishing', { planId, allCut: true });
  expect(told).toMatchObject({
    levelsUncut: 2,
    piecesShort: 0,
    taken: [{ name: 'X7', length: mm(700), available: mm(1300) }],
  });
  const added = await shop.finish(saved);
  expect(added.map(({ name, roll, length, offcut }) => [name, roll.width, inMm(length), offcut])).toEqual([
    ['X7', 600, 600, true],
    ['R2', 1000, 3000, false],
    ['R3', 300, 2000, true],
  ]);
  expect(await shop.rack()).toEqual({ X7: 600, R2: 3000, R3: 2000 });
  // The strip that was kept is no waste, and is counted by the job that cuts it.
  expect((await shop.ask('job.get', { jobId })).used).toMatchObject([
    { usedSquareMetres: expect.closeTo(1.82, 9), wasteSquareMetres: expect.closeTo(0, 9) },
  ]);
  expect(await shop.refusal('job.finish', { planId, allCut: true, basis, keep: [] })).toEqual(['jobFinished']);
  expect(await shop.refusal('plan.clearTicks', { planId })).toEqual(['jobFinished']);

  await Promise.all([shop.ask('job.reopen', { jobId }), shop.ask('job.reopen', { jobId })]);
  expect(await shop.rack()).toEqual({ X7: 1300 });
  expect(await shop.ask('plan.get', { planId })).toMatchObject({ state: 'open', levelsCut: [0, 0] });

  const [end] = await shop.finish(saved, { keeps: ({ name }) => !name });
  expect(await shop.rack()).toEqual({ R4: 3000, R5: 2000 });
  await shop.ask('rack.save', { entry: { ...end, length: mm(100) }, over: end });
  expect(await shop.refusal('job.reopen', { jobId })).toEqual(['leftoverInUse']);
  expect(await shop.rack()).toEqual({ R4: 100, R5: 2000 });
});

test('two jobs cannot both spend one offcut unnoticed', async () => {
  const shop = await openShop();
  await shop.stock('X7', 600, 1300);
  const [first, second] = [await shop.plan(cushion('First')), await shop.plan(cushion('Second'))];
  const gone = ({ planId }) => shop.ask('plan.goneStock', { planId });
  expect(await gone(second)).toEqual([]);
  const request = { planId: second.planId, allCut: true };
  const { basis } = await shop.ask('job.finishing', request);

  await shop.tick(first, 0, 1);
  expect(await gone(first)).toEqual([]);
  expect(await gone(second)).toEqual([
    { name: 'X7', material: 'Velvet', needed: mm(700), left: mm(600), takenBy: ['First'] },
  ]);
  expect(await shop.refusal('job.finish', { ...request, basis, keep: [] })).toEqual(['conflict']);
  await shop.finish(first, { keeps: () => false });
  expect(await gone(second)).toMatchObject([{ left: 0, takenBy: [] }]);
  expect((await shop.planRest(second)).plan.levels.map(({ stock }) => stock)).toEqual([undefined]);
});

test('a saved roll’s part rolls are on the rack, and one that is used up is never offered again', async () => {
  const shop = await openShop();
  const preset = { name: 'Velvet', unit: 'cm', roll: { width: 100, material: 'Velvet', partLengths: [500, 100] } };
  const over = await shop.ask('rolls.save', { preset });
  const parts = async () => (await shop.ask('rolls.list'))[0].roll.partLengths;
  const job = { roll: { ...VELVET, partLengths: [5000, 1000] }, pieces: [{ width: 1000, length: 1000, quantity: 3 }] };
  const saved = await shop.plan(job);
  await shop.tick(saved, 0, 1);
  expect(await parts()).toEqual([500]);
  await shop.finish(saved);
  expect([await parts(), await shop.rack()]).toEqual([[300], { R1: 3000 }]);
  expect(await shop.refusal('rolls.save', { preset, over })).toEqual(['conflict']);
  const stale = await shop.plan(job);
  expect(await shop.ask('plan.goneStock', { planId: stale.planId })).toMatchObject([{ name: 'R2', left: 0 }]);

  const [current] = await shop.ask('rolls.list');
  await shop.ask('rolls.save', {
    preset: { ...preset, roll: { ...preset.roll, partLengths: [70, 300] } },
    over: current,
  });
  expect([await parts(), await shop.rack()]).toEqual([[70, 300], { R1: 3000, R3: 700 }]);
});

test('an id is used once, and an item that changed elsewhere is not overwritten', async () => {
  const shop = await openShop();
  const over = await shop.stock('R17', 600, 1300);
  await shop.stock('', 600, 900);
  const entry = { name: ' r17', unit: 'mm', roll: VELVET, length: mm(5), offcut: true };
  expect(await shop.refusal('rack.save', { entry })).toEqual(['rackNameTaken']);
  await shop.ask('rack.save', { entry: { ...entry, name: 'R17', roll: { ...VELVET, width: 600 } }, over });
  expect(await shop.refusal('rack.remove', over)).toEqual(['conflict']);
  expect(await shop.rack()).toEqual({ R17: 5, R18: 900 });
});

test('a database of the release keeps its saved rolls, ticks and totals, and its part rolls are on the rack', async () => {
  const dataDir = tempDir();
  const file = join(dataDir, 'rollcut.sqlite');
  copyFileSync('test/fixtures/databases/schema-1.sqlite', file);
  const roll = {
    width: 54.015625,
    edgeTrim: 0.5,
    leadTrim: 2,
    material: 'Film',
    fullLength: 3600,
    partLengths: [360.125, 72, 72],
  };
  const preset = { name: 'Film 54', unit: 'in', roll };
  const released = new Sqlite(file);
  released.prepare("INSERT INTO presets VALUES (9, 'roll', 5, ?)").run(JSON.stringify(preset));
  released.prepare('UPDATE plans SET created_at = ?').run(Date.now());
  released.close();

  const shop = await openShop(dataDir);
  expect((await shop.ask('rolls.list'))[0]).toEqual({ ...preset, id: 9, revision: 5 });
  expect(await shop.rack()).toEqual({ R1: 9147.175, R2: 1828.8, R3: 1828.8 });
  const ticked = await shop.ask('plan.get', { planId: 1 });
  expect(ticked).toMatchObject({ levelsCut: [1], state: 'open', planBeingCut: 1 });
  expect(await shop.ask('history.overview', { months: 2 })).toMatchObject([
    { material: '', jobs: 1 },
    { material: 'Linen', jobs: 2, metres: expect.closeTo(1.806 + 3.112, 9) },
  ]);
  const found = await shop.ask('history.search', { text: planNumber(ticked.job, ticked.plan) });
  expect(found.rows.map(({ jobId }) => jobId)).toEqual([1]);
  expect((await shop.planRest(ticked)).plan.length).toBe(903);
  const job = { unit: 'in', roll, pieces: [{ width: 50, length: 60 }] };
  await shop.finish(await shop.plan(job));
  expect((await shop.ask('rolls.list'))[0].roll.partLengths).toEqual([360.125, 72]);
});
