import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkRollShare } from '../../../src-shared/checker/check-roll-share.ts';
import { rollProof } from '../../../src-shared/model/plan.ts';
import { layoutPatterns } from '../../../src-shared/layout/pattern.ts';
import { shareAmongRolls } from '../../../src-main/planning/roll-ends/share-rolls.ts';
import { lettered, planOf } from '../../support/shop-jobs.ts';

/** Full-width pieces, so that the levels of `[length, repeat]` are the only plan. */
function share(levels, roll, kerf = 0) {
  const job = lettered(
    100,
    levels.map(([length, repeat]) => [100, length, repeat]),
    { roll, kerf },
  );
  const runs = job.pieces.map(({ id, quantity }) => [quantity, id]);
  const plan = planOf(job, runs, planOf(job, runs).length);
  return { job, plan, ...shareAmongRolls(layoutPatterns(job, plan), plan) };
}

function fewestByBruteForce(sizes, rooms, newRoom) {
  if (sizes.length === 0) return 0;
  const [size, ...rest] = sizes;
  const onOpenRolls = rooms.map((room, at) =>
    room >= size ? fewestByBruteForce(rest, rooms.with(at, room - size), newRoom) : Infinity,
  );
  return Math.min(...onOpenRolls, 1 + fewestByBruteForce(rest, [...rooms, newRoom - size], newRoom));
}

describe('sharing levels among rolls', () => {
  it('uses the part roll first, pays the lead trim on each roll, and says what is left', () => {
    const { value } = share([[300, 8]], { fullLength: 1000, partLengths: [700], leadTrim: 50 }, 2);
    expect(value.rolls).toEqual([
      { part: 0, repeat: 1, runs: [{ level: 0, repeat: 2 }], used: 654, left: 46 },
      { repeat: 2, runs: [{ level: 0, repeat: 3 }], used: 956, left: 44 },
    ]);
    expect(value).toMatchObject({ newRolls: 2, length: 2566 });
    expect(rollProof(value)).toBe('anyPlan');
  });

  it('claims no more than these levels where their lengths force a roll more', () => {
    const { value } = share([[600, 3]], { fullLength: 1000 });
    expect(value).toMatchObject({ newRolls: 3, newRollsBound: 3, anyPlanBound: 2 });
    expect(rollProof(value)).toBe('theseLevels');
  });

  it('goes on to a roll without an end where only part rolls are given', () => {
    const { value } = share([[300, 8]], { partLengths: [700, 100] });
    expect(value.rolls.map(({ part, used, left }) => [part, used, left])).toEqual([
      [0, 600, 100],
      [undefined, 1800, undefined],
    ]);
  });

  it('lists equal rolls once, however many there are', () => {
    const { value } = share(
      [
        [300, 30_000_000],
        [100, 30_000_000],
      ],
      { fullLength: 1000 },
    );
    expect(value.newRolls).toBe(12_000_000);
    expect(value.rolls.length).toBeLessThan(5);
  });

  it('refuses levels that only a part roll can hold, once it is full', () => {
    expect(share([[990, 2]], { fullLength: 1000, partLengths: [1500], leadTrim: 20 }).problems).toMatchObject([
      { code: 'levelLongerThanRoll', params: { piece: 'A', length: 990, room: 980 } },
    ]);
  });

  it('agrees with brute force on the fewest new rolls', async () => {
    const upTo = (min, max) => fc.integer({ min, max });
    const levels = fc.array(fc.tuple(upTo(3, 20), upTo(1, 2)), { minLength: 2, maxLength: 4 });
    const rolls = fc.record({
      fullLength: upTo(24, 45),
      partLengths: fc.array(upTo(4, 30), { maxLength: 2 }),
      leadTrim: upTo(0, 3),
    });
    const property = fc.property(levels, rolls, upTo(0, 1), (levels, roll, kerf) => {
      const { job, plan, value } = share(levels, roll, kerf);
      const sizes = levels.flatMap(([length, repeat]) => Array(repeat).fill(length + kerf));
      const room = (length) => length - roll.leadTrim;
      const fewest = fewestByBruteForce(sizes, roll.partLengths.map(room), room(roll.fullLength));
      expect(checkRollShare(job, plan, value)).toEqual([]);
      expect([value.newRolls, value.newRollsBound]).toEqual([fewest, fewest]);
    });
    await fc.assert(property, { seed: 8, numRuns: 1500 });
  });
});

describe('checking a share', () => {
  it.each([
    ['rollOverfull', (rolls) => rolls[0].runs[0].repeat++],
    ['rollFigures', (rolls) => rolls[0].left++],
    ['rollUnknownPart', (rolls) => (rolls[0].part = 3)],
    ['rollPartAfterNew', (rolls) => rolls.reverse()],
    ['rollUnknownLevel', (rolls) => (rolls[1].runs[0].level = 9)],
    ['rollLevelCount', (rolls) => rolls.shift()],
    ['rollTotals', (rolls) => rolls[1].repeat++],
  ])('finds %s', (code, spoil) => {
    const { job, plan, value } = share([[300, 8]], { fullLength: 1000, partLengths: [700] });
    spoil(value.rolls);
    expect(checkRollShare(job, plan, value).map((problem) => problem.code)).toContain(code);
  });
});
