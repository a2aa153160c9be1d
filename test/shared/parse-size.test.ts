import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { UNITS } from '../../src-shared/model/job.ts';
import {
  parseCount,
  parseSize,
  parseYesNo,
  saysFullWidth,
  splitAllowance,
  splitSizePair,
} from '../../src-shared/parse/size.ts';
import { fromMeasure } from '../../src-shared/model/units.ts';
import { expectWorded } from '../support/problems.ts';

const outcome = (result, convert = (value) => value) => (result.ok ? convert(result.value) : result.problems[0].code);
const size = (typed, unit = 'mm', options = {}) =>
  outcome(parseSize(typed, unit, options), (measure) => fromMeasure(measure, unit));

describe('sizes', () => {
  test.each([
    ['66,7', 66.7],
    [' 66.7 ', 66.7],
    ['.5', 0.5],
    ['0,125', 0.125],
    ['1.2 m', 1200],
    ['12CM', 120],
    ['1 250', 1250],
    ['1\u202f250,5', 1250.5],
    ["1'250.5", 1250.5],
    ['1.250,5', 1250.5],
    ['1,250.5', 1250.5],
    ['５００', 500],
    ['1.5E+03', 1500],
    ['2"', 50.8],
    ['2 pol.', 50.8],
    ['1 yd', 914.4],
    ['~ 600 mm', 600],
    ['ca. 60 cm', 600],
    ["1'250", 1250],
    [0.1 + 0.2, 0.3],
  ])('%j is %d mm', (typed, expected) => expect(size(typed)).toBe(expected));

  test.each([
    ['17 7/8', 17.875],
    ['17-7/8', 17.875],
    ['17⅞”', 17.875],
    ['17 ⁷⁄₈', 17.875],
    ['1/64', 0.015625],
    ['3\' 6 1/2"', 42.5],
    ['254 mm', 10],
    ["12'", 144],
    ['10.5 ft', 126],
    ["13'9", 165],
    ["13' 9 1/2", 165.5],
    ['5 feet 6 inches', 66],
    ['6\'-0"', 72],
  ])('%j is %d in', (typed, expected) => expect(size(typed, 'in')).toBe(expected));

  test.each([
    ['', 'missing'],
    [null, 'missing'],
    ['0', 'notPositive'],
    ['−5', 'notPositive'],
    ['1,250', 'ambiguousNumber'],
    ['177/8', 'notANumber'],
    ['1/0', 'notANumber'],
    ['1.2.3', 'notANumber'],
    ['12 34', 'notANumber'],
    ['5 kg', 'notANumber'],
    ['0x10', 'notANumber'],
    [Infinity, 'notANumber'],
    [true, 'notANumber'],
    ['1/3', 'tooPrecise'],
    [333.3333333, 'tooPrecise'],
    ['1000.001 m', 'sizeTooLarge'],
    [1e300, 'sizeTooLarge'],
  ])('%j is refused as %s', (typed, code) => expect(size(typed)).toBe(code));

  test('a stated decimal mark settles only the numbers with two readings', () => {
    const read = (decimal) => ['1,250', '1.250', '66,7'].map((typed) => size(typed, 'mm', { decimal }));
    expect(read('.')).toEqual([1250, 1.25, 66.7]);
    expect(read(',')).toEqual([1.25, 1250, 66.7]);
  });

  test('an allowance is told from a fraction', () => {
    expect(splitAllowance('96+16')).toEqual(['96', '16']);
    expect(splitAllowance('240 + 15 cm')).toEqual(['240 cm', '15 cm']);
    expect(splitAllowance("8' + 16")).toEqual(["8'", '16 in']);
    expect(['17+7/8', '+5', '7.00E+02'].map(splitAllowance)).toEqual([undefined, undefined, undefined]);
  });

  test('the full width has many names', () => {
    expect(['WOF', 'w.o.f.', 'Full width', 'volle Breite', 'wide'].map(saysFullWidth)).toEqual([
      true,
      true,
      true,
      true,
      false,
    ]);
  });

  test('a count with a spreadsheet’s noise is whole', () => {
    const counts = ['1.0000000000000002', 2.9999999999999996, '1.001'].map((count) => outcome(parseCount(count, 1)));
    expect(counts).toEqual([1, 3, 'notWhole']);
  });

  test('a pair takes its unit from the end', () => {
    expect(splitSizePair('12 x 13\' 6"')).toEqual(['12 ft', '13\' 6"']);
    expect(splitSizePair('1000*600')).toEqual(['1000', '600']);
    expect(splitSizePair('12 × 61 cm')).toEqual(['12 cm', '61 cm']);
    expect(splitSizePair('1 m x 61 cm')).toEqual(['1 m', '61 cm']);
    expect(splitSizePair('5 x 3 x 2')).toBeUndefined();
  });
});

