import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { makePlan } from '../../../src-shared/model/plan.ts';
import { combineJobs } from '../../../src-shared/parse/combine-jobs.ts';
import { paintPage } from '../../support/read-pdf.ts';
import { lettered, nextFitPlan, planOf, shopJobs, validJob } from '../../support/shop-jobs.ts';
import { awkward, AWKWARD_NAMES, bytesOf, hotel, planned, sheetsOf } from './plans.ts';

function expectAll(text, ...phrases) {
  for (const phrase of phrases) expect(text).toContain(phrase);
}

/** Nothing is written in the margins, or over other text. */
function expectTidy(pages) {
  for (const { width, height, parts } of pages) {
    const outside = ({ x, y, width: length }) => x < 25 || x + length > width - 25 || y < 25 || y > height - 25;
    expect(parts.filter(outside)).toEqual([]);
    const level = parts.filter((part) => part.width > 0);
    const overlap = (a, b) =>
      Math.abs(a.y - b.y) < 0.7 * Math.min(a.size, b.size) && a.x + 1 < b.x + b.width && b.x + 1 < a.x + a.width;
    expect(level.filter((a, index) => level.slice(0, index).some((b) => overlap(a, b)))).toEqual([]);
  }
}

function manyPatterns(count) {
  const pieces = Array.from({ length: count }, (_, line) => ({ width: 1000, length: 101 + line }));
  const job = validJob({ name: 'Many', customer: 'Acme', roll: { width: 1000, material: 'Kraft' }, pieces });
  return { job, plan: nextFitPlan(job) };
}

describe('what a sheet says', () => {
  it('gives the settings, the totals, and ordered against planned', async () => {
    const machine = { name: 'Guillotine 2', maxPiecesPerLevel: 4, maxLevelLength: 3000 };
    const { text } = await sheetsOf(hotel({ machine, notes: 'Face up', reference: 'PO 7' }));
    expectAll(
      text,
      'Reference PO 7',
      'Kerf: 3 mm Edge trim, each side: 10 mm Lead trim: 50 mm Usable width: 1580 mm Price: €12.50 / m',
      'Machine: Guillotine 2 Most pieces per level: 4 Table length: 3000 mm',
      'Notes Face up',
      'Roll length 2.225 m 2225 mm Use 73.8% 2.63 m² Waste 26.2% 0.9316 m² Cost €27.81',
      'Patterns 2 5 levels Pieces 12 1 over Cuts 25 2 trim cuts Shortest possible',
      'Turned Ordered Planned Over #A Curtain 500 × 900 1 4 4',
      '#C Tie-back 120 × 650 2 6 5 6 +1',
    );
  });

  it('gives the steps, with trim and kerf counted into the blades', async () => {
    expectAll(
      (await sheetsOf(hotel())).text,
      'Pattern 1 of 2 Level 900 mm Cut twice',
      'Lead trim Cut 50 mm off the start of the roll.',
      'Feed 900 mm and cut, twice. With the kerf, a level takes 903 mm.',
      'Blades at 10 510 1013 1466 Trim cuts #B to 400.5 mm (1 per level) Levels cut 1 2 ',
      'Blades at 10 660 1313 Levels cut 1 2 3',
    );
  });

  it('speaks Portuguese, with its numbers and dates', async () => {
    expectAll(
      (await sheetsOf(hotel(), { locale: 'pt-BR' })).text,
      'Página 1 de',
      'Data 09/03/2026',
      'Comprimento 2,225 m',
      'Custo € 27,81',
      'O mais curto possível',
      'Avance 900 mm e corte, 2 vezes.',
      '#B para 400,5 mm (1 por faixa)',
    );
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
      '1 part roll (2.5 m) pattern 1: 2 levels 2.1 m 0.4 m',
      'Roll 1 Load a part roll (2.5 m). Cut 100 mm off the start of the roll. Cut 2 of the 8 levels from it.',
      'Roll 2 Change to a new roll (5 m). Cut 100 mm off the start of the roll. Cut 4 of the 8 levels from it.',
      'That leaves 2.9 m on the roll.',
    );
  });

  it('names the order of each piece of a combined job', async () => {
    const orders = ['Hotel', 'School'].map((name) => lettered(1000, [[500, 300, 1, { name: 'Blind' }]], { name }));
    const job = combineJobs(orders).value;
    expectAll(
      (await sheetsOf({ job, plan: nextFitPlan(job) })).text,
      '#1-A Blind 500 × 300 Hotel',
      '#2-A Blind 500 × 300 School',
    );
  });

  it('shows a job in another unit', async () => {
    const { job, plan } = planned(1270, [[254, 304.8, 5]], [[1, 'AAAAA']]);
    const { text } = await sheetsOf({ job: { ...job, displayUnit: 'in' }, plan });
    expectAll(text, 'Roll width 50 in Unit inches', '10 × 12', 'Blades at 10 20 30 40', '0.333 yd');
  });
});

