import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { planNumber } from '../../../src-shared/layout/plan-number.ts';
import { makePlan } from '../../../src-shared/model/plan.ts';
import { combineJobs } from '../../../src-shared/parse/combine-jobs.ts';
import { paintPage } from '../../support/read-pdf.ts';
import { lettered, nextFitPlan, planOf, shopJobs, validJob } from '../../support/shop-jobs.ts';
import { expectAll, expectTidy } from './expectations.ts';
import { awkward, AWKWARD_NAMES, bytesOf, hotel, planned, sheetsOf } from './plans.ts';

/** Where a short level is drawn, in points. */
const DRAWING = { left: 47, width: 190 };

function manyPatterns(count) {
  const pieces = Array.from({ length: count }, (_, line) => ({ width: 1000, length: 101 + line }));
  const job = validJob({ name: 'Many', customer: 'Acme', roll: { width: 1000, material: 'Kraft' }, pieces });
  return { job, plan: nextFitPlan(job) };
}

describe('what a sheet says', () => {
  it('gives the settings, the totals, and ordered against planned', async () => {
    const machine = { name: 'Guillotine 2', maxPiecesPerLevel: 4, maxLevelLength: 3000 };
    const { text } = await sheetsOf(hotel({ machine, notes: 'Face up', reference: 'PO 7' }), { prices: true });
    expectAll(
      text,
      'Reference PO 7',
      'Kerf: 3 mm Edge trim, each side: 10 mm Lead trim: 50 mm Usable width: 1580 mm Price: €12.50 / m',
      'Machine: Guillotine 2 Most pieces across: 4 Table length: 3000 mm',
      'Notes Face up',
      'Roll length 2.225 m 2225 mm Use 73.8% 2.63 m² Waste 26.2% 0.9316 m² Cost €27.81',
      'Patterns 2 5 levels Pieces 12 1 over Cuts 25 2 trim cuts Shortest possible',
      'What to fetch 2.225 m of Linen, 1600 mm wide.',
      'Patterns Ordered Planned Over #A Curtain 500 × 900 1 4 4',
      '#C Tie-back 120 × 650 2 5 6 +1',
    );
  });

  it('gives the steps, with trim and kerf counted into the blades', async () => {
    expectAll(
      (await sheetsOf(hotel())).text,
      'Pattern 1 of 2 Cut twice',
      'Lead trim Cut 50 mm off the start of the roll.',
      'Cut across 900 mm (903 with the kerf)',
      'Edge trim 10 mm Blades at 1 510 2 1013 3 1466 Trim cuts #B to 400.5 Levels cut 1 2 ',
      '2 × #A 500 × 900 · Curtain · 4 in all',
      'Edge trim 10 mm Blades at 1 660 2 1313 Levels cut 1 2 3',
    );
  });

  it('speaks Portuguese, with its numbers and dates', async () => {
    expectAll(
      (await sheetsOf(hotel(), { locale: 'pt-BR', prices: true })).text,
      'Página 1 de',
      'Data 09/03/2026',
      'Comprimento 2,225 m',
      'Custo € 27,81',
      'O mais curto possível',
      'Padrão 1 de 2 Cortar 2 vezes',
      'Transversal 900 mm (903 com a espessura do corte)',
      'Aparas #B para 400,5',
    );
  });

  it.each([
    ['es', 'Largo de rollo 2,225 m', 'Recortes #B a 400,5'],
    ['es-419', 'Largo de rollo 2.225 m', 'Recortes #B a 400.5'],
  ])('speaks Spanish, with the decimal mark of %s', async (locale, ...numbers) => {
    const { text, pages } = await sheetsOf(hotel(), { locale });
    expectAll(text, 'Fecha 9 mar 2026', 'El más corto posible', 'Patrón 1 de 2 Cortar 2 veces', ...numbers);
    expectTidy(pages);
  });

  it('rounds up what an unproved plan could still save', async () => {
    const { job, plan } = hotel();
    const { text } = await sheetsOf({ job, plan: makePlan(job, plan.levels, 2214.9) });
    expect(text).toContain('At most 0.011 m (0.5%) above the shortest possible');
    expect(text).not.toContain('Shortest possible');
  });

  it('says that trim cuts are not allowed', async () => {
    const work = planned(1000, [[500, 300, 2]], [[1, 'AA']], { machine: { exactLevels: true } });
    expect((await sheetsOf(work)).text).toContain('Trim cuts: not allowed');
  });

  it('says when to change rolls and what is left on each', async () => {
    const roll = { leadTrim: 100, fullLength: 5000, partLengths: [2500] };
    const job = lettered(1000, [[1000, 1000, 8]], { roll });
    expectAll(
      (await sheetsOf({ job, plan: planOf(job, [[8, 'A']], 8100) })).text,
      'Roll length 8.3 m',
      'Shortest possible, apart from the lead trim of each further roll',
      '2 new rolls. Proved: no plan cut this way needs fewer.',
      '1 part roll (2.5 m) 1 2.1 m 0.4 m too short to keep',
      '12.5 m opened: 8.3 m cut, 3.8 m back to the rack, 0.4 m too short to keep.',
      'Roll 1 · Fetch: part roll (2.5 m). Lead trim Cut 100 mm off the start of the roll. Pattern 1 of 1 Cut twice',
      'Roll 2 · Fetch: new roll (5 m). Lead trim Cut 100 mm off the start of the roll. Pattern 1 of 1, continued Cut 4 times',
      'Roll end 2.9 m back to the rack',
    );
  });

  it('names the order of each piece of a combined job', async () => {
    const orders = ['Hotel', 'School'].map((name) => lettered(1000, [[500, 300, 1, { name: 'Blind' }]], { name }));
    const job = combineJobs(orders).value;
    expectAll(
      (await sheetsOf({ job, plan: nextFitPlan(job) })).text,
      '#1-A 500 × 300 · Blind · Hotel',
      '#2-A 500 × 300 · Blind · School',
    );
  });

  it('shows a job in another unit', async () => {
    const { job, plan } = planned(1270, [[254, 304.8, 5]], [[1, 'AAAAA']]);
    const { text } = await sheetsOf({ job: { ...job, displayUnit: 'in' }, plan });
    expectAll(text, 'Roll width 50 in Unit inches', '10 × 12', 'Blades at 1 10 2 20 3 30 4 40', '0.333 yd');
  });
});

