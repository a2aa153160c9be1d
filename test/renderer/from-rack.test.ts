import { expect, test } from 'vitest';
import { checkDraft } from '../../src-renderer/draft/check-draft.ts';
import { draftOfJob } from '../../src-renderer/draft/draft.ts';
import { withRack } from '../../src-renderer/draft/from-rack.ts';
import { materialsOf } from '../../src-shared/model/materials.ts';
import { toMeasure } from '../../src-shared/model/units.ts';
import { valueOf } from '../support/back-end.ts';

const mm = (size) => toMeasure(size, 'mm');
const item = (name, material, width, length, more = {}) => ({
  name,
  unit: 'mm',
  roll: { material, width },
  length: mm(length),
  offcut: false,
  holds: [],
  ...more,
});
const rack = {
  rolls: [1400, 900].map((width) => ({ name: `V${width}`, unit: 'mm', roll: { material: 'Velvet', width } })),
  items: [
    item('P1', 'velvet', 1400, 5000),
    item('P2', 'Velvet', 1400, 8000, { holds: [{ jobId: 7, length: mm(3000), partLength: mm(8000) }] }),
    item('X1', 'Velvet', 600, 1300, { offcut: true }),
    item('L1', 'Lining', 1370, 12000),
    item('S1', 'Silk', 1000, 2000),
  ],
  usedUp: ['X0'],
};
const draft = draftOfJob({
  unit: 'mm',
  roll: { material: 'Velvet', width: 1400, partLengths: [700] },
  stock: [
    { id: 'X0', width: 500, length: 500, offcut: true },
    { id: 'own', width: 300, length: 900, offcut: true },
    { id: 'Lining', material: 'Lining' },
  ],
  pieces: ['', 'Lining'].map((material) => ({ material, width: 500, length: 500 })),
});
const supplies = (stocked) =>
  materialsOf(valueOf(checkDraft(stocked))).map(({ rolls }) =>
    rolls.map(({ id, length, partLengths }) => [id, length ?? partLengths]),
  );

test('each material gets its rolls, part rolls and offcuts, less what has gone and what others have cut', () => {
  const stocked = withRack(draft, rack);
  expect(supplies(stocked)).toEqual([
    [
      [undefined, [5000]],
      ['own', 900],
      ['V900', undefined],
      ['P2', 5000],
      ['X1', 1300],
    ],
    [['L1', 12000]],
  ]);
  expect(supplies(withRack(stocked, rack))).toEqual(supplies(stocked));
});

test('a part roll that the order’s own job is cutting from stays as that job knows it', () => {
  expect(supplies(withRack(draft, rack, 7))[0][0]).toEqual([undefined, [5000, 8000]]);
});
