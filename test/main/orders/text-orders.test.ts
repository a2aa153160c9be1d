import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { MEGABYTE } from '../../../src-shared/model/limits.ts';
import { linesOf, reading, refusalOf, settledLines } from '../../support/orders.ts';
import { briefly } from '../../support/problems.ts';

const HEADER = 'name,width,length,quantity';
const CLEAN = `${HEADER}\nCortinão,1250.5,900,4\nKüche,450,400,12\n`;
const LINES = [
  ['Cortinão', 1250.5, 900, 4],
  ['Küche', 450, 400, 12],
];
const under = (header: string) => `${header}\nCortinão;1250,5;900;4\nKüche;450;400;12`;

describe('the same order as a clean file', () => {
  test.each([
    ['utf-8', false],
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16be', true],
    ['utf-16le', false],
    ['utf-16be', false],
    ['windows-1252', false],
  ])('in %s, with a mark: %s', async (encoding, addBOM) => {
    expect(await settledLines(iconv.encode(CLEAN, encoding, { addBOM }))).toEqual(LINES);
  });

  test.each(
    Object.entries({
      'Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
      'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      tabs: CLEAN.replaceAll(',', '\t'),
      bars: CLEAN.replaceAll(',', ' | '),
      'lined-up columns': CLEAN.replaceAll(',', '    '),
      'a sep= line': `sep=^\n${CLEAN.replaceAll(',', '^')}`,
      'quotes on every cell': CLEAN.replace(/[^,\n]+/g, '"$&"'),
      'each line in one quoted cell': CLEAN.replace(/.+/g, '"$&"'),
      'empty rows and columns': CLEAN.replace(/.+/g, ',$&,,\n,,,\n'),
      'titles and a total': `Acme Ltd\nOrder,1042,Phone,5551234\n\n${CLEAN}Total,,,16\nThank you`,
      'a header on each page': CLEAN.replace('Küche', `${HEADER}\nKüche`),
      'other columns, in another order':
        'QTY,Price,Length,Pos,Label,Width\n4,9.5,900,1,Cortinão,1250.5\n12,3,400,2,Küche,450',
      Portuguese: under('Descrição;Largura;Comprimento;Qtde.'),
      Spanish: under('Nombre;Ancho;Largo;Cantidad'),
      German: under('Bezeichnung;Breite;Höhe;Stück'),
      French: under('Désignation;Largeur;Longueur;Qté'),
      'letters as headers': under('Peça;L;C;Q'),
      'a header of two rows': under('Item;Size;;Qty\n;Width;Length;'),
      'units in the header': 'name;Width (cm);length_m;qty\nCortinão;125,05;0,9;4\nKüche;45;0,4;12',
      'units under the header': 'name;width;length;qty\n;cm;cm;pcs\nCortinão;125,05;90;4\nKüche;45;40;12',
      'a unit in the title': `All sizes in cm\n${HEADER}\nCortinão,125.05,90,4\nKüche,45,40,12`,
      'a unit column': `${HEADER},unit\nCortinão,1.2505,0.9,4,m\nKüche,45,40,12,cm`,
      'units in the cells': `${HEADER}\nCortinão,1250.5mm,0.9 m,4 pcs\nKüche,45 cm,400,12`,
      'thousands separators': 'name;width;length;qty\nCortinão;1.250,5;900;4\nKüche;450;400;12',
      'one size column': 'name,size,qty\nCortinão,1250.5 x 900,4\nKüche,45×40 cm,12',
      'a size column, length first': 'name,Size (L x W),qty\nCortinão,900*1250.5,4\nKüche,400X450,12',
    }),
  )('with %s', async (_, text) => expect(await settledLines(text)).toEqual(LINES));
});

test('quotes guard separators and line breaks, and a lone one is an inch mark', async () => {
  const text = `${HEADER}\n"Sign, ""big""\nand red",17 7/8,10-1/16,2\nBar 5",5",2",1`;
  const read = await reading(text, { unit: 'in' });
  expect(linesOf(read)).toEqual([
    ['Sign, "big" and red', 17.875, 10.0625, 2],
    ['Bar 5"', 5, 2, 1],
  ]);
  expect(read.lines.map(({ line }) => line)).toEqual([2, 4]);
});

test('a line that does not say whether it may turn is told from one that says no', async () => {
  const { lines } = await reading('width;length;Pode girar?;Over-run\n5;5;sim;2\n5;5;não;\n5;5;;');
  expect(lines.map(({ rotate, extra }) => [rotate, extra])).toEqual([
    [true, 2],
    [false, undefined],
    [undefined, undefined],
  ]);
});

