import { expect, it } from 'vitest';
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

it.each([
  ['combineNeedsTwo', [order({})]],
  ['combineMaterials', [order({ roll: { material: 'Linen' } }), order({}), order({ roll: { material: 'Kraft' } })]],
  ['tooWide', [order({}), lettered(2000, [[1500, 1200]])]],
])('refuses with %s', (code, jobs) => {
  expect(combineJobs(jobs)).toMatchObject({ ok: false, problems: [{ code }] });
});
