import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { cutListsOf } from '../../../src-shared/model/cut-list.ts';
import { pieceMarks } from '../../../src-shared/layout/marks.ts';
import { layoutPatterns, stepFrom } from '../../../src-shared/layout/pattern.ts';
import { patternShapes } from '../../../src-shared/layout/shapes.ts';
import { lineTotals, totalsOf } from '../../../src-shared/layout/totals.ts';
import { lettered, nextFitPlan, planOf, shopJobs } from '../../support/shop-jobs.ts';

function forAnyPlan(check) {
  const property = fc.property(shopJobs({ lines: 6, quantity: 9 }), (job) => {
    const plan = nextFitPlan(job);
    check(job, plan, layoutPatterns(job, plan));
  });
  return fc.assert(property, { seed: 2, numRuns: 300 });
}

const sum = (values) => values.reduce((total, value) => total + value, 0);

const planTotals = (job, plan) => totalsOf(layoutPatterns(job, plan));

it('fills each level with pieces, waste and kerfs, and nothing overlaps', async () => {
  await forAnyPlan((job, _, patterns) => {
    for (const pattern of patterns) {
      const { pieces, waste } = patternShapes(pattern);
      const all = [...pieces, ...waste];
      const overlap = (a, b) =>
        a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.length && b.y < a.y + a.length;
      expect(all.filter((a) => all.some((b) => a !== b && overlap(a, b)))).toEqual([]);
      const kerfs = (pieces.length - 1) * job.kerf * pattern.length;
      expect(sum(all.map(({ width, length }) => width * length)) + kerfs).toBe(job.roll.width * pattern.length);
      expect(pieces[0].x).toBe(job.roll.edgeTrim);
      expect(pattern.usedWidth).toBeLessThanOrEqual(job.roll.width - job.roll.edgeTrim);
    }
  });
});

it('lists the blades that it draws, and counts the cuts that it draws', async () => {
  await forAnyPlan((job, plan, patterns) => {
    const counted = { first: job.roll.leadTrim > 0 ? 1 : 0, second: 0, trim: 0 };
    for (const pattern of patterns) {
      const { cuts } = patternShapes(pattern);
      const listed = pattern.blades.flatMap(({ first, pitch, count }) =>
        Array.from({ length: count }, (_, index) => stepFrom(first, pitch, index)),
      );
      expect(cuts.filter(({ stage }) => stage === 'second').map(({ x1 }) => x1)).toEqual(listed);
      for (const { stage } of cuts) counted[stage] += pattern.repeat;
    }
    expect(planTotals(job, plan).cuts).toMatchObject(counted);
  });
});

it('runs from the lead trim to the length of the plan, and accounts for all the roll', async () => {
  await forAnyPlan((job, plan, patterns) => {
    expect([...patterns.map(({ start }) => start), plan.length]).toEqual([
      job.roll.leadTrim,
      ...patterns.map(({ end }) => end),
    ]);
    const totals = planTotals(job, plan);
    expect(lineTotals(job, layoutPatterns(job, plan)).map(({ planned }) => planned)).toEqual(
      job.pieces.map(({ quantity }) => quantity),
    );
    expect(totals.pieceArea * 1e6).toBeCloseTo(sum(job.pieces.map((line) => line.width * line.length * line.quantity)));
    expect((totals.pieceArea + totals.wasteArea) * 1e6).toBeCloseTo(plan.length * job.roll.width);
  });
});

it('places blades exactly, where floating point would not', () => {
  const job = lettered(0.9, [[0.1, 0.2, 3]], { unit: 'm', kerf: 0.2, roll: { edgeTrim: 0.1 } });
  const [pattern] = layoutPatterns(job, planOf(job, [[1, 'AAA']]));
  expect(
    patternShapes(pattern)
      .cuts.slice(1)
      .map(({ x1 }) => x1),
  ).toEqual([0.1, 0.2, 0.5, 0.8]);
});

it('draws a row of pieces that are too fine to see as one shape', () => {
  const job = lettered(1000, [[0.5, 10, 1000]]);
  const [pattern] = layoutPatterns(job, planOf(job, [[1, 'A'.repeat(1000)]]));
  expect(patternShapes(pattern, 2).pieces).toMatchObject([{ x: 0, width: 500, count: 1000 }]);
});

it.each([
  ['m', 18.288],
  ['yd', 20],
  ['m2', 25.0838208],
])('prices 72 inches of a 54 inch roll at 10 per %s', (per, cost) => {
  const job = lettered(54, [[54, 72]], { unit: 'in', roll: { price: { amount: 10, per } } });
  expect(planTotals(job, planOf(job, [[1, 'A']])).cost).toBe(cost);
});

it('pays the lead trim on each roll', () => {
  const job = lettered(1000, [[1000, 500, 4]], { roll: { leadTrim: 50 } });
  const patterns = layoutPatterns(job, planOf(job, [[4, 'A']]));
  expect(totalsOf(patterns, new Map([[patterns[0].source, 3]]))).toMatchObject({ length: 2150, cuts: { first: 7 } });
});

it('marks lines by their ids, or by their numbers where an id is long', () => {
  const marks = (id, width) =>
    pieceMarks(
      cutListsOf(
        lettered(
          100,
          [
            [50, 50],
            [width, 50, 1, { id }],
          ],
          { panelOverlap: 0 },
        ),
      )[0].lines,
    );
  expect(marks('2-B', 50)).toEqual(['#A', '#2-B']);
  expect(marks('left curtain', 50)).toEqual(['#1', '#2']);
  expect(marks('wall', 150)).toEqual(['#A', '#wall/1', '#wall/2']);
  expect(marks('left curtain', 150)).toEqual(['#1', '#2/1', '#2/2']);
});
