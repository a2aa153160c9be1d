import { expect, it } from 'vitest';
import { planNumber } from '../../../src-shared/layout/plan-number.ts';
import { convertJob } from '../../../src-shared/model/units.ts';
import { lettered, planOf } from '../../support/shop-jobs.ts';

const LINES = [
  [500, 900, 4],
  [450, 400, 3],
];
const LEVELS = [
  [2, 'AAB'],
  [1, 'B'],
];

function numberOf({ width = 1600, lines = LINES, levels = LEVELS, more = {}, change = (job) => job, bound = 0 } = {}) {
  const job = change(lettered(width, lines, more));
  return planNumber(job, planOf(job, levels, bound));
}

it('stays what it was on sheets that are already printed', () => {
  expect(numberOf()).toBe('5113-1561');
});

it('is the same whatever the job is called, costs, is shown in or has proved', () => {
  const same = [
    numberOf({ more: { name: 'Hotel', notes: 'Face up', roll: { price: { amount: 3 } } } }),
    numberOf({ change: (job) => convertJob(job, 'cm') }),
    numberOf({ change: (job) => convertJob(job, 'in') }),
    numberOf({ bound: 2200 }),
  ];
  expect(new Set(same)).toEqual(new Set([numberOf()]));
});

it('is another for any change to what is cut', () => {
  const numbers = [
    numberOf(),
    numberOf({ width: 1601 }),
    numberOf({ lines: [LINES[0], [450, 400.001, 3]] }),
    numberOf({ levels: LEVELS.toReversed() }),
    numberOf({ levels: [[2, 'BAA'], LEVELS[1]] }),
    numberOf({ levels: [LEVELS[0], [2, 'B']] }),
    ...[{ kerf: 1 }, { allowance: { width: 10 } }].map((more) => numberOf({ more })),
    ...[{ edgeTrim: 5 }, { leadTrim: 5 }, { material: 'Silk' }, { fullLength: 2000 }].map((roll) =>
      numberOf({ more: { roll } }),
    ),
  ];
  expect(new Set(numbers).size).toBe(numbers.length);
});
