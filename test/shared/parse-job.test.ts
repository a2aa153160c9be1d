import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNITS } from '../../src-shared/model/job.ts';
import { describeProblem } from '../../src-shared/text/problems.ts';
import { parseJob } from '../../src-shared/parse/job.ts';
import { jobSchema } from '../../src-shared/model/job.ts';
import { convertJob } from '../../src-shared/model/units.ts';
import { expectWorded } from '../support/problems.ts';
import { shopJobs, validJob } from '../support/shop-jobs.ts';

const roll = { width: 1000 };
const piece = { width: 500, length: 300 };
const messages = (input, locale?) => parseJob(input).problems?.map((problem) => describeProblem(problem, locale));

test('only the roll’s width and the pieces’ sizes are required', () => {
  expect(validJob({ roll, pieces: [piece], writtenBy: 'another program' })).toEqual({
    unit: 'mm',
    roll: { width: 1000, edgeTrim: 0, leadTrim: 0 },
    kerf: 0,
    machine: {},
    pieces: [{ id: '1', ...piece, quantity: 1, rotate: false, extra: 0 }],
  });
});

test('every bad line is reported at once, with its cause', () => {
  const pieces = [
    { width: 0, length: -3 },
    piece,
    { width: 5 },
    { ...piece, quantity: 1.5, rotate: 'maybe' },
    { ...piece, id: 2 },
    { ...piece, qty: 4 },
    'piece',
  ];
  expect(messages({ roll, kerf: -1, pieces })).toEqual([
    'Kerf cannot be negative, as -1 is.',
    'Line 1: Width must be more than zero, not 0.',
    'Line 1: Length must be more than zero, not -3.',
    'Line 3: Length is missing.',
    'Line 4: Quantity must be a whole number, not 1.5.',
    'Line 4: May turn must be yes or no, not “maybe”.',
    'Line 5: The id “2” is already used on line 2.',
    'Line 6: There is no field “qty” here. Did you mean “quantity”?',
    'Line 7: A piece must be an object with “width” and “length”.',
  ]);
});

test.each([
  [{}, { width: 1001 }, /“Sail” is 1001 mm wide, and the usable width of the roll is 1000 mm. Turning it would fit:/],
  [{ roll: { ...roll, grain: true } }, { width: 1001, rotate: true }, /grain forbids/],
  [{}, { width: 1001, length: 1002, rotate: true }, /Turned, it is wider than the usable 1000 mm/],
  [{ machine: { maxLevelLength: 250 } }, {}, /“Sail” is 300 mm long, and the machine’s table length is 250 mm\.$/],
  [{ machine: { maxLevelLength: 900 } }, { width: 1001, rotate: true }, /Turned, it is longer than .* 900 mm/],
  [{ roll: { ...roll, edgeTrim: 500 } }, {}, /leaves nothing of a roll 1000 mm wide/],
  [{ roll: { ...roll, edge_trim: 5 } }, {}, /Did you mean “edgeTrim”/],
  [{ machine: { maxPiecesPerLevel: 0 } }, {}, /Knife limit must be more than zero/],
])('a job with %j and a piece with %j is refused', (job, fields, message) => {
  expect(messages({ roll, ...job, pieces: [{ name: 'Sail', ...piece, ...fields }] })).toEqual([
    expect.stringMatching(message),
  ]);
});

test('a piece that fits only turned is taken where it may turn', () => {
  expect(parseJob({ roll, pieces: [{ width: 1200, length: 1000, rotate: true }] }).ok).toBe(true);
});

test('the limits are 5,000 lines and 100 million pieces, both included', () => {
  const lines = (count, quantity) => ({ roll, pieces: Array(count).fill({ ...piece, quantity }) });
  expect(messages(lines(5000, 20_000))).toBeUndefined();
  expect(messages(lines(5001, 1))).toEqual([expect.stringContaining('limit of 5000 lines')]);
  expect(messages(lines(2, 50_000_001))).toEqual([expect.stringContaining('100000002 pieces')]);
});

test('a metric size in an inch job is kept exactly', () => {
  const job = validJob({ unit: 'in', roll: { width: 54 }, pieces: [{ width: '100 mm', length: '17 7/8' }] });
  expect(job).toMatchObject({
    unit: 'mm',
    displayUnit: 'in',
    roll: { width: 1371.6 },
    pieces: [{ width: 100, length: 454.025 }],
  });
});

test('showing a job in other units never changes it', async () => {
  const units = fc.array(fc.constantFrom(...UNITS), { maxLength: 4 });
  const unchanged = fc.property(shopJobs({ lines: 4, quantity: 3 }), units, (job, shown) => {
    const travelled = shown.reduce((held, unit) => validJob(convertJob(held, unit)), job);
    expect(convertJob(travelled, 'mm')).toEqual(job);
  });
  await fc.assert(unchanged, { seed: 3, numRuns: 200 });
});

test('any value in any field gives a valid job or a worded refusal', async () => {
  const paths = `name unit displayUnit kerf roll roll.width roll.edgeTrim roll.price roll.price.amount roll.price.per
    roll.grain roll.fullLength roll.partLengths machine machine.maxPiecesPerLevel machine.maxLevelLength pieces pieces.0
    pieces.0.id pieces.0.width pieces.0.quantity pieces.0.rotate pieces.0.extra`.split(/\s+/);
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.nat(2000), fc.constantFrom('in', '1/64', '5 m', []));
  const answered = fc.property(fc.constantFrom(...paths), value, (path, written) => {
    const input = structuredClone({ roll: { ...roll, price: { amount: 1 } }, machine: {}, pieces: [piece] });
    const keys = path.split('.');
    keys.slice(0, -1).reduce((part, key) => part[key], input)[keys.at(-1)] = written;
    const parsed = parseJob(input);
    if (!parsed.ok) return expectWorded(parsed.problems);
    expect(validJob(jobSchema.parse(parsed.value))).toEqual(parsed.value);
  });
  await fc.assert(answered, { seed: 4, numRuns: 3000 });
});

test('a problem has its language’s words and decimal mark', () => {
  expect(messages({ roll, pieces: [{ width: 1000.5, length: 2000 }] }, 'pt-BR')[0]).toMatch(/^Linha 1: .*1000,5 mm/);
});
