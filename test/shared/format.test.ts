import { expect, it } from 'vitest';
import { createFormatter } from '../../src-shared/text/format.ts';

const [english, portuguese] = ['en', 'pt-BR'].map((locale) => createFormatter({ unit: 'mm' }, locale));
const inches = createFormatter({ unit: 'in' });

it('writes a size in full, with no thousands separator', () => {
  expect([250.5, 100, 0.001, 12_500].map(english.size)).toEqual(['250.5', '100', '0.001', '12500']);
  expect(portuguese.sizePair(12_500, 66.7)).toBe('12500 × 66,7');
});

it('writes 64ths of an inch in lowest terms, and other inches as decimals', () => {
  expect([17.875, 10.0625, 0.015625, 54, 0, 1.1].map(inches.size)).toEqual([
    '17 7/8',
    '10 1/16',
    '1/64',
    '54',
    '0',
    '1.1',
  ]);
});

it('shows a job in another unit', () => {
  expect([454.025, 100].map(createFormatter({ unit: 'mm', displayUnit: 'in' }).size)).toEqual(['17 7/8', '3.937']);
  expect(createFormatter({ unit: 'in', displayUnit: 'cm' }).sizeWithUnit(10)).toBe('25.4 cm');
});

it('gives totals in metres or yards, rounded the way that keeps the words true', () => {
  expect(['nearest', 'up', 'down'].map((way) => english.rollLength(1200.4, way))).toEqual([
    '1.2 m',
    '1.201 m',
    '1.2 m',
  ]);
  expect(portuguese.rollLength(12_345_678)).toBe('12.345,678 m');
  expect([inches.rollLength(54), inches.area(0.83612736)]).toEqual(['1.5 yd', '1 yd²']);
});

it('rounds an area for a chart, but not to nothing', () => {
  expect([1234.56, 0.256].map(english.roughArea)).toEqual(['1235 m²', '0.26 m²']);
});

it('shows neither 0% nor 100% for a share that is only near it', () => {
  expect([0, 0.004, 93.44, 99.996, 100].map((share) => english.percent(share))).toEqual([
    '0%',
    '0.004%',
    '93.4%',
    '99.996%',
    '100%',
  ]);
});

it('takes a currency as a code or as any sign', () => {
  expect(portuguese.money(1234.5, 'BRL')).toBe('R$\u00a01.234,50');
  expect([english.money(1234.5, 'kr'), english.money(3), english.price(0.1234, 'USD')]).toEqual([
    'kr 1,234.50',
    '3.00',
    '$0.1234',
  ]);
});

it('gives a selling step in parts of a yard where it is one', () => {
  const [inches, metric] = [createFormatter({ unit: 'in' }), createFormatter({ unit: 'mm' })];
  expect([inches.step(4.5), inches.step(5), metric.step(100)]).toEqual(['1/8 yd', '5 in', '100 mm']);
});
