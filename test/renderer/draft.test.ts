import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { sizeForm } from '../../src-renderer/draft/cell-forms.ts';
import { checkDraft, pathOf } from '../../src-renderer/draft/check-draft.ts';
import { BLANK_LINE, blankDraft, draftOfJob, withCell } from '../../src-renderer/draft/draft.ts';
import { draftMaterials, rollsAfterEdit, withRoll } from '../../src-renderer/draft/materials.ts';
import { leavesSliver, widePieces } from '../../src-renderer/draft/panels.ts';
import { sizeTextOf, withSizeText } from '../../src-renderer/draft/size-cell.ts';
import { JOB_FIELDS, UNITS } from '../../src-shared/model/job.ts';
import { jobKey } from '../../src-shared/model/same-job.ts';
import { toMeasure } from '../../src-shared/model/units.ts';
import { parseJob } from '../../src-shared/parse/job.ts';
import { lettered, shopJobs } from '../support/shop-jobs.ts';

const seeded = { seed: 4, numRuns: 400 };
const mm = (size) => toMeasure(size, 'mm');

/** Made from the schema, so that a field which is added to a job is tried too. */
function anyValue(field, key = '') {
  const eighths = (min, max) => fc.integer({ min: 8 * min, max: 8 * max }).map((count) => count / 8);
  const byKey = {
    id: fc.uuid(),
    material: fc.constantFrom('Velvet', 'Lining'),
    currency: fc.constant('EUR'),
    designRepeat: fc.constant(3),
    maxLevelLength: eighths(200, 300),
    unit: fc.constantFrom('mm', 'cm', 'in'),
  };
  if (key in byKey) return byKey[key];
  if (field.kind === 'list') return fc.array(anyValue(field.of), { minLength: 1, maxLength: 3 });
  if (field.kind === 'group') {
    const { fields } = field;
    const values = Object.fromEntries(Object.keys(fields).map((name) => [name, anyValue(fields[name], name)]));
    if (fields.edgeTrim) values.width = eighths(40, 60);
    return fc.record(values, { requiredKeys: Object.keys(fields).filter((name) => !fields[name].optional) });
  }
  return {
    size: field.long ? eighths(500, 900) : field.mayBeZero ? eighths(0, 2) : eighths(1, 30),
    count: fc.integer({ min: 2, max: 9 }),
    amount: eighths(1, 90),
    // A no that may be left out is the same job either way.
    yesNo: field.optional ? fc.constant(true) : fc.boolean(),
    text: fc.constantFrom('Hall', '1,250', '96+16'),
    choice: fc.constantFrom(...(field.choices ?? [''])),
  }[field.kind];
}

test('every field of a job comes back from the desk as it was', async () => {
  const jobs = anyValue({ kind: 'group', fields: { ...JOB_FIELDS } })
    .map((input) => parseJob({ ...input, displayUnit: undefined }))
    .filter(({ ok }) => ok);
  await fc.assert(
    fc.property(jobs, ({ value: job }) => {
      expect(checkDraft(JSON.parse(JSON.stringify(draftOfJob(job))))).toEqual({ ok: true, value: job });
    }),
    seeded,
  );
});

test('a job put on the desk is the same job, in whichever unit it is shown', async () => {
  const jobs = shopJobs({ lines: 5, quantity: 9, extra: 2 });
  const unchanged = fc.property(jobs, fc.constantFrom(...UNITS), (job, unit) => {
    expect(jobKey(checkDraft({ ...draftOfJob(job), unit }).value)).toBe(jobKey(job));
  });
  await fc.assert(unchanged, seeded);
});

test.each([
  ['96+16', 96, 16],
  ['96 + 4 + 12', 96, 16],
  ['17+7/8', 17.875, ''],
  ['17 7/8 + 1/2', 17.875, 0.5],
  ['96+0', 96, 0],
  ['96', 96, ''],
])('%s in a cell is a size and its allowance', (text, size, added) => {
  const hemmed = withCell(BLANK_LINE, 'allowance.length', 1);
  const { length, allowance } = withSizeText(hemmed, 'length', text, sizeForm('in'));
  expect([length, allowance.length]).toEqual([toMeasure(size, 'in'), added && toMeasure(added, 'in')]);
});