describe('an ambiguous file', () => {
  const columns = ['name', 'length', 'width', 'quantity'];
  test.each([
    ['ambiguousNumber', 'name;width;length\nA;1,250;900', { decimal: ',' }, ['A', 1.25, 900, 1]],
    ['ambiguousNumber', 'name;width;length\nA;1.250;900', { decimal: ',' }, ['A', 1250, 900, 1]],
    ['noWidthColumn', 'name,length,height,qty\nA,500,300,2', { columns }, ['A', 300, 500, 2]],
    ['noHeader', 'A,500,300,2', { columns }, ['A', 300, 500, 2]],
    ['noWidthHeader', 'name,A,B,qty\nA,500,300,2', { columns }, ['A', 300, 500, 2]],
    ['twoColumns', 'name,length,width,qty,qty\nA,500,300,2,3', { columns }, ['A', 300, 500, 2]],
    ['maybeQuantity', 'name,length,width,Number\nA,500,300,7', { columns }, ['A', 300, 500, 7]],
    ['loneUnit', 'name,width (cm),length\nA,50,30', { unit: 'cm' }, ['A', 50, 30, 1]],
    ['pieceAboveHeader', `B,1,2,3\n${HEADER}\nA,500,300,2`, { headerLine: 2 }, ['A', 500, 300, 2]],
    [
      'unclearEncoding',
      iconv.encode(`${HEADER}\nЗанавеска,500,300,2`, 'windows-1251'),
      { encoding: 'windows-1251' },
      ['Занавеска', 500, 300, 2],
    ],
  ])('asks %s, and is settled by a choice', async (code, content, choices, line) => {
    const asked = await reading(content);
    expect(asked.questions).toMatchObject([{ code, params: { choice: Object.keys(choices)[0] } }]);
    expect(await settledLines(content, choices)).toEqual([line]);
    expect(await settledLines(content, asked.choices)).toEqual(linesOf(asked));
  });

  test('is settled by its own other numbers, with a word', async () => {
    const read = await reading('width;length\n1.250;900\n66,7;100');
    expect(read.lines[0].width).toBe(1250);
    expect(briefly([...read.questions, ...read.notes])).toEqual(['2 numberSettled']);
  });

  test('does not take line numbers for quantities, or the x of a size for a tick', async () => {
    expect((await reading('No.,width,length\n1,5,5\n2,6,6')).questions).toEqual([]);
    expect((await reading('500 x 300 x 2\n400 x 200 x 5')).choices.columns).not.toContain('rotate');
  });
});

test('all bad lines are reported with their numbers, and kept as written', async () => {
  const rows = ['A,abc,300,1', '', 'B,500,,1', 'C,500,300,-1', 'D,66,7,100,3', 'E;500;300;1', '500,300,2', 'F,5,5,1'];
  const read = await reading([HEADER, ...rows, 'name,length,width,quantity'].join('\n'));
  expect(briefly(read.problems)).toEqual([
    '2 notANumber',
    '4 missing',
    '5 notPositive',
    '6 shiftedCells',
    '7 missing',
    '7 missing',
    '8 shiftedCells',
    '10 secondHeader',
  ]);
  expect(read.lines[0].width).toBe('abc');
  expect(read.lines).toHaveLength(8);
});

test.each(['\n', '\r\n', '\r', '\r\r\n'])('lines that end in %j are numbered alike', async (lineEnd) => {
  const { lines } = await reading([HEADER, 'A,5,5,1', '', '"B', 'b",5,5,1', 'C,5,5,1'].join(lineEnd));
  expect(lines.map(({ line, name }) => `${line} ${name}`)).toEqual(['2 A', '4 B b', '6 C']);
});

test('what is passed over or assumed gets a word', async () => {
  const text = `Order 7\n${HEADER},customer\nKitchen\nA,500,300,,Acme\nB,500,300,2,Bolt\nTotal,,,5`;
  expect(briefly((await reading(text.replace(',,Acme', ',1,Acme'))).notes)).toEqual([
    'unusedColumns',
    '1 skippedTitle',
    '3 skippedText',
    '6 skippedTotal',
    '6 totalDiffers',
  ]);
  expect(briefly((await reading(text)).notes)).toContain('4 quantityAssumed');
});

test('a piece may be called Total', async () => {
  expect(await settledLines(`${HEADER}\nA,5,5,1\nTotal,500,300,2`)).toHaveLength(2);
});

test('5,000 lines are read, among titles and totals', async () => {
  expect(await settledLines(`Order 7\n${HEADER}\n${'A,5,5,1\n'.repeat(5000)}Total,,,5000`)).toHaveLength(5000);
});

test.each([
  ['tooManyLines', () => `${HEADER}\n${'A,5,5,1\n'.repeat(5001)}`],
  ['tooManyLines', () => `${HEADER}\n${'A,5,5,1\n'.repeat(100_000)}`],
  ['tooManyColumns', () => '5,'.repeat(300)],
  ['fileTooLarge', () => new Uint8Array(20 * MEGABYTE + 1)],
  ['emptyFile', () => ' \n,,,\n'],
  ['noPieces', () => HEADER],
  ['noOrderFound', () => 'Dear Sir,\nplease find our order attached.'],
  ['notAnOrderFile', () => Buffer.from('%PDF-1.7\n1 0 obj')],
  ['notAnOrderFile', () => Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')],
  ['zeroByte', () => Buffer.from(CLEAN.replace('Küche', 'K\0che'))],
  ['wrongEncoding', () => Buffer.concat([Buffer.from('\ufeff'), Buffer.from(CLEAN, 'latin1')])],
])('a file is refused as %s', async (code, make) => expect(await refusalOf(make())).toBe(code));
