import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAmount, readCount, readSize, sizeText } from '../../src-renderer/draft/cells.ts';
import { checkDraft } from '../../src-renderer/draft/check-draft.ts';
import { readDesk } from '../../src-renderer/draft/desk.ts';
import { BLANK_LINE, draftOfJob } from '../../src-renderer/draft/draft.ts';
import { UNITS } from '../../src-shared/model/job.ts';
import { jobKey } from '../../src-shared/model/same-job.ts';
import { toMeasure } from '../../src-shared/model/units.ts';
import { lettered, shopJobs } from '../support/shop-jobs.ts';

const seeded = { seed: 4, numRuns: 500 };
const jobs = shopJobs({ lines: 5, quantity: 9, extra: 2 });

test('what a cell shows for editing reads back as the same size, in any unit and language', async () => {
  const size = fc.oneof(
    fc.integer({ min: 1, max: 5_000_000 }).map((microns) => toMeasure(microns / 1000, 'mm')),
    fc.integer({ min: 1, max: 12_800 }).map((parts) => toMeasure(parts / 64, 'in')),
  );
  const reading = fc.property(
    size,
    fc.constantFrom(...UNITS, 'yd'),
    fc.constantFrom('.', ','),
    (measure, unit, mark) => {
      expect(readSize(sizeText(measure, unit, mark), unit, mark)).toBe(measure);
    },
  );
  await fc.assert(reading, { ...seeded, numRuns: 5000 });
});

test('a number with two readings is kept as text', () => {
  expect(readSize('1,250', 'mm', '.')).toBe('1,250');
  expect(readSize('1.250', 'm', ',')).toBe('1.250');
  expect(readSize('17.875 in', 'mm', ',')).toBe('17.875 in');
  expect(readSize('1,250', 'm', ',')).toBe(toMeasure(1250, 'mm'));
  expect(readCount('1.000', ',')).toBe(1000);
  expect(readCount('1.000', '.')).toBe('1.000');
});

test('where decimals have a comma, 1.600 is 1600', () => {
  expect(readSize('1.600', 'mm', ',')).toBe(toMeasure(1600, 'mm'));
  expect(readSize('1.600 mm', 'm', ',')).toBe(toMeasure(1600, 'mm'));
  expect(readAmount('1.600', ',')).toBe(1600);
});

test('a plan goes out of date with any change to the cutting, and not with the order of the lines', async () => {
  const keys = fc.property(jobs, (job) => {
    const [first, ...rest] = job.pieces;
    expect(jobKey({ ...job, name: 'Renamed', pieces: job.pieces.toReversed() })).toBe(jobKey(job));
    for (const change of [
      { kerf: job.kerf + 0.001 },
      { roll: { ...job.roll, width: job.roll.width + 1 } },
      { machine: { ...job.machine, exactLevels: !job.machine.exactLevels } },
      { pieces: [{ ...first, quantity: first.quantity + 1 }, ...rest] },
      { pieces: [{ ...first, rotate: !first.rotate }, ...rest] },
      { pieces: [first, first, ...rest] },
    ])
      expect(jobKey({ ...job, ...change })).not.toBe(jobKey(job));
  });
  await fc.assert(keys, seeded);
});

test('a problem names the grid’s line, with empty lines counted', () => {
  const draft = draftOfJob(lettered(1000, [[300, 200]]));
  const checked = checkDraft({ ...draft, lines: [BLANK_LINE, BLANK_LINE, { ...draft.lines[0], width: 'wide' }] });
  expect(checked.problems).toMatchObject([{ code: 'notANumber', line: 3, field: 'width' }]);
});

test('a draft that the first release stored opens whole', () => {
  const mm = (size) => toMeasure(size, 'mm');
  const line = { name: 'Blind', width: mm(500), length: mm(700), quantity: '', rotate: true, extra: 1, order: '' };
  const draft = {
    details: { name: 'Hotel', customer: 'Ana', reference: '7', notes: 'Rush' },
    unit: 'mm',
    roll: {
      material: 'Linen',
      width: mm(1600),
      edgeTrim: mm(10),
      leadTrim: '',
      price: 18.5,
      pricePer: 'yd',
      currency: 'EUR',
      grain: true,
      fullLength: '',
      partLengths: [mm(9000)],
    },
    machine: { name: 'Old', kerf: mm(2), maxPiecesPerLevel: 4, maxLevelLength: '', exactLevels: true },
    lines: [line, { ...line, id: 'B' }],
  };
  const desk = readDesk({ version: 1, draft, savedJob: { id: 3, revision: 9 }, planId: 4 });
  expect(desk).toMatchObject({ savedJob: { id: 3, revision: 9 }, planId: 4 });
  const piece = { name: 'Blind', width: 500, length: 700, quantity: 1, rotate: true, extra: 1 };
  expect(checkDraft(desk.draft).value).toEqual({
    ...draft.details,
    unit: 'mm',
    roll: {
      material: 'Linen',
      width: 1600,
      edgeTrim: 10,
      leadTrim: 0,
      price: { amount: 18.5, per: 'yd', currency: 'EUR' },
      grain: true,
      partLengths: [9000],
    },
    kerf: 2,
    machine: { name: 'Old', maxPiecesPerLevel: 4, exactLevels: true },
    pieces: [
      { ...piece, id: '1' },
      { ...piece, id: 'B' },
    ],
  });
});
