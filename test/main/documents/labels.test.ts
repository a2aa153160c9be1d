import jsQR from 'jsqr';
import { expect, it } from 'vitest';
import { offcutLabels } from '../../../src-main/usecases/export.ts';
import { LABEL_SHEET_NAMES } from '../../../src-shared/layout/document-options.ts';
import { LABEL_SHEETS } from '../../../src-shared/layout/label-sheets.ts';
import { planNumber } from '../../../src-shared/layout/plan-number.ts';
import { makePlan } from '../../../src-shared/model/plan.ts';
import { combineJobs } from '../../../src-shared/parse/combine-jobs.ts';
import { paintPage, readPdf } from '../../support/read-pdf.ts';
import { lettered, nextFitPlan } from '../../support/shop-jobs.ts';
import { bench, bytesOf, curtains, hotel, planned } from './plans.ts';

const POINTS_PER_MM = 72 / 25.4;

function boxesOf({ columns, rows, width, height, left, top, columnGap }) {
  return Array.from({ length: columns * rows }, (_, place) =>
    [left + (place % columns) * (width + columnGap), top + Math.floor(place / columns) * height, width, height].map(
      (millimetres) => millimetres * POINTS_PER_MM,
    ),
  );
}

/**
 * The text on each label of each sheet, and a scanner for the first sheet. No text may lie across a label's edge, and
 * each label ends with the plan's number, which is left off here.
 */
async function labelsOf(work, options = {}) {
  const bytes = await bytesOf('labels', work, options);
  const boxes = boxesOf(LABEL_SHEETS[options.labelSheet ?? 'L7160']);
  const pages = await readPdf(bytes);
  const labels = pages.flatMap(({ parts }) =>
    boxes.map(([x, y, width, height]) =>
      parts.filter(
        (part) => part.x > x && part.x + part.width < x + width && part.y - part.size > y && part.y < y + height,
      ),
    ),
  );
  expect(labels.flat()).toHaveLength(pages.flatMap((page) => page.parts).length);
  const scan = async (place) => {
    const { data, width, height } = (await paintPage(bytes, 1, 300 / 72))(...boxes[place]);
    return jsQR(data, width, height)?.data;
  };
  for (const parts of labels) if (parts.length) expect(parts.pop().text).toBe(planNumber(work.job, work.plan));
  return { pages, scan, texts: labels.map((parts) => parts.map((part) => part.text).join(' ')) };
}

it('labels each piece in cutting order', async () => {
  const { texts, scan } = await labelsOf(hotel());
  expect(texts[0]).toBe('#A Curtain 500 × 900 mm 1 of 4 · Pattern 1 Linen Order 1042 Hotel Miramar');
  expect(texts.map((text) => text.charAt(1)).join('')).toBe('AABAABCCCCCC');
  expect(texts[11]).toContain('#C Tie-back 120 × 650 mm 6 of 6 · Pattern 2');
  expect(await scan(5)).toBe('Order 1042\n#B Cushion\n450 x 400.5 mm\n2 of 2, Pattern 1');
});

