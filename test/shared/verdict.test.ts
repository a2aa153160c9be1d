import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solutionOf } from '../../src-main/planning/roll-ends/solution.ts';
import { leastAimAnyWay, leastLengthAnyWay } from '../../src-shared/model/any-way-bound.ts';
import { cutListsOf } from '../../src-shared/model/cut-list.ts';
import { makePlan, mapMaterials, materialPlan } from '../../src-shared/model/plan.ts';
import { createFormatter } from '../../src-shared/text/format.ts';
import { translator } from '../../src-shared/text/translate.ts';
import { verdict } from '../../src-shared/text/verdict.ts';
import { lettered, planOf, validJob } from '../support/shop-jobs.ts';

/** The verdicts of the whole and of each material, for a plan that is proved but for `gap`. */
function verdicts(job, { levels }, gap = 0) {
  const plan = mapMaterials(job, makePlan(job, levels), ({ levels, length, objective }, list) =>
    materialPlan(list, levels, {
      lowerBound: objective && list.sources.length > 1 ? 0 : length - gap,
      objective: objective && { lowerBound: objective.value - gap },
    }),
  );
  const solution = solutionOf(job, plan);
  const words = { t: translator('en'), format: createFormatter(job) };
  return [undefined, ...solution.materials].map((only) => verdict(solution, words, only));
}

const bench = (machine = {}) =>
  lettered(
    54,
    [
      [30, 108],
      [22, 27, 4],
    ],
    { unit: 'in', machine },
  );
const twoStages = (job) =>
  planOf(job, [
    [1, 'AB'],
    [1, 'BB'],
    [1, 'B'],
  ]);
const piece = (id, count) => ({ id, count, rotated: false });
const stacked = (length, cushions) => ({
  length,
  repeat: 1,
  pieces: [piece('A', 1), piece('B', cushions)],
  lanes: [piece('A', 1), piece('B', cushions)].map((each) => ({ count: 1, pieces: [each] })),
});

describe('the verdict', () => {
  it('names one piece to a lane, also where the plan is not proved', () => {
    expect(verdicts(bench(), twoStages(bench()))[0]).toBe('Shortest possible with one piece to a lane');
    expect(verdicts(bench(), twoStages(bench()), 9)[0]).toBe(
      'At most 0.25 yd (5.6%) above the shortest possible with one piece to a lane',
    );
  });

  it('is unqualified where no way of cutting is shorter', () => {
    expect(verdicts(bench({ stacking: 'same' }), { levels: [stacked(108, 4)] })[0]).toBe('Shortest possible');
    const odd = lettered(1000, [[450, 300, 5]], { kerf: 3, roll: { edgeTrim: 10, leadTrim: 40 } });
    expect(
      verdicts(
        odd,
        planOf(odd, [
          [2, 'AA'],
          [1, 'A'],
        ]),
      )[0],
    ).toBe('Shortest possible');
  });

  it.each([
    ['mixed', 'Shortest possible with stacking on a 3 m table'],
    ['same', 'Shortest possible with stacking on a 3 m table, one kind of piece to a lane'],
  ])('names the table with %s', (stacking, expected) => {
    const job = lettered(
      1000,
      [
        [600, 2000, 2],
        [400, 1300, 3],
      ],
      { machine: { stacking, maxLevelLength: 3000 } },
    );
    expect(verdicts(job, { levels: [stacked(2600, 2), stacked(2000, 1)] })[0]).toBe(expected);
  });

  it.each([
    [{ maxPiecesPerLevel: 1 }, [500, 300, 2]],
    [{ maxLevelLength: 400 }, [600, 390, 2, { rotate: true }]],
  ])('names the machine’s limits: %j', (machine, line) => {
    const job = lettered(1050, [line], { machine });
    expect(verdicts(job, planOf(job, [[2, 'A']]))[0]).toBe(
      'Shortest possible with one piece to a lane, within the machine’s limits',
    );
  });

  it('speaks of each material by itself', () => {
    const job = lettered(54, [
      [30, 108],
      [22, 27, 4],
      [54, 10, 2, { material: 'Felt' }],
    ]);
    expect(
      verdicts(
        job,
        planOf(job, [
          [1, 'AB'],
          [1, 'BB'],
          [1, 'B'],
          [2, 'C'],
        ]),
      ),
    ).toEqual([
      'Shortest possible with one piece to a lane',
      'Shortest possible with one piece to a lane',
      'Shortest possible',
    ]);
  });

  it('speaks of area or cost where there is a choice of rolls', () => {
    const on = (width, price) => lettered(1000, [[width, 1000]], { roll: { price }, stock: [{ width: 1500, price }] });
    const of = (job, gap) => verdicts(job, planOf(job, [[1, 'A']]), gap)[0];
    expect(of(on(1000))).toBe('Least area of roll possible');
    expect(of(on(900))).toBe('Least area of roll possible with one piece to a lane');
    expect(of(on(900, { amount: 10, currency: 'EUR', step: 100 }), 0.501)).toBe(
      'At most €0.51 (5.1%) above the lowest cost possible with one piece to a lane, before rounding up to what is sold',
    );
  });
});