test('a size with an allowance reads back as it was, in any unit', async () => {
  const size = fc.oneof(
    fc.integer({ min: 1, max: 3000 }).map(mm),
    fc.integer({ min: 1, max: 24 }).map((eighths) => toMeasure(eighths / 8, 'in')),
  );
  const readsBack = fc.property(size, size, fc.constantFrom(...UNITS), (width, added, unit) => {
    const line = withCell({ ...BLANK_LINE, width }, 'allowance.width', added);
    const form = sizeForm(unit);
    expect(withSizeText(BLANK_LINE, 'width', sizeTextOf(line, 'width', form), form)).toEqual(line);
  });
  await fc.assert(readsBack, { ...seeded, numRuns: 3000 });
});

const savedFor = (name) =>
  name === 'Lining' ? draftOfJob({ unit: 'mm', roll: { material: name, width: 1370 } }).roll : undefined;

function withMaterials(draft, ...materials) {
  const lines = materials.map((material) => ({ ...BLANK_LINE, width: mm(500), length: mm(500), material }));
  return { ...draft, lines, ...rollsAfterEdit(draft, { ...draft, lines }, savedFor) };
}

const widths = (draft) => draftMaterials(draft).map(({ name, roll }) => [name, roll.width]);

test('a new material gets its saved roll, and never the figures of another', () => {
  const velvet = draftOfJob({ unit: 'mm', roll: { material: 'Velvet', width: 1400, designRepeat: 640 } });
  const draft = withMaterials(velvet, 'velvet', 'Lining', 'Voile');
  expect(widths(draft)).toEqual([
    ['velvet', mm(1400)],
    ['Lining', mm(1370)],
    ['Voile', ''],
  ]);
  expect(draft.stock.map(({ designRepeat }) => designRepeat)).toEqual(['', '']);
  expect(checkDraft(draft).problems.map(pathOf)).toEqual(['stock.1.width']);
  expect(checkDraft(withMaterials(draft, 'Velvet', 'Lining')).value.stock).toMatchObject([{ id: 'Lining' }]);
});

test('the only material of an order takes its roll, also when a slip in its name is mended', () => {
  const typed = withMaterials(withCell(blankDraft('mm'), 'roll.width', mm(1400)), 'Velvt');
  const { roll, stock } = checkDraft(withMaterials(typed, 'Velvet')).value;
  expect([roll.material, roll.width, stock]).toEqual(['Velvet', 1400, undefined]);
});

test('an order past the limit of materials gets its rolls once it is within it', () => {
  const names = Array.from({ length: 5000 }, (_, index) => `Cloth ${index}`);
  const past = withMaterials(blankDraft('mm'), ...names);
  expect(past.stock).toEqual([]);
  expect(checkDraft(past).problems.map(({ code }) => code)).toContain('tooManyMaterials');
  expect(withMaterials(past, ...names.slice(0, 2)).stock).toHaveLength(2);
});

test('editing a roll that stands in for a material leaves the others theirs', () => {
  const lines = ['Velvet', 'Voile'].map((material) => [500, 500, 1, { material }]);
  const draft = draftOfJob(lettered(1400, lines));
  const [, voile] = draftMaterials(draft);
  expect(widths({ ...draft, ...withRoll(draft, voile, { ...voile.roll, width: mm(3000) }) })).toEqual([
    ['Velvet', mm(1400)],
    ['Voile', mm(3000)],
  ]);
});

test('a selling step is not dropped for want of a price', () => {
  const draft = withCell(draftOfJob(lettered(1400, [[500, 500]])), 'roll.price.step', mm(100));
  expect(checkDraft(draft).problems).toEqual([{ code: 'stepWithoutPrice', field: 'roll.price.step' }]);
});

test('a last panel that adds little is a sliver', () => {
  const job = lettered(
    1000,
    [2050, 2600, 900].map((width) => [width, 2000]),
    { panelOverlap: 20 },
  );
  const slivers = widePieces(draftOfJob(job)).map((piece) => [piece.row, leavesSliver(piece, mm(20), 'mm')]);
  expect(slivers).toEqual([
    [0, true],
    [1, false],
  ]);
});