it.each(LABEL_SHEET_NAMES)('fits long names and a code that scans on %s', async (labelSheet) => {
  const name = 'Cortina de algodão '.repeat(20);
  const work = planned(1000, [[250.125, 1000.125, 2, { name }]], [[1, 'AA']], {
    name: '窗帘'.repeat(40),
    customer: name,
  });
  const { scan, texts } = await labelsOf(work, { labelSheet });
  expect(texts[1]).toContain('250.125 × 1000.125 mm 2 of 2');
  expect(await scan(1)).toMatch(/^(窗帘){6}窗\n#A Cortina de algodão.*\n250.125 x 1000.125 mm\n2 of 2, Pattern 1$/);
});

it.each(Object.entries(LABEL_SHEETS))('has the labels of %s in the middle of their paper', (_, sheet) => {
  const [width, height] = { A4: [210, 297], Letter: [215.9, 279.4] }[sheet.paper];
  expect(2 * sheet.left + sheet.columns * (sheet.width + sheet.columnGap) - sheet.columnGap).toBeCloseTo(width, 1);
  expect(2 * sheet.top + sheet.rows * sheet.height).toBeCloseTo(height, 1);
});

it('takes a Letter sheet for Letter paper', async () => {
  const [page] = await readPdf(await bytesOf('labels', hotel(), { paper: 'Letter' }));
  expect([page.width, page.height]).toEqual([612, 792]);
});

it.each(['auto', 'piece'])('gives one label a stack for large quantities (%s)', async (labelMode) => {
  const lines = [600, 200].map((width, line) => [width, 100, 50_000 * (line + 1)]);
  const { texts } = await labelsOf(planned(1000, lines, [[50_000, 'ABB']]), { labelMode });
  expect(texts.filter(Boolean)).toEqual([
    '#A 600 × 100 mm Stack of 50,000 · Pattern 1',
    '#B 200 × 100 mm Stack of 100,000 · Pattern 1',
  ]);
});

it('gives stacks when asked, in Portuguese', async () => {
  const { texts } = await labelsOf(hotel(), { labelMode: 'stack', locale: 'pt-BR' });
  expect(texts.filter(Boolean)).toHaveLength(3);
  expect(texts[1]).toContain('450 × 400,5 mm Pilha de 2 · Padrão 1');
});

it('starts after the labels that are gone, and runs on to the next sheet', async () => {
  const { texts, pages } = await labelsOf(hotel(), { skipLabels: 19 });
  expect(pages).toHaveLength(2);
  expect([texts.findIndex(Boolean), texts.findLastIndex(Boolean)]).toEqual([19, 30]);
});

it('follows the rolls, where a pattern is cut from two of them', async () => {
  const lines = [1000, 400].map((length) => [1000, length, 2]);
  const levels = ['A', 'B'].map((id) => [2, id]);
  const { texts } = await labelsOf(planned(1000, lines, levels, { roll: { fullLength: 1400 } }));
  expect(texts.map((text) => text.charAt(1)).join('')).toBe('ABAB');
});

it('gives a piece of a combined job its own order, and no other customer', async () => {
  const orders = ['Hotel', 'School'].map((name) => lettered(1000, [[500, 300]], { name, customer: `${name} Ltd` }));
  const job = combineJobs(orders).value;
  const { texts, scan } = await labelsOf({ job, plan: nextFitPlan(job) });
  const school = texts.findIndex((text) => text.startsWith('#2-A'));
  expect(texts[school]).toBe('#2-A 500 × 300 mm 1 of 1 · Pattern 1 School');
  expect(await scan(school)).toMatch(/^School\n/);
});

it('takes a level lane by lane, and a lane from its leading end', async () => {
  const job = lettered(
    1000,
    [
      [500, 200, 2],
      [500, 100, 2],
    ],
    { machine: { stacking: 'mixed' } },
  );
  const pieces = (count) => ['A', 'B'].map((id) => ({ id, count, rotated: false }));
  const plan = makePlan(job, [{ length: 300, repeat: 1, pieces: pieces(2), lanes: [{ count: 2, pieces: pieces(1) }] }]);
  const order = async (work) => (await labelsOf(work)).texts.map((text) => text.charAt(1)).join('');
  expect([await order({ job, plan }), await order(bench())]).toEqual(['ABAB', 'ABBBC']);
});

it.each(['L7160', '5160'])(
  'gives the cut size, the finished size, the panel and the material on %s',
  async (labelSheet) => {
    const { texts } = await labelsOf(curtains(), { labelSheet });
    expect(texts[0]).toContain('#B Cushion 440 × 500 mm finished 400 × 400 1 of 1 · Pattern 1 Velvet');
    expect(texts[4]).toContain(
      '#C/2 Mural 1200 × 1200 mm joined 2800 × 1000 panel 2 of 3, overlap 30 1 of 1 · Pattern 4 Print',
    );
  },
);

const reams = () =>
  planned(
    1000,
    [
      [500, 100, 1200],
      [500, 100, 600],
    ],
    [
      [300, 'AA'],
      [600, 'AB'],
    ],
  );

it('labels the packs of a line across its patterns, and says what the last one holds', async () => {
  const { texts } = await labelsOf(reams(), { labelMode: 'pack', packSize: 500 });
  expect(texts.filter(Boolean).map((text) => text.replace(' 500 × 100 mm', ''))).toEqual([
    '#A Pack 1 of 3 · 500 pieces',
    '#A Pack 2 of 3 · 500 pieces',
    '#A Pack 3 of 3 · 200 pieces',
    '#B Pack 1 of 2 · 500 pieces',
    '#B Pack 2 of 2 · 100 pieces',
  ]);
});

it.each([
  ['piece', { A: 1198, B: 600 }, ['#A 1 of 1200', '#A 2 of 1200']],
  ['stack', { A: 600 }, ['#A Stack of 600', '#B Stack of 600']],
  ['pack', { A: 700, B: 9999 }, ['#A Pack 1 of 3']],
  ['piece', { A: 1200, B: 600 }, []],
])('leaves out the last pieces, which have their labels (%s)', async (labelMode, labelled, expected) => {
  const { texts } = await labelsOf(reams(), { labelMode, packSize: 500, labelled });
  expect(texts.filter(Boolean).map((text) => text.replace(/ 500 × 100 mm| · .*/g, ''))).toEqual(expected);
});

it('labels the offcuts that are kept', async () => {
  const offcut = {
    id: 'R18',
    material: 'Velvet',
    width: 54,
    length: 30.5,
    unit: 'in',
    from: 'Suite',
    planNumber: '1234-5678',
  };
  const { name, bytes } = await offcutLabels([offcut], { date: '2026-03-09' });
  expect(name).toBe('Offcut labels.pdf');
  expect((await readPdf(bytes))[0].text).toBe('Offcut R18 54 × 30 1/2 in Velvet Mar 9, 2026 Left by Suite 1234-5678');
  const { data, width, height } = (await paintPage(bytes, 1, 300 / 72))(...boxesOf(LABEL_SHEETS.L7160)[0]);
  expect(jsQR(data, width, height).data).toBe('R18\nVelvet\n54 x 30 1/2 in');
});