/** Whether the pieces can be laid anywhere at all on these rolls. Sizes are whole, and each piece takes its kerf along. */
function fitsSomehow({ pieces, kerf }, rolls) {
  const wanted = pieces.flatMap((each) => Array(each.quantity).fill(each));
  const laid = [];
  const lay = (next) => {
    if (next === wanted.length) return true;
    const { width, length, rotate, turned } = wanted[next];
    for (const roll of rolls) {
      const { designRepeat } = roll;
      const ways = turned
        ? [[length, width]]
        : rotate && !designRepeat
          ? [
              [width, length],
              [length, width],
            ]
          : [[width, length]];
      for (const [across, along] of ways)
        for (let x = roll.edgeTrim; x + across <= roll.width - roll.edgeTrim; x++)
          for (let y = roll.leadTrim; y + along + kerf <= roll.length; y += designRepeat ?? 1) {
            const box = { roll, x, y, right: x + across + kerf, end: y + along + kerf };
            if (laid.some((it) => it.roll === roll && it.x < box.right && x < it.right && it.y < box.end && y < it.end))
              continue;
            laid.push(box);
            if (lay(next + 1)) return true;
            laid.pop();
          }
    }
    return false;
  };
  return lay(0);
}

describe('the bound for any way of cutting', () => {
  const upTo = (min, max) => fc.integer({ min, max });
  const some = (fields, requiredKeys) => fc.record(fields, { requiredKeys });
  const line = some(
    {
      width: upTo(1, 4),
      length: upTo(1, 4),
      quantity: upTo(1, 2),
      rotate: fc.boolean(),
      turned: fc.boolean(),
      extra: upTo(0, 2),
    },
    ['width', 'length', 'quantity'],
  );
  const roll = { width: upTo(6, 8), edgeTrim: upTo(0, 1), leadTrim: upTo(0, 2) };
  const order = {
    kerf: upTo(0, 1),
    pieces: fc
      .array(line, { minLength: 1, maxLength: 3 })
      .filter((lines) => lines.reduce((n, { quantity }) => n + quantity, 0) <= 4),
  };

  it('is never beaten by pieces laid anywhere, and is mostly met', async () => {
    const jobs = fc.record({ ...order, roll: some({ ...roll, designRepeat: upTo(2, 3) }, Object.keys(roll)) });
    let met = 0;
    const holds = fc.property(jobs.map(validJob), (job) => {
      const bound = Number(leastLengthAnyWay(cutListsOf(job)[0])) / 1e6;
      expect(fitsSomehow(job, [{ ...job.roll, length: bound - 1 }])).toBe(false);
      if (fitsSomehow(job, [{ ...job.roll, length: bound }])) met++;
    });
    await fc.assert(holds, { seed: 13, numRuns: 300 });
    expect(met).toBeGreaterThan(150);
  });

  it('is never beaten on two rolls and an offcut', async () => {
    const offcut = fc.record({ width: upTo(2, 4), length: upTo(2, 4), offcut: fc.constant(true) });
    const jobs = fc.record({ ...order, stock: fc.tuple(fc.record(roll), fc.record(roll), offcut) });
    const holds = fc.property(jobs, (input) => {
      const job = validJob({ ...input, unit: 'm' });
      const [one, other, free] = job.stock;
      const bound = leastAimAnyWay(cutListsOf(job)[0]);
      for (let length = 0; length * one.width < bound; length++) {
        const rest = Math.ceil((bound - length * one.width) / other.width) - 1;
        expect(fitsSomehow(job, [{ ...one, length }, { ...other, length: rest }, free])).toBe(false);
      }
    });
    await fc.assert(holds, { seed: 14, numRuns: 100 });
  });
});