describe('sizes and names', () => {
  it('writes inch fractions in lowest terms', async () => {
    const work = planned(54, [[17.875, 10.0625, 3]], [[1, 'AAA']], { unit: 'in', kerf: 0.125 });
    expectAll((await sheetsOf(work)).text, '17 7/8 × 10 1/16', 'Kerf: 1/8 in', 'Blades at 1 17 7/8 2 35 7/8 3 53 7/8');
  });

  it('neither rounds a size nor pads it with zeros', async () => {
    const { text } = await sheetsOf(planned(1000, [[250.5, 100, 4]], [[2, 'AA']]));
    expect(text).toContain('250.5 × 100 ');
    expect(text).not.toMatch(/\d\.\d*0\b/);
  });

  it('gives the size of a tiny piece beside the drawing, in type that can be read', async () => {
    const lines = [
      [1500, 2000],
      [20, 15, 3],
    ];
    const { pages, text } = await sheetsOf(planned(1600, lines, [[1, 'ABBB']]));
    expect(text).toContain('3 × #B 20 × 15');
    expectTidy(pages);
  });

  it('marks a turned piece, and reads it across by along', async () => {
    const job = lettered(1000, [[500, 1000, 1, { rotate: true }]]);
    const plan = makePlan(job, [{ length: 500, repeat: 1, pieces: [{ id: 'A', count: 1, rotated: true }] }], 500);
    expectAll((await sheetsOf({ job, plan })).text, '#A 1000 × 500 turned', '1 × #A 1000 × 500 · turned');
  });

  it('writes each of two names on its own piece', async () => {
    const lines = ['Left', 'Right'].map((name) => [500, 300, 1, { name }]);
    const [{ parts }] = (await sheetsOf(planned(1000, lines, [[1, 'AB']]))).pages;
    const [left, right] = ['#A Left', '#B Right'].map((title) => parts.find((part) => part.text === title));
    expect(left.y).toBe(right.y);
    expect(left.x + left.width).toBeLessThan(DRAWING.left + DRAWING.width / 2);
    expect(right.x).toBeGreaterThan(DRAWING.left + DRAWING.width / 2);
  });

  it('embeds a font for every name, whatever its script', async () => {
    const names = ['Čađ Conceição', 'Штора', 'Κουρτίνα', '窗帘', '窗簾布料', 'カーテン', '커튼', 'Rèm cửa', 'וילון'];
    expectAll((await sheetsOf(awkward(names))).text, ...names);
    const file = Buffer.from(await bytesOf('sheets', awkward(names))).toString('latin1');
    expect(file.match(/\/FontFile2/g)).toHaveLength(file.match(/\/Type \/FontDescriptor/g).length);
    expect(file).not.toContain('Helvetica');
  });

  it('shows a sign for a character that no font has, and keeps the rest', async () => {
    expect((await sheetsOf(awkward(['Sofa 🛋 left', '⅞ hem']))).text).toMatch(/Sofa � left.*7⁄8 hem/);
  });

  it('prints awkward names as typed', async () => {
    expectAll((await sheetsOf(awkward())).text, ...AWKWARD_NAMES);
  });
});

