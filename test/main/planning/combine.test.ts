import { expect, it } from 'vitest';
import { cutListsOf } from '../../../src-shared/model/cut-list.ts';
import { materialsOf } from '../../../src-shared/model/materials.ts';
import { combineJobs, ordersApart } from '../../../src-shared/parse/combine-jobs.ts';
import { lettered } from '../../support/shop-jobs.ts';

const order = (more) => lettered(1000, [[300, 200, 2]], more);

it('keeps each piece with its order, even where ids and names are the same', () => {
  const { value: job } = combineJobs([order({ name: 'Hotel' }), order({ name: 'Hotel' }), order({})]);
  expect(job.pieces.map(({ id, order }) => [id, order])).toEqual([
    ['1-A', 'Hotel'],
    ['2-A', 'Hotel (2)'],
    ['3-A', '3'],
  ]);
  expect(ordersApart(job).map(({ name, pieces }) => [name, pieces.length])).toEqual([
    ['Hotel', 1],
    ['Hotel (2)', 1],
    ['3', 1],
  ]);
});

it('keeps the orders of a job that was combined before', () => {
  const { value: two } = combineJobs([order({ name: 'Hotel' }), order({ name: 'School' })]);
  expect(combineJobs([two, order({ name: 'Shop' })]).value.name).toBe('Hotel + School + Shop');
});

it('holds sizes of different units exactly', () => {
  const { value: job } = combineJobs([lettered(54, [[10.125, 5]], { unit: 'in' }), order({})]);
  expect(job).toMatchObject({
    unit: 'mm',
    displayUnit: 'in',
    roll: { width: 1371.6 },
    pieces: [{ width: 257.175 }, { width: 300 }],
  });
});

it('lets no piece turn if any job knows that the material has a grain', () => {
  expect(combineJobs([order({}), order({ roll: { grain: true } })]).value.roll.grain).toBe(true);
});

it('takes one material in any case', () => {
  expect(combineJobs([order({ roll: { material: 'Linen' } }), order({ roll: { material: 'LINEN' } })]).ok).toBe(true);
});

it('cuts each material from the roll of its first order, and leaves an unnamed one apart', () => {
  const on = (width, material) => lettered(width, [[300, 200, 2]], { roll: { material } });
  const { value: job } = combineJobs([on(1000, 'Linen'), on(700), on(900, 'Kraft'), on(1200, 'linen ')]);
  expect(materialsOf(job).map(({ name, pieces, rolls }) => [name, pieces, rolls.map(({ width }) => width)])).toEqual([
    ['Linen', [0, 3], [1000]],
    ['', [1], [700]],
    ['Kraft', [2], [900]],
  ]);
});

it('keeps each order’s allowances and panels to its own lines', () => {
  const wall = lettered(1000, [[1500, 200]], { allowance: { length: 50 }, panelOverlap: 10 });
  const { lines } = cutListsOf(combineJobs([order({ allowance: { width: 20 } }), wall, order({})]).value)[0];
  expect(lines.map(({ id, width, length }) => [id, width / 1e6, length / 1e6])).toEqual([
    ['1-A', 320, 200],
    ['2-A/1', 1000, 250],
    ['2-A/2', 510, 250],
    ['3-A', 300, 200],
  ]);
});

it('counts once an offcut that two orders list', () => {
  const stock = [{ id: 'R1', width: 400, length: 500, offcut: true }];
  expect(combineJobs([order({ stock }), order({ stock })]).value.stock).toMatchObject(stock);
});

it.each([
  ['combineNeedsTwo', [order({})]],
  ['tooWide', [order({}), lettered(2000, [[1500, 1200]])]],
])('refuses with %s', (code, jobs) => {
  expect(combineJobs(jobs)).toMatchObject({ ok: false, problems: [{ code }] });
});
