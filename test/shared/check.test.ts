import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkPlan } from '../../src-shared/checker/check-plan.ts';
import { makePlan } from '../../src-shared/model/plan.ts';
import { lettered, nextFitPlan, planOf, shopJobs } from '../support/shop-jobs.ts';

test('the checker runs no code but its own', () => {
  for (const file of ['check-plan', 'check-level', 'rules'])
    expect(
      readFileSync(`src-shared/checker/${file}.ts`, 'utf8').match(/^import (?!type )[^;]*'(?!\.\/).*';/gm),
    ).toBeNull();
});

describe('worked plans', () => {
  const job = lettered(
    1020,
    [
      [332, 400, 6],
      [200, 100, 1, { extra: 1 }],
    ],
    { kerf: 2, roll: { edgeTrim: 10, leadTrim: 50 } },
  );
  const plan = planOf(job, [
    [2, 'AAA'],
    [1, 'B'],
  ]);

  test('kerf lies between pieces and after each level, and a trim includes its cut', () => {
    expect(plan.length).toBe(50 + 2 * 402 + 102);
    expect(checkPlan(job, plan)).toEqual([]);
    expect(checkPlan({ ...job, roll: { ...job.roll, width: 1019.999 } }, plan)).toEqual([
      'Level 1: it is 1000 wide, and the usable width is 999.999.',
    ]);
  });

  test('over-run goes up to the extra and no further', () => {
    const withB = (pieces) =>
      planOf(job, [
        [2, 'AAA'],
        [1, pieces],
      ]);
    expect(checkPlan(job, withB('BB'))).toEqual([]);
    expect(checkPlan(job, withB('BBB'))).toEqual(['Piece B: 3 cut, 1 ordered with up to 1 extra.']);
  });

  test('no floating-point sum decides a fit', () => {
    const tenths = lettered(0.3, [[0.1, 0.1, 9]], { unit: 'm' });
    expect(checkPlan(tenths, { ...planOf(tenths, [[3, 'AAA']]), length: 0.3 })).toEqual([]);
  });

  test('a turned piece lies with its length across the roll', () => {
    const turning = lettered(1000, [[300, 1000, 1, { rotate: true }]]);
    const turned = makePlan(turning, [{ length: 300, repeat: 1, pieces: [{ id: 'A', count: 1, rotated: true }] }], 300);
    expect(checkPlan(turning, turned)).toEqual([]);
    expect(checkPlan({ ...turning, roll: { ...turning.roll, grain: true } }, turned)).toEqual([
      'Level 1: piece A is turned against the grain.',
    ]);
  });

  test('a hundred million long levels add up exactly', () => {
    const huge = lettered(1000, [[1000, 999.999, 100_000_000]]);
    const long = planOf(huge, [[100_000_000, 'A']]);
    expect(checkPlan(huge, { ...long, length: 99_999_900_000 })).toEqual([]);
    expect(checkPlan(huge, { ...long, length: 99_999_900_000.001 })).toHaveLength(1);
  });
});

describe('a sound plan with one thing changed', () => {
  const lying = (job, { id, rotated }) => {
    const { width, length } = job.pieces.find((piece) => piece.id === id);
    return rotated ? { across: length, along: width } : { across: width, along: length };
  };
  const used = (job, level) =>
    level.pieces.reduce((sum, entry) => sum + entry.count * (lying(job, entry).across + job.kerf), -job.kerf);

  /** Each spoils the job or the plan, or returns false where it does not apply. */
  const MUTATIONS = [
    ['a level dropped', /cut, \d+ ordered/, ({ plan, at }) => plan.levels.splice(at, 1)],
    ['a level cut once more', /cut, \d+ ordered/, ({ level }) => level.repeat++],
    ['a level listed twice', /cut, \d+ ordered/, ({ plan, level }) => plan.levels.push(level)],
    ['a piece more', /cut, \d+ ordered/, ({ entry }) => entry.count++],
    ['a piece dropped', /cut, \d+ ordered/, ({ level }) => level.pieces.pop()],
    ['a repeat of zero', /repeat is not/, ({ level }) => (level.repeat = 0)],
    ['half a repeat', /repeat is not/, ({ level }) => (level.repeat += 0.5)],
    ['a negative count', /count of piece/, ({ entry }) => (entry.count *= -1)],
    ['an empty level', /no pieces/, ({ plan }) => plan.levels.push({ length: 0, repeat: 1, pieces: [] })],
    ['an unknown piece', /was not ordered/, ({ entry }) => (entry.id = 'constructor')],
    ['a level too short', /longest piece/, ({ level }) => (level.length -= 0.001)],
    ['a level too long', /longest piece/, ({ level }) => (level.length += 0.001)],
    ['a total too short', /add up to/, ({ plan }) => (plan.length -= 0.001)],
    ['a lead trim unpaid', /add up to/, ({ job }) => (job.roll.leadTrim += 0.001)],
    ['a kerf unpaid', /add up to/, ({ job }) => (job.kerf += 0.001)],
    ['a bound above the length', /lower bound is/, ({ plan }) => (plan.lowerBound = plan.length + 0.001)],
    ['no bound', /lower bound is/, ({ plan }) => delete plan.lowerBound],
    ['optimal without a proof', /status is optimal/, ({ plan }) => (plan.status = 'optimal')],
    ['feasible with a proof', /status is feasible/, ({ plan }) => (plan.lowerBound = plan.length)],
    [
      'a forbidden turn',
      /may not be turned/,
      ({ job, entry }) => job.pieces.some(({ id, rotate }) => id === entry.id && !rotate) && (entry.rotated = true),
    ],
    [
      'a roll a hair too narrow',
      /usable width/,
      ({ job, level }) => (job.roll.width = used(job, level) + 2 * job.roll.edgeTrim - 0.001),
    ],
    [
      'a knife too few',
      /the machine cuts/,
      ({ job, level }) => (job.machine.maxPiecesPerLevel = level.pieces.reduce((sum, { count }) => sum + count, -1)),
    ],
    ['a table too short', /longer than the/, ({ job, level }) => (job.machine.maxLevelLength = level.length - 0.001)],
    [
      'a forbidden trim cut',
      /needs a trim cut/,
      ({ job, level }) =>
        level.pieces.some((entry) => lying(job, entry).along < level.length) && (job.machine.exactLevels = true),
    ],
  ];

  test.each(MUTATIONS)('%s is found', async (_, fault, mutate) => {
    const caught = fc.property(shopJobs({ lines: 6, quantity: 9 }), fc.nat(), (sound, pick) => {
      const { job, plan } = structuredClone({ job: sound, plan: nextFitPlan(sound) });
      expect(checkPlan(job, plan)).toEqual([]);
      const at = pick % plan.levels.length;
      const level = plan.levels[at];
      fc.pre(mutate({ job, plan, at, level, entry: level.pieces[pick % level.pieces.length] }) !== false);
      expect(checkPlan(job, plan).join('\n')).toMatch(fault);
    });
    await fc.assert(caught, { seed: 1, numRuns: 100 });
  });
});