describe('pages', () => {
  it.each([
    ['A4', [595.28, 841.89]],
    ['Letter', [612, 792]],
  ])('keeps each of 80 patterns whole on %s, under a header', async (paper, size) => {
    const work = manyPatterns(80);
    const { pages, text } = await sheetsOf(work, { paper });
    expect(text.match(/Pattern \d+ of 80/g)).toEqual(Array.from({ length: 80 }, (_, n) => `Pattern ${n + 1} of 80`));
    pages.forEach((page, index) => {
      expect([page.width, page.height]).toEqual(size);
      expect(page.text).toContain(
        `Many Plan ${planNumber(work.job, work.plan)} Page ${index + 1} of ${pages.length} Customer Acme Material Kraft Roll width 1000 mm Unit mm Date Mar 9, 2026`,
      );
      expect(page.text.match(/Pattern \d+ of/g)?.length).toBe(page.text.match(/Cut across \d+ mm/g)?.length);
    });
    expectTidy(pages);
  });

  it('prints 50,000 levels as one pattern on one page', async () => {
    const lines = [600, 400].map((width) => [width, 100, 50_000]);
    const { pages, text } = await sheetsOf(planned(1000, lines, [[50_000, 'AB']]));
    expect(pages).toHaveLength(1);
    expect(text).toContain('Pattern 1 of 1 Cut 50,000 times');
  });

  it('gives a long row of blades by its ends', async () => {
    const job = lettered(3200, [[0.01, 5, 320_000]]);
    const plan = makePlan(job, [{ length: 5, repeat: 1, pieces: [{ id: 'A', count: 320_000, rotated: false }] }], 5);
    const { pages, text } = await sheetsOf({ job, plan });
    expect(pages).toHaveLength(1);
    expect(text).toContain('0.01 to 3199.99, every 0.01 (319,999 cuts)');
  });

  it('carries a pattern of very many lines over the page, and loses none', async () => {
    const pieces = Array.from({ length: 120 }, (_, line) => ({ name: `Strip${line}`, width: 10, length: 50 + line }));
    const job = validJob({ roll: { width: 1200 }, pieces });
    const { pages, text } = await sheetsOf({ job, plan: nextFitPlan(job) });
    expect(text).toContain('Pattern 1 of 1, continued');
    expect(text.match(/1 × #\d+ 10 × \d+ · Strip\d+/g)).toHaveLength(120);
    expectTidy(pages);
  });

  it('gives in full what the header cuts short', async () => {
    const long = (word) => Array(60).fill(word).join(' ');
    const { pages, text } = await sheetsOf(
      hotel({ name: long('Order'), customer: long('Hotel'), notes: 'x'.repeat(9000) }),
    );
    expectAll(text, `Job: ${long('Order')}`, `Customer: ${long('Hotel')}`);
    expectTidy(pages);
  });

  it('keeps any job within the margins, with no text over other text', async () => {
    const options = fc.record({
      locale: fc.constantFrom('en', 'pt-BR'),
      paper: fc.constantFrom('A4', 'Letter'),
      layout: fc.constantFrom('default', 'list', 'large'),
    });
    const names = fc.array(fc.stringMatching(/^[A-Za-zç ]{0,90}$/, { size: 'medium' }), { minLength: 9 });
    const property = fc.asyncProperty(
      shopJobs({ lines: 9, quantity: 90 }),
      options,
      names,
      async (job, chosen, names) => {
        job.pieces.forEach((piece, line) => (piece.name = names[line]));
        expectTidy((await sheetsOf({ job, plan: nextFitPlan(job) }, chosen)).pages);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 20 });
  });
});

describe('drawings', () => {
  /** How many dark strokes a row of pixels crosses. */
  function strokes({ data }) {
    const dark = Array.from({ length: data.length / 4 }, (_, pixel) => data[4 * pixel] < 150);
    return dark.filter((isDark, pixel) => isDark && !dark[pixel - 1]).length;
  }

  /** The rows of pixels of the first drawing, by their place across and along the roll. */
  async function drawn(work, rollWidth = 1000) {
    const { pages } = await sheetsOf(work);
    const title = (page) => page.parts.find(({ text }) => /^Pattern \d/.test(text));
    const index = pages.findIndex(title);
    const pixels = await paintPage(await bytesOf('sheets', work), index + 1, 6);
    const [top, scale] = [title(pages[index]).y + 10.2, DRAWING.width / rollWidth];
    return (from, to, along) => pixels(DRAWING.left + from * scale, top + along * scale, (to - from) * scale, 0.2);
  }
  const isInked = ({ data }) => data.some((value) => value < 230);

  it('shows nine lines between ten pieces with no kerf', async () => {
    const row = await drawn(planned(1000, [[100, 150, 10]], [[1, 'A'.repeat(10)]]));
    expect(strokes(row(10, 990, 15))).toBe(9);
  });

  it('hatches the waste, dashes a trim cut and leaves the pieces white', async () => {
    const lines = [
      [400, 600],
      [400, 300],
    ];
    const row = await drawn(planned(1000, lines, [[1, 'AB']]));
    const [first, second, spare] = [10, 410, 810].map((from) => (along) => row(from, Math.min(990, from + 380), along));
    expect([first(20), second(20), first(580)].map(isInked)).toEqual([false, false, false]);
    expect(strokes(second(300))).toBeGreaterThan(12);
    expect(strokes(first(600))).toBe(1);
    expect([spare(20), second(580)].map(isInked)).toEqual([true, true]);
  });

  it('dots a line at each repeat of the design', async () => {
    const job = lettered(1000, [[1000, 500]], { roll: { designRepeat: 200 } });
    const row = await drawn({ job, plan: makePlan(job, [{ ...planOf(job, [[1, 'A']]).levels[0], length: 600 }]) });
    expect([100, 200, 300, 400, 500].map((along) => strokes(row(10, 250, along)) > 10)).toEqual([
      false,
      true,
      false,
      true,
      false,
    ]);
  });

  it('shades a panel where it overlaps its neighbour, and nowhere else', async () => {
    const job = lettered(1000, [[1700, 500]], { panelOverlap: 100 });
    const levels = ['A/2', 'A/1'].map((id) => ({ length: 500, repeat: 1, pieces: [{ id, count: 1, rotated: false }] }));
    const row = await drawn({ job, plan: makePlan(job, levels) });
    expect([row(20, 90, 30), row(110, 780, 30)].map(isInked)).toEqual([true, false]);
  });

  it('uses no colour', async () => {
    const { data } = (await paintPage(await bytesOf('sheets', hotel()), 1, 1))(0, 0, 595, 841);
    expect(data.findIndex((red, at) => at % 4 === 0 && (red !== data[at + 1] || red !== data[at + 2]))).toBe(-1);
  });

  it('keeps a long level to scale, and says so where it cannot', async () => {
    const noted = async (length) => {
      const job = lettered(1600, [[700, length, 2]]);
      return (await sheetsOf({ job, plan: planOf(job, [[1, 'AA']]) })).text.includes('Length not to scale');
    };
    expect(await Promise.all([5, 400, 2200, 3200, 20_000].map(noted))).toEqual([true, false, false, false, true]);
  });
});
