import { renderDocument } from '../../../src-main/documents/index.ts';
import { makePlan } from '../../../src-shared/model/plan.ts';
import { readPdf } from '../../support/read-pdf.ts';
import { lettered, planOf, validJob } from '../../support/shop-jobs.ts';
import { solutionOf } from '../../../src-main/planning/roll-ends/solution.ts';

export const DATE = '2026-03-09';

/** Kerf, both trims, a trim cut, a turned piece and one piece of over-run. */
export function hotel(more = {}) {
  const job = lettered(
    1600,
    [
      [500, 900, 4, { name: 'Curtain' }],
      [450, 400.5, 2, { name: 'Cushion' }],
      [120, 650, 5, { name: 'Tie-back', rotate: true, extra: 1 }],
    ],
    {
      name: 'Order 1042',
      customer: 'Hotel Miramar',
      kerf: 3,
      ...more,
      roll: {
        edgeTrim: 10,
        leadTrim: 50,
        material: 'Linen',
        price: { amount: 12.5, per: 'm', currency: 'EUR' },
        ...more.roll,
      },
    },
  );
  const turned = { length: 120, repeat: 3, pieces: [{ id: 'C', count: 2, rotated: true }] };
  return { job, plan: makePlan(job, [...planOf(job, [[2, 'AAB']]).levels, turned], 2225) };
}

export function planned(rollWidth, lines, levels, more?) {
  const job = lettered(rollWidth, lines, more);
  return { job, plan: planOf(job, levels) };
}

/** What users type that a careless export would run, or break on. */
export const AWKWARD_NAMES = [
  '=1+1',
  '<b>',
  '../x',
  '@SUM(A1)',
  '-2+3',
  'a,"b";c',
  'R&D ]]>',
  'constructor',
  '_x0041_',
];

export function awkward(names = AWKWARD_NAMES) {
  const lines = names.map((name) => [1000, 200, 1, { name }]);
  const job = lettered(1000, lines, { name: names[0], customer: names[1], roll: { material: names[2] } });
  const levels = job.pieces.map(({ id }) => [1, id]);
  return { job, plan: planOf(job, levels) };
}

export async function bytesOf(kind, { job, plan }, options = {}) {
  return (await renderDocument(kind, solutionOf(job, plan), { date: DATE, ...options })).bytes;
}

export async function textOf(kind, work, options = {}) {
  return Buffer.from(await bytesOf(kind, work, options)).toString();
}

export async function sheetsOf(work, options = {}) {
  const pages = await readPdf(await bytesOf('sheets', work, options));
  return { pages, text: pages.map((page) => page.text).join(' ') };
}

const lane = (count, ...pieces) => ({
  count,
  pieces: pieces.map(([id, count = 1]) => ({ id, count, rotated: false })),
});

function level(length, repeat, lanes, stock?) {
  const pieces = lanes.flatMap((each) => each.pieces.map((piece) => ({ ...piece, count: piece.count * each.count })));
  return {
    length,
    repeat,
    pieces,
    ...(lanes.some((each) => each.pieces[1] || each.pieces[0].count > 1) && { lanes }),
    stock,
  };
}

/** Three cushions and a narrower tie end to end, beside a bench cover. */
export function bench() {
  const lines = [
    [30, 108, 1, { name: 'Bench' }],
    [22, 27, 3, { name: 'Cushion' }],
    [10, 20, 1, { name: 'Tie' }],
  ];
  const job = lettered(54, lines, { unit: 'in', kerf: 0.25, machine: { stacking: 'mixed' } });
  return { job, plan: makePlan(job, [level(108, 1, [lane(1, ['A']), lane(1, ['B', 3], ['C'])])]) };
}

/** Two materials with hems: velvet from an offcut and a roll, and panels of a print whose design repeats. */
export function curtains() {
  const price = (amount) => ({ amount, currency: 'EUR', step: 500 });
  const job = validJob({
    name: 'Suite',
    notes: 'Face up',
    unusedColumns: ['Due date', 'Article'],
    allowance: { width: 40, length: 100 },
    panelOverlap: 30,
    stock: [
      { id: 'velvet', material: 'Velvet', width: 1400, price: price(40) },
      { id: 'R17', material: 'Velvet', width: 600, length: 1300, offcut: true },
      { id: 'print', material: 'Print', width: 1200, designRepeat: 400, price: price(20) },
    ],
    pieces: [
      { id: 'A', name: 'Curtain', material: 'Velvet', width: 900, length: 1100, quantity: 2 },
      { id: 'B', name: 'Cushion', material: 'Velvet', width: 400, length: 400 },
      { id: 'C', name: 'Mural', material: 'Print', width: 2800, length: 1000 },
    ],
  });
  const levels = [
    level(500, 1, [lane(1, ['B'])], 'R17'),
    level(1200, 2, [lane(1, ['A'])], 'velvet'),
    ...['C/1', 'C/2', 'C/3'].map((id) => level(1200, 1, [lane(1, [id])], 'print')),
  ];
  return { job, plan: makePlan(job, levels) };
}
