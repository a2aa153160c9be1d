import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solutionOf } from '../../../src-main/planning/roll-ends/solution.ts';
import { checkPlan } from '../../../src-shared/checker/check-plan.ts';
import { checkRollShare } from '../../../src-shared/checker/check-roll-share.ts';
import { makePlan } from '../../../src-shared/model/plan.ts';
import { finishPlan, lettered, planOf, validJob } from '../../support/shop-jobs.ts';

/** Full-width drops of `[length, quantity]`, each line a pattern. */
function drops(lines, roll, more = {}) {
  const job = lettered(
    1000,
    lines.map((line) => [1000, ...line]),
    { roll, ...more },
  );
  return [
    job,
    planOf(
      job,
      job.pieces.map(({ id, quantity }) => [quantity, id]),
    ),
  ];
}

function fromStock(stock, ...cuts) {
  const job = validJob({
    stock,
    pieces: [{ id: 'A', width: 500, length: 600, quantity: cuts.reduce((n, [, repeat]) => n + repeat, 0) }],
  });
  const levels = cuts.map(([id, repeat]) => ({
    length: 600,
    repeat,
    stock: id,
    pieces: [{ id: 'A', count: 1, rotated: false }],
  }));
  return solutionOf(job, makePlan(job, levels));
}

describe('roll ends', () => {
  const threeDrops = drops([[6000, 3]], { fullLength: 10_000, price: { amount: 2 } });

  it('go back to the rack, and leave the use as it is', () => {
    const { totals, materials } = solutionOf(...threeDrops);
    expect(totals).toMatchObject({ length: 18_000, rolls: 3, cost: 36 });
    expect(totals.ends).toMatchObject({ opened: 30_000, kept: 12_000, scrap: 0, keepFrom: 500, usePercent: 100 });
    expect(materials[0].sources[0].opened).toMatchObject([
      { number: 1, repeat: 3, length: 10_000, left: 4000, end: 'keep' },
    ]);
  });

  it('are waste where they are shorter than the setting', () => {
    expect(solutionOf(...threeDrops, { keepFromMetres: 4 }).totals.ends.scrap).toBe(0);
    expect(solutionOf(...threeDrops, { keepFromMetres: 4.001 }).totals).toMatchObject({
      usePercent: 100,
      ends: { kept: 0, scrap: 12_000, scrapCost: 24, wasteArea: 12, usePercent: 60, wastePercent: 40 },
    });
  });

  it('are kept from half a yard in inches, and not counted on a roll without an end', () => {
    const ends = (length) => solutionOf(...drops([[length, 1]], { fullLength: 100 }, { unit: 'in' })).totals.ends;
    expect([ends(82).kept, ends(82.5).scrap]).toEqual([18, 17.5]);
    const endless = solutionOf(...drops([[6000, 3]]));
    expect(endless.totals.ends).toBeUndefined();
    expect(endless.materials[0].sources[0].opened).toEqual([
      { number: 1, repeat: 1, runs: [{ level: 0, repeat: 3 }], used: 18_000 },
    ]);
  });

  it('are counted on offcuts and on entries of limited length', () => {
    const stock = [
      { id: 'bit', width: 500, length: 700, offcut: true },
      { id: 'rest', width: 600, length: 2000, leadTrim: 50 },
      { id: 'new', width: 700 },
    ];
    const { totals, materials } = fromStock(stock, ['bit', 1], ['rest', 2], ['new', 1]);
    expect(
      materials[0].sources.flatMap(({ opened }) => opened.map(({ number, left, end }) => [number, left, end])),
    ).toEqual([
      [1, 100, 'scrap'],
      [2, 750, 'keep'],
      [3, undefined, undefined],
    ]);
    expect(totals.ends).toMatchObject({ opened: 3300, kept: 750, scrap: 100 });
  });

  it('never open more of an entry than there is', () => {
    const of = (length) => fromStock([{ id: 'R', width: 500, length, fullLength: 1000 }], ['R', 3]);
    expect(of(2700).totals.ends).toMatchObject({ opened: 2700, scrap: 900 });
    expect(of(2500).rollFault).toMatchObject({ code: 'endsPassStock' });
  });
});

describe('pattern numbers', () => {
  const numbers = ({ rolls }) => rolls.rolls.flatMap(({ runs }) => runs.map(({ level }) => level));

  it('stay few where many rolls are cut alike', () => {
    const [job, given] = drops(
      [
        [600, 4000],
        [390, 4000],
      ],
      { fullLength: 1000 },
    );
    expect(solutionOf(job, finishPlan(job, given)).rolls.rolls).toMatchObject([
      { repeat: 4000, runs: [{ level: 0 }, { level: 1 }] },
    ]);
  });

  it('follow the cutting order across rolls, at no cost in rolls', async () => {
    const upTo = (min, max) => fc.integer({ min, max });
    const lines = fc.array(fc.tuple(upTo(3, 20), fc.oneof(upTo(1, 4), upTo(1, 300))), { minLength: 2, maxLength: 6 });
    const rolls = fc.record({
      fullLength: upTo(24, 70),
      partLengths: fc.array(upTo(4, 30), { maxLength: 3 }),
      leadTrim: upTo(0, 3),
    });
    let jumped = 0;
    const inOrder = fc.property(lines, rolls, (lines, roll) => {
      const [job, given] = drops(lines, roll);
      const before = solutionOf(job, given);
      const plan = finishPlan(job, given);
      const after = solutionOf(job, plan);
      expect([...checkPlan(job, plan), ...checkRollShare(job, plan, after.rolls)]).toEqual([]);
      expect(numbers(after)).toEqual(numbers(after).toSorted((a, b) => a - b));
      if (before.rolls.newRolls === before.rolls.newRollsBound)
        expect(after.rolls.newRolls).toBe(before.rolls.newRolls);
      if (numbers(before).some((level, at, all) => level < all[at - 1])) jumped++;
    });
    await fc.assert(inOrder, { seed: 21, numRuns: 120 });
    expect(jumped).toBeGreaterThan(40);
  });
});
