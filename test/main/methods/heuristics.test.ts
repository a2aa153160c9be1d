import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { HEURISTICS } from '../../../src-main/solver/classical/method.ts';
import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { lettered, shopJobs } from '../../support/shop-jobs.ts';
import { runMethod } from './run-method.ts';

const planBy = async (method, job) => (await runMethod(job, { method })).plan;
const lengthBy = async (method, job) => (await planBy(method, job)).length;

async function levelsBy(method, job) {
  const { levels } = await planBy(method, job);
  return levels.flatMap(({ pieces, repeat }) =>
    Array(repeat).fill(pieces.map(({ id, count }) => id.repeat(count)).join('')),
  );
}

describe('worked examples, on a roll 10 wide', () => {
  // A 5×9, B 7×8, C 3×7, D 5×6, E 2×5. A and B cannot share a level, which leaves rooms of 5 and 3.
  const job = lettered(10, [
    [5, 9],
    [7, 8],
    [3, 7],
    [5, 6],
    [2, 5],
  ]);

  it('next fit never goes back to the room beside A', async () => {
    expect(await levelsBy('nfdh', job)).toEqual(['A', 'BC', 'DE']);
    expect(await lengthBy('nfdh', job)).toBe(9 + 8 + 6);
  });

  it('first fit puts C beside A, so that D needs a level', async () => {
    expect(await levelsBy('ffdh', job)).toEqual(['ACE', 'B', 'D']);
    expect(await lengthBy('ffdh', job)).toBe(9 + 8 + 6);
  });

  it('best fit puts C in the tighter room, so that D fits beside A', async () => {
    expect(await levelsBy('bfdh', job)).toEqual(['AD', 'BC', 'E']);
    expect(await lengthBy('bfdh', job)).toBe(9 + 8 + 5);
  });

  it('the knapsack fills A’s room with C and E, of area 31, and not with D, of area 30', async () => {
    expect(await levelsBy('knapsack', job)).toEqual(['ACE', 'B', 'D']);
  });

  it('the knapsack passes over the next longest piece for two that fill the level', async () => {
    const other = lettered(10, [
      [4, 9],
      [5, 8],
      [3, 7, 2],
      [5, 6],
    ]);
    expect(await levelsBy('knapsack', other)).toEqual(['ACC', 'BD']);
    expect(await levelsBy('ffdh', other)).toEqual(['AB', 'CC', 'D']);
  });

  it.each(HEURISTICS)('%s lays a piece that may turn flat, and repeats a level without listing it', async (method) => {
    const { levels } = await planBy(method, lettered(10, [[2, 5, 10_000_000, { rotate: true }]]));
    expect(levels).toEqual([{ length: 2, repeat: 5_000_000, pieces: [{ id: 'A', count: 2, rotated: true }] }]);
  });
});

const upTo = (max) => fc.integer({ min: 1, max });
const plainLines = fc.array(fc.tuple(upTo(20), upTo(12), upTo(9)), { minLength: 1, maxLength: 9, size: 'max' });

/** The textbook rules, one piece at a time. */
function oneByOne(method, lines) {
  const pieces = lines.flatMap((line) => Array(line[2]).fill(line)).sort((a, b) => b[1] - a[1] || b[0] - a[0]);
  const levels = [];
  for (const [width, length] of pieces) {
    const fitting = levels.slice(method === 'nfdh' ? -1 : 0).filter(({ room }) => room >= width);
    if (method === 'bfdh') fitting.sort((a, b) => a.room - b.room);
    if (fitting.length > 0) fitting[0].room -= width;
    else levels.push({ length, room: 20 - width });
  }
  return levels.reduce((total, { length }) => total + length, 0);
}

describe('properties', () => {
  it.each(['nfdh', 'ffdh', 'bfdh'])('%s gives what placing the pieces one by one gives', async (method) => {
    const agrees = async (lines) => {
      expect(await lengthBy(method, lettered(20, lines))).toBe(oneByOne(method, lines));
    };
    await fc.assert(fc.asyncProperty(plainLines, agrees), { seed: 1, numRuns: 500 });
  });

  it('NFDH ≤ 2·OPT + the longest piece, and FFDH ≤ 1.7·OPT + the longest piece', async () => {
    const holds = async (lines) => {
      const job = lettered(20, lines);
      const best = await planBy('branch-and-price', job);
      const longest = Math.max(...lines.map(([, length]) => length));
      expect(best.status).toBe('optimal');
      expect(await lengthBy('nfdh', job)).toBeLessThanOrEqual(2 * best.length + longest);
      expect(10 * (await lengthBy('ffdh', job))).toBeLessThanOrEqual(17 * best.length + 10 * longest);
    };
    await fc.assert(fc.asyncProperty(plainLines, holds), { seed: 2, numRuns: 200 });
  });

  it('first fit takes 5/3 of the optimum on its classic bad case', async () => {
    // One of each fills a level, but the narrow ones come first: six to a level, then two, then one.
    const job = lettered(126, [
      [19, 1002, 6],
      [43, 1001, 6],
      [64, 1000, 6],
    ]);
    expect(await lengthBy('ffdh', job)).toBe(1002 + 3 * 1001 + 6 * 1000);
    expect(await lengthBy('branch-and-price', job)).toBe(6 * 1002);
  });

  it('each gives a sound plan and a valid bound under every mix of rules', async () => {
    const holds = async (job) => {
      const best = await lengthBy('branch-and-price', job);
      for (const method of HEURISTICS) {
        const plan = await planBy(method, job);
        expect(checkPlan(job, plan)).toEqual([]);
        expect(plan.lowerBound).toBeGreaterThan(0);
        expect(plan.lowerBound).toBeLessThanOrEqual(best);
      }
    };
    await fc.assert(fc.asyncProperty(shopJobs({ lines: 6, quantity: 8 }), holds), { seed: 3, numRuns: 200 });
  });
});
