import { describe, expect, it } from 'vitest';
import { SHEET_LAYOUTS } from '../../../src-shared/layout/document-options.ts';
import { LOCALES } from '../../../src-shared/text/format.ts';
import { lettered, nextFitPlan, planOf, validJob } from '../../support/shop-jobs.ts';
import { expectAll, expectTidy } from './expectations.ts';
import { bench, curtains, hotel, planned, sheetsOf } from './plans.ts';

/** 30 patterns of three pieces, two of them trimmed, from 400 to 1400 mm long. */
function shopOrder() {
  const pieces = Array.from({ length: 90 }, (_, line) => ({ width: 400 + (line % 3) * 40, length: 1400 - 11 * line }));
  const job = validJob({ notes: 'Face up', roll: { width: 1370, edgeTrim: 10 }, kerf: 2, pieces });
  return { job, plan: nextFitPlan(job) };
}

describe('layouts', () => {
  it('has the whole job on the first page, and then about five patterns to a page', async () => {
    const { pages } = await sheetsOf(shopOrder());
    const numbers = Array.from({ length: 30 }, (_, index) => index + 1).join(' ');
    expectAll(pages[0].text, `along the roll ${numbers} Notes Face up What to fetch`);
    expect(pages[0].text).not.toContain('not to scale');
    const counts = pages.slice(1).map(({ text }) => text.match(/Pattern \d+ of 30/g)?.length ?? 0);
    expect(counts.filter(Boolean).length).toBeLessThanOrEqual(7);
    expectTidy(pages);
  });

  it('lists a pattern in one row', async () => {
    const { pages, text } = await sheetsOf(hotel(), { layout: 'list' });
    expectAll(
      text,
      'Edge trim 10 mm',
      '1 2 × 900 510 1013 1466 2 × #A 500 × 900 · Curtain 1 × #B 450 × 400.5 · Cushion · trim',
    );
    expect(text).not.toContain('#A Curtain 500 × 900 #A');
    expect(pages).toHaveLength(1);
  });

  it.each([
    ['default', 130],
    ['large', 255],
  ])('draws the roll equally wide in every pattern (%s)', async (layout, width) => {
    const lines = [300, 700, 1200].map((length) => [500, length, 2]);
    const levels = ['AA', 'BB', 'CC'].map((ids) => [1, ids]);
    const { pages } = await sheetsOf(planned(1000, lines, levels), { layout });
    const marks = pages.flatMap(({ parts }) => parts.filter(({ text, x }) => /^#[A-C]$/.test(text) && x > 47));
    expect(marks.map((mark) => mark.x + mark.width / 2 - 47)).toEqual(
      [1, 3, 1, 3, 1, 3].map((quarters) => expect.closeTo((quarters * width) / 4, 0)),
    );
  });

  it.each(SHEET_LAYOUTS)('sets the numbers that one cuts by in 12 pt (%s)', async (layout) => {
    const parts = (await sheetsOf(bench(), { layout })).pages.flatMap((page) => page.parts);
    const large = parts.filter(({ size }) => size >= 12).map(({ text }) => text);
    expect(large).toEqual(expect.arrayContaining(['108', '30', '52 1/4', '27', '54 1/4', '101 3/4', '10 × 20']));
  });

  it.each(SHEET_LAYOUTS.flatMap((layout) => LOCALES.map((locale) => [layout, locale])))(
    'is tidy with lanes, materials, panels and offcuts (%s, %s)',
    async (layout, locale) => {
      for (const work of [bench(), curtains()])
        expectTidy((await sheetsOf(work, { layout, locale, prices: true })).pages);
    },
  );
});

describe('the floor’s copy', () => {
  it.each([hotel, curtains])('shows no money unless asked', async (work) => {
    expect((await sheetsOf(work())).text).not.toMatch(/€|Price|Cost /);
    expect((await sheetsOf(work(), { prices: true })).text).toMatch(/Cost €.*Price: €/);
  });

  it('never numbers more blades than the machine has', async () => {
    const stepsOf = async (machine, ids) => {
      const job = lettered(1000, [[200, 300, 12]], { roll: { edgeTrim: 10 }, machine });
      return (await sheetsOf({ job, plan: planOf(job, [[12 / ids.length, ids]]) })).text;
    };
    expectAll(
      await stepsOf({ maxPiecesPerLevel: 4 }, 'AAAA'),
      'Most pieces across: 4',
      'Edge trim 10 mm Blades at 1 210 2 410 3 610 4 810 Levels',
    );
    expectAll(
      await stepsOf({ maxPiecesPerLevel: 4, trimKnivesCount: true }, 'AAA'),
      'Most blades, the edge trim’s included: 4',
      '300 mm Blades at 1 10 2 210 3 410 4 610 Levels',
    );
  });

  it('gives the third cuts of a lane from its leading edge, with the kerf', async () => {
    expectAll(
      (await sheetsOf(bench())).text,
      'Cuts 8 3 third cuts',
      'Blades at 1 30 2 52 1/4 Third cuts lane 2: 27 54 1/4 81 1/2 101 3/4 Trim cuts #C to 10 wide',
      '3 × #B 22 × 27 · Cushion · lane 2',
    );
  });

  it('gives the weight to buy of paper, rounded up', async () => {
    const paper = planned(1420, [[710, 1000, 4516]], [[2258, 'AA']], { roll: { grammage: 130 } });
    expect((await sheetsOf(paper)).text).toContain('To buy 2258 m 416.9 kg');
  });

  it('says nothing of what a simple order does not use', async () => {
    const { pages, text } = await sheetsOf(planned(1000, [[500, 300, 2]], [[1, 'AA']]));
    expect(pages).toHaveLength(1);
    expect(text).not.toMatch(
      /lanes|third|finished \d|panel|repeat|to buy|shopping|Fetch:|offcut|Material|Notes|Turned/i,
    );
  });
});

describe('several materials', () => {
  it('opens with a shopping list, the notes and the columns that were not used', async () => {
    const { pages } = await sheetsOf(curtains(), { prices: true });
    expectAll(
      pages[0].text,
      'Used To buy Cost Page Velvet 1400 mm wide 2.4 m 2.5 m €100.00 2 offcut R17 0.5 m – Print 1200 mm wide 3.6 m 4 m €80.00 4',
      'Face up These columns of the order were not used: Due date, Article.',
    );
  });

  it('starts each on a new sheet, with its own roll, proof and cost', async () => {
    const { pages } = await sheetsOf(curtains(), { prices: true });
    expect(pages.map(({ text }) => /Material (\w+) Roll width/.exec(text)?.[1])).toEqual([
      undefined,
      'Velvet',
      'Velvet',
      'Print',
      'Print',
    ]);
    expectAll(
      pages[1].text,
      'Roll width 600 / 1400 mm',
      '2900 mm To buy 2.5 m',
      'Cost €100.00',
      'above the lowest cost',
    );
    expectAll(pages[3].text, 'Cost €80.00 Matching 0.3 m €6.00', 'Design repeat: 400 mm', 'above the shortest');
  });

  it('goes roll by roll, and gives cut sizes, finished sizes and panels', async () => {
    expectAll(
      (await sheetsOf(curtains())).text,
      'Roll 1 · Fetch: offcut R17 (1.3 m), 600 mm wide. Pattern 1 of 5',
      '1 × #B 440 × 500 · finished 400 × 400 · Cushion Roll end 0.8 m back to the rack',
      'Roll 2 · Fetch: roll, 1400 mm wide. Pattern 2 of 5',
      '1 × #C/2 1200 × 1200 · joined 2800 × 1000 · Mural · panel 2 of 3, overlap 30',
    );
  });
});
