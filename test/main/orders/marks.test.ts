import { describe, expect, test } from 'vitest';
import { linesOf, reading, settledLines } from '../../support/orders.ts';
import { briefly } from '../../support/problems.ts';
import { markedWorkbook, workbookOf } from '../../support/workbooks.ts';

const HEADER = ['Name', 'Width', 'Length', 'Qty'];
const [A, B, C, D] = ['A', 'B', 'C', 'D'].map((name) => [name, 500, 300, 2]);

describe.each(['xlsx', 'xls', 'ods'])('%s', (type) => {
  test('leaves out a row that is struck through, and reports one struck size', async () => {
    const struck = { 1: [0, 1, 2, 3], 2: [0], 3: [2] };
    const read = await reading(markedWorkbook([HEADER, A, B, C, D], type, { struck }));
    expect(linesOf(read).map(([name]) => name)).toEqual(['C', 'D']);
    expect(briefly([...read.notes, ...read.problems])).toEqual(['2 notCutStruck', '3 notCutStruck', '4 struckCell']);
  });

  test('asks about hidden rows, and proposes to leave them out', async () => {
    const book = markedWorkbook([HEADER, A, B, C], type, { hidden: [2] });
    const asked = await reading(book);
    expect(asked.questions).toMatchObject([{ code: 'maybeHidden', params: { lines: '3', choice: 'hiddenRows' } }]);
    expect([linesOf(asked), briefly(asked.notes)]).toEqual([[A, C], ['3 notCutHidden']]);
    expect(await settledLines(book, { hiddenRows: 'cut' })).toEqual([A, B, C]);
  });
});

test('pasted text may be struck through too', async () => {
  expect(await settledLines('Name|Width|Length|Qty\n~~A~~|~~500~~|~~300~~|2\nB|500|300|2')).toEqual([B]);
});

describe('sheets', () => {
  const materials = ({ lines }) => lines.map(({ name, material }) => `${name} ${material}`);

  test('that are named as materials are read as those, whatever their columns’ order', async () => {
    const read = await reading(
      workbookOf({ Velvet: [HEADER, A], Lining: [HEADER.toReversed(), B.toReversed(), [1, 5, 'wide', 'C']] }),
    );
    expect([read.questions, materials(read)]).toEqual([[], ['A Velvet', 'B Lining', 'C Lining']]);
    expect(read.problems).toMatchObject([{ code: 'notANumber', sheet: 'Lining', line: 3 }]);
  });

  test.each([
    [['Tatton', 'Kanjiro'], 'materials', ['A Tatton', 'B Kanjiro']],
    [['Kitchen', 'Lounge'], 'together', ['A undefined', 'B undefined']],
  ])('named %j are proposed as %s', async ([first, second], sheets, lines) => {
    const book = workbookOf({ [first]: [HEADER, A], [second]: [HEADER, B] });
    const asked = await reading(book);
    expect(asked).toMatchObject({ questions: [{ code: 'severalSheets' }], choices: { sheets } });
    const confirmed = await reading(book, asked.choices);
    expect([confirmed.questions, materials(confirmed)]).toEqual([[], lines]);
  });
});
