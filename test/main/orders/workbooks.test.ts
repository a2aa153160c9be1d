import { readFileSync } from 'node:fs';
import * as XLSX from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { MEGABYTE } from '../../../src-shared/model/limits.ts';
import { reading, refusalOf, settledLines } from '../../support/orders.ts';
import { briefly } from '../../support/problems.ts';
import { odsWithRows, workbookOf, xlsxWithRows } from '../../support/workbooks.ts';

const HEADER = ['Name', 'Width', 'Length', 'Qty'];
const LINES = [
  ['Façade 窗帘', 1.125, 1250, 4],
  ['=1+1', 450, 400, 12],
];
const ORDER = [HEADER, ...LINES];
const LONG = [HEADER, ...Array(6100).fill(['A', 5, 5, 1])];

function xlsxOf(rows, sheetFields = {}) {
  const sheet = Object.assign(XLSX.utils.aoa_to_sheet(rows), sheetFields);
  return XLSX.write(XLSX.utils.book_new(sheet, 'Order'), { type: 'buffer', bookType: 'xlsx' });
}

describe.each(['xlsx', 'xls', 'ods'])('%s', (type) => {
  test('gives its stored numbers, under titles and beside a cover sheet', async () => {
    const book = workbookOf(
      { Cover: [['Acme Ltd']], Order: [['Order 7'], [], ...ORDER, ['Total', null, null, 16]] },
      type,
    );
    expect(await settledLines(book)).toEqual(LINES);
    expect(briefly((await reading(book)).notes)).toEqual(['unusedSheets', '1 skippedTitle', '6 skippedTotal']);
  });

  test('asks which of several orders is meant', async () => {
    const book = workbookOf({ May: ORDER, June: [HEADER, LINES[1]] }, type);
    expect((await reading(book)).questions).toMatchObject([{ code: 'severalSheets', params: { sheets: 'May, June' } }]);
    expect(await settledLines(book, { sheet: 'june' })).toEqual([LINES[1]]);
    expect(await refusalOf(book, { sheet: 'July' })).toBe('unknownSheet');
  });

  test('refuses a long sheet, but not the order beside it', async () => {
    expect(await refusalOf(workbookOf({ Long: LONG }, type))).toBe('tooManyLines');
    const both = workbookOf({ Long: LONG, Order: ORDER }, type);
    expect(await refusalOf(both, { sheet: 'Long' })).toBe('tooManyLines');
    expect(await settledLines(both, { sheet: 'Order' })).toEqual(LINES);
  });

  test('is refused when it is cut short', async () => {
    const book = workbookOf({ Order: ORDER }, type);
    expect(await refusalOf(book.subarray(0, book.length >> 1))).toBe('damagedWorkbook');
  });
});

test.each(['html', 'xlml'])('%s saved as a workbook is read', async (type) => {
  expect(await settledLines(workbookOf({ Order: [HEADER, ['Küche', 450, 400, 12]] }, type))).toEqual([
    ['Küche', 450, 400, 12],
  ]);
});

test('a number format neither rounds a size nor hides its unit', async () => {
  const row = ['A', { t: 'n', v: 333.5, z: '0' }, { t: 'n', v: 25, z: '0" cm"' }, { t: 'n', v: 6, f: '2*3' }];
  expect(await settledLines(xlsxOf([HEADER, row]))).toEqual([['A', 333.5, 250, 6]]);
});

test('dates, errors and formulas without a value are bad cells', async () => {
  const rows = [
    ['A', { t: 'n', v: 46211, z: 'm/d' }, 5, 1],
    ['B', 5, { t: 'e', v: 0x07 }, 1],
    ['C', 5, 5, { t: 'n', f: 'B4*2' }],
  ];
  expect(briefly((await reading(xlsxOf([HEADER, ...rows]))).problems)).toEqual([
    '2 notANumber',
    '3 notANumber',
    '4 notANumber',
  ]);
});

test('a merged cell speaks for each of its rows', async () => {
  const book = xlsxOf([HEADER, ['A', 500, 300, 1], [null, null, 200, 2]], {
    '!merges': ['A2:A3', 'B2:B3'].map(XLSX.utils.decode_range),
  });
  expect((await settledLines(book))[1]).toEqual(['A', 500, 200, 2]);
});

test('a small file that unpacks past the limit is refused', async () => {
  const cell = '<table:table-cell table:number-columns-repeated="1000" office:value-type="float" office:value="5"/>';
  const repeated = odsWithRows(`<table:table-row table:number-rows-repeated="1000000">${cell}</table:table-row>`);
  expect(await refusalOf(repeated)).toBe('workbookTooLarge');
  expect(await refusalOf(xlsxWithRows(' '.repeat(51 * MEGABYTE)))).toBe('workbookTooLarge');
});

test('an archive of another kind is not taken for a workbook', async () => {
  const archive = XLSX.CFB.utils.cfb_new();
  XLSX.CFB.utils.cfb_add(archive, 'word/document.xml', Buffer.from('<document/>'));
  expect(await refusalOf(XLSX.CFB.write(archive, { type: 'buffer', fileType: 'zip' }))).toBe('notAnOrderFile');
});

test('a workbook with a password says so', async () => {
  const file = XLSX.CFB.utils.cfb_new();
  for (const name of ['EncryptionInfo', 'EncryptedPackage']) XLSX.CFB.utils.cfb_add(file, name, Buffer.alloc(64, 4));
  expect(await refusalOf(XLSX.CFB.write(file, { type: 'buffer' }))).toBe('passwordProtected');
});

test('a damaged file that ties up the spreadsheet library is refused', async () => {
  expect(await refusalOf(readFileSync('test/fixtures/orders/endless.xls'))).toBe('damagedWorkbook');
});
