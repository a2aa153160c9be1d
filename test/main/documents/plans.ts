import { renderDocument } from '../../../src-main/documents/index.ts';
import { makePlan } from '../../../src-shared/model/plan.ts';
import { readPdf } from '../../support/read-pdf.ts';
import { lettered, planOf } from '../../support/shop-jobs.ts';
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
