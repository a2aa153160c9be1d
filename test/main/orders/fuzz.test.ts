import * as XLSX from '@e965/xlsx';
import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { writeJobFile } from '../../../src-main/orders/job-file.ts';
import { parseJob } from '../../../src-shared/parse/job.ts';
import { settledLines, tryReading } from '../../support/orders.ts';
import { expectWorded } from '../../support/problems.ts';
import { lettered, planOf } from '../../support/shop-jobs.ts';
import { workbookOf } from '../../support/workbooks.ts';

const ROWS = [
  ['name', 'width', 'length', 'quantity'],
  ['Façade', 333.5, 250, 3],
  ['Sleeve', 120, 610, 8],
];
/** For a longer hunt, set FUZZ to a factor. A workbook costs far more than text, as each starts a thread. */
const FACTOR = Number(process.env.FUZZ ?? 1);
const [RUNS, WORKBOOK_RUNS] = [500 * FACTOR, 10 * FACTOR];
const upTo = (min, max) => fc.integer({ min, max });

async function expectJobOrWords(content) {
  const read = await tryReading(content);
  if (!read.ok) return expectWorded(read.problems);
  if (read.value.kind === 'job') return expect(parseJob(read.value.job).ok).toBe(true);
  const { lines, questions, problems, notes } = read.value;
  const job = parseJob({ roll: { width: 1000 }, pieces: lines });
  const said = [...questions, ...problems, ...notes, ...(job.problems ?? [])];
  if (said.length) expectWorded(said);
  return read.value;
}

function damaged(bytes: Uint8Array) {
  const edit = fc.tuple(upTo(0, bytes.length - 1), upTo(0, 255));
  return fc
    .tuple(fc.array(edit, { minLength: 1, maxLength: 6 }), fc.option(upTo(1, bytes.length), { freq: 2 }))
    .map(([edits, end]) => {
      const copy = Buffer.from(bytes);
      for (const [at, byte] of edits) copy[at] = byte;
      return copy.subarray(0, end ?? undefined);
    });
}

test('any order reads back, however it is saved', async () => {
  const name = fc.string({ unit: fc.constantFrom(...'abZé ,;|"\'=<0'), maxLength: 8 }).map((text) => `P${text}`.trim());
  const size = upTo(1, 300_000).map((hundredths) => hundredths / 100);
  const saving = fc.record({
    lines: fc.array(fc.tuple(name, size, size, upTo(1, 5000)), { minLength: 1, maxLength: 6 }),
    order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
    separator: fc.constantFrom(',', ';', '\t', '|'),
    mark: fc.constantFrom('.', ','),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
    title: fc.constantFrom([], ['Order 7, for Monday']),
    encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
  });
  const readsBack = fc.asyncProperty(saving, async ({ lines, order, separator, mark, lineEnd, title, encoding }) => {
    const cell = (value) => {
      const text = typeof value === 'number' ? String(value).replace('.', mark) : value;
      return text.includes(separator) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
    };
    const rows = [ROWS[0], ...lines].map((row) => order.map((column) => cell(row[column])).join(separator));
    expect(await settledLines(iconv.encode([...title, ...rows].join(lineEnd), encoding))).toEqual(lines);
  });
  await fc.assert(readsBack, { seed: 6, numRuns: RUNS });
});

test('in any table, each row is a line, the header, or named in a note', async () => {
  const words = 'name,width,length,height,size,qty,rotate,unit,Total,A,500,2,0,-1,1.250,66.7,17 7/8,5x3,1 m,yes,#,,';
  const row = fc.array(fc.constantFrom(...words.split(','), '1,250'), { minLength: 1, maxLength: 5 });
  const accounted = fc.asyncProperty(fc.boolean(), fc.array(row, { maxLength: 6 }), async (isHeaded, body) => {
    const rows = isHeaded ? [ROWS[0], ...body] : body;
    const read = await expectJobOrWords(rows.map((cells) => cells.join(';')).join('\n'));
    if (!read || read.questions.length) return;
    const named = [read.choices.headerLine, ...[...read.lines, ...read.notes].map(({ line }) => line)];
    rows.forEach((cells, index) => cells.some(Boolean) && expect(named).toContain(index + 1));
  });
  await fc.assert(accounted, { seed: 7, numRuns: 3 * RUNS });
});

test('any text or bytes give an order or a worded refusal', async () => {
  const bits = fc.constantFrom(...'width length 5 1,250 " , ; { } [ < <html> sep= \\'.split(' '), ...' \t\n\r\0');
  const content = fc.oneof(fc.string({ unit: bits, maxLength: 40, size: 'max' }), fc.uint8Array({ size: 'medium' }));
  await fc.assert(
    fc.asyncProperty(content, async (each) => void (await expectJobOrWords(each))),
    { seed: 8, numRuns: 3 * RUNS },
  );
});

const job = lettered(1000, [[500, 300, 2]]);
test.each([
  ['CSV', RUNS, Buffer.from(ROWS.join('\n'))],
  ['UTF-16', RUNS, iconv.encode(ROWS.join('\n'), 'utf-16')],
  ['job', RUNS, Buffer.from(writeJobFile(job, planOf(job, [[1, 'AA']], 300)))],
  ...['xlsx', 'xls', 'ods', 'html'].map((type) => [type, WORKBOOK_RUNS, workbookOf({ Order: ROWS }, type)]),
])('a damaged %s file gives an order or a worded refusal', async (_, numRuns, bytes) => {
  const answered = fc.asyncProperty(damaged(bytes), async (each) => void (await expectJobOrWords(each)));
  await fc.assert(answered, { seed: 9, numRuns });
});

test.each([
  ['xlsx', '/xl/worksheets/sheet1.xml'],
  ['ods', '/content.xml'],
])('a whole %s archive with a damaged sheet gives an order or a worded refusal', async (type, path) => {
  const archive = XLSX.CFB.read(workbookOf({ Order: ROWS }, type), { type: 'buffer' });
  const part = XLSX.CFB.find(archive, path);
  const answered = fc.asyncProperty(damaged(part.content), async (content) => {
    Object.assign(part, { content, size: content.length });
    await expectJobOrWords(XLSX.CFB.write(archive, { type: 'buffer', fileType: 'zip' }));
  });
  await fc.assert(answered, { seed: 10, numRuns: WORKBOOK_RUNS });
});