describe('sizes and names', () => {
  it('writes inch fractions in lowest terms', async () => {
    const work = planned(54, [[17.875, 10.0625, 3]], [[1, 'AAA']], { unit: 'in', kerf: 0.125 });
    expectAll((await sheetsOf(work)).text, '17 7/8 × 10 1/16', 'Kerf: 1/8 in', 'Blades at 17 7/8 35 7/8 53 7/8');
  });

  it('neither rounds a size nor pads it with zeros', async () => {
    const { text } = await sheetsOf(planned(1000, [[250.5, 100, 4]], [[2, 'AA']]));
    expect(text).toContain('250.5 × 100 ');
    expect(text).not.toMatch(/\d\.\d*0\b/);
  });

  it('gives the size of a tiny piece in the legend, in type that can be read', async () => {
    const lines = [
      [1500, 2000],
      [20, 15, 3],
    ];
    const { pages, text } = await sheetsOf(planned(1600, lines, [[1, 'ABBB']]));
    expect(text).toContain('#B 20 × 15 1500 – 1560 3 3');
    expect(Math.min(...pages[0].parts.map((part) => part.size))).toBeGreaterThanOrEqual(7);
  });

  it('marks a turned piece, and reads it across by along', async () => {
    const job = lettered(1000, [[500, 1000, 1, { rotate: true }]]);
    const plan = makePlan(job, [{ length: 500, repeat: 1, pieces: [{ id: 'A', count: 1, rotated: true }] }], 500);
    expectAll((await sheetsOf({ job, plan })).text, '#A 1000 × 500 turned', '#A 1000 × 500 (turned)');
  });

  it('writes each of two names on its own piece', async () => {
    const lines = ['Left', 'Right'].map((name) => [500, 300, 1, { name }]);
    const [{ parts, width }] = (await sheetsOf(planned(1000, lines, [[1, 'AB']]))).pages;
    const [left, right] = ['#A Left', '#B Right'].map((title) => parts.find((part) => part.text === title));
    expect(left.y).toBe(right.y);
    expect(left.x + left.width).toBeLessThan(width / 2);
    expect(right.x).toBeGreaterThan(width / 2);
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
    const { pages, text } = await sheetsOf(manyPatterns(80), { paper });
    expect(text.match(/Pattern \d+ of 80/g)).toEqual(Array.from({ length: 80 }, (_, n) => `Pattern ${n + 1} of 80`));
    pages.forEach((page, index) => {
      expect([page.width, page.height]).toEqual(size);
      expect(page.text).toContain(
        `Many Page ${index + 1} of ${pages.length} Customer Acme Material Kraft Roll width 1000 mm Unit mm Date Mar 9, 2026`,
      );
      expect(page.text.match(/Level \d+ mm/g)?.map((level) => level.slice(6))).toEqual(
        page.text.match(/Feed \d+ mm/g)?.map((feed) => feed.slice(5)),
      );
    });
    expectTidy(pages);
  });

  it('draws long levels narrower, so that two share a page', async () => {
    const pieces = Array.from({ length: 7 }, (_, line) => ({ width: 700, length: 1450 + line, quantity: 6 }));
    const job = validJob({ roll: { width: 1600 }, pieces });
    const { pages, text } = await sheetsOf({ job, plan: nextFitPlan(job) });
    expect(pages.map((page) => page.text.match(/Pattern \d of 7/g).length)).toEqual([1, 2, 2, 2]);
    expect(text).not.toContain('not to scale');
  });

  it('prints 50,000 levels as one pattern on one page', async () => {
    const lines = [600, 400].map((width) => [width, 100, 50_000]);
    const { pages, text } = await sheetsOf(planned(1000, lines, [[50_000, 'AB']]));
    expect(pages).toHaveLength(1);
    expect(text).toContain('Pattern 1 of 1 Level 100 mm Cut 50,000 times');
  });

  it('gives a long row of blades by its ends', async () => {
    const job = lettered(3200, [[0.01, 5, 320_000]]);
    const plan = makePlan(job, [{ length: 5, repeat: 1, pieces: [{ id: 'A', count: 320_000, rotated: false }] }], 5);
    const { pages, text } = await sheetsOf({ job, plan });
    expect(pages).toHaveLength(1);
    expect(text).toContain('0.01 to 3199.99, every 0.01 (319,999 blades)');
  });

  it('carries a pattern of very many lines over the page, and loses none', async () => {
    const pieces = Array.from({ length: 120 }, (_, line) => ({ name: `Strip${line}`, width: 10, length: 50 + line }));
    const job = validJob({ roll: { width: 1200 }, pieces });
    const { pages, text } = await sheetsOf({ job, plan: nextFitPlan(job) });
    expect(text).toContain('Pattern 1 of 1, continued');
    expect(text.match(/Strip\d+ 10 × \d+ \d+ – /g)).toHaveLength(120);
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
    const options = fc.record({ locale: fc.constantFrom('en', 'pt-BR'), paper: fc.constantFrom('A4', 'Letter') });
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

  async function drawn(work) {
    const [{ parts }] = (await sheetsOf(work)).pages;
    const pixels = await paintPage(await bytesOf('sheets', work), 1, 4);
    return { pixels, at: (text) => parts.findLast((part) => part.text === text && part.size === 7.5 && part.width) };
  }

  it('shows nine lines between ten pieces with no kerf', async () => {
    const { pixels, at } = await drawn(planned(1000, [[100, 50, 10]], [[1, 'A'.repeat(10)]]));
    const edge = at('0');
    expect(strokes(pixels(edge.x + 10, edge.y + 8, 460, 0.25))).toBe(9);
  });

  it('hatches the waste, dashes a trim cut and leaves the pieces white', async () => {
    const lines = [
      [400, 300],
      [400, 150],
    ];
    const { pixels, at } = await drawn(planned(1000, lines, [[1, 'AB']]));
    const [edge, first, second] = ['0', '400', '800'].map(at).map(({ x, y, width }) => ({ x: x + width / 2, y }));
    const [top, scale] = [edge.y + 6.3, (first.x - edge.x) / 400];
    const across = ({ x }, along) => strokes(pixels(x + 5, top + along * scale, 80, 0.25));
    expect([across(edge, 20), across(first, 20), across(edge, 280)]).toEqual([0, 0, 0]);
    expect(across(first, 150)).toBeGreaterThan(12);
    expect(across(edge, 300)).toBe(1);
    const inked = ({ x }, along) => pixels(x + 5, top + along * scale, 80, 0.25).data.some((value) => value < 230);
    expect([inked(second, 20), inked(first, 280), inked(edge, 280)]).toEqual([true, true, false]);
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