test.each([
  ['3 pcs', 3],
  ['x3', 3],
  ['1 000', 1000],
  ['1,250', 1250],
  ['4.0', 4],
  ['2,000', 'ambiguousNumber'],
  ['2.5', 'notWhole'],
  ['0', 'notPositive'],
  [100_000_001, 'countTooLarge'],
])('the count %j gives %j', (typed, expected) => expect(outcome(parseCount(typed, 1))).toBe(expected));

test('yes and no in five languages', () => {
  for (const word of ['Yes', 'TRUE', 'x', 1, 'Sim', 'Sí', 'ja', 'oui']) expect(outcome(parseYesNo(word))).toBe(true);
  for (const word of ['No', 'FALSE', '-', 0, 'Não', 'nein', 'non']) expect(outcome(parseYesNo(word))).toBe(false);
  expect(outcome(parseYesNo('maybe'))).toBe('notYesOrNo');
});

describe('fuzzing', () => {
  const seeded = { seed: 2, numRuns: 2000 };

  test('every thousandth of a millimetre reads back exactly, in each metric unit and with either mark', async () => {
    const unit = fc.constantFrom(['mm', 3], ['cm', 4], ['m', 6]);
    const exact = fc.property(
      fc.integer({ min: 1, max: 1e9 }),
      unit,
      fc.constantFrom('.', ','),
      (microns, [name, places], decimal) => {
        const digits = String(microns).padStart(places + 1, '0');
        const typed = `${digits.slice(0, -places)}${decimal}${digits.slice(-places)} ${name}`;
        expect(size(typed, 'mm', { decimal })).toBe(microns / 1000);
      },
    );
    await fc.assert(exact, seeded);
  });

  test('every 64th of an inch reads back exactly', async () => {
    const exact = fc.property(
      fc.nat(999),
      fc.integer({ min: 1, max: 63 }),
      fc.constantFrom(' ', '-'),
      (whole, top, gap) => {
        expect(size(`${whole}${gap}${top}/64`, 'in')).toBe(whole + top / 64);
      },
    );
    await fc.assert(exact, seeded);
  });

  test('anything gives a size above zero or a worded refusal', async () => {
    const bits = fc.constantFrom(...'0 1 9 250 99999999 . , / - + e e99 \' " ⅞ ² mm m in ft x'.split(' '), ' ');
    const typed = fc.oneof(
      fc.string({ unit: bits, maxLength: 7 }),
      fc.string({ unit: 'binary' }),
      fc.double(),
      fc.anything(),
    );
    const answered = fc.property(typed, fc.constantFrom(...UNITS), (value, unit) => {
      for (const result of [parseSize(value, unit), parseCount(value, 1)]) {
        if (result.ok) expect(Number.isSafeInteger(result.value) && result.value > 0).toBe(true);
        else expectWorded(result.problems.map((problem) => ({ ...problem, field: 'width' })));
      }
    });
    await fc.assert(answered, { ...seeded, numRuns: 10_000 });
  });
});
