// Orders of the kinds that other cutting programs are known to misread.
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { folderWith, rollcut, rollcutJson } from '../../../support/command.ts';
import { workbookOf } from '../../../support/workbooks.ts';

const ROWS = [
  ['name', 'width', 'length', 'quantity', 'rotate'],
  ['Toldo, pátio', 400, 220, 2, 'no'],
  ['Kissenhülle', 266.5, 200, 4, 'yes'],
  ['Strip', 100, 730, 8, 'no'],
];
const ONE_ORDER = {
  'clean.csv': ROWS.map(([name, ...rest]) => [`"${name}"`, ...rest]).join('\n'),
  'brazil.csv': iconv.encode(
    'Pedido 77;;;;\r\n;;;;\r\nNome;Largura (mm);Comprimento (mm);Qtd;Girar\r\n' +
      'Toldo, pátio;400;220;2;não\r\nKissenhülle;266,5;200;4;sim\r\nStrip;100;730;8;não\r\n;;;;\r\n',
    'windows-1252',
  ),
  'unicode.txt': iconv.encode(
    'QTY\tLabel\tHeight\tWidth\tCan rotate\r\n' +
      '2\tToldo, pátio\t220\t400\tFALSE\r\n4\tKissenhülle\t200\t266.5\tTRUE\r\n8\tStrip\t730\t100\tFALSE\r\n',
    'utf-16',
  ),
  'sizes.csv':
    'Item,Size,Pcs,Rotate\n"Toldo, pátio",400*220,2,\nKissenhülle,266.5 x 200,4,x\nStrip,10 cm × 73 cm,8,\nTotal,,14,',
  ...Object.fromEntries(['xlsx', 'xls', 'ods'].map((type) => [`book.${type}`, workbookOf({ Order: ROWS }, type)])),
};

const solveOrder = (content, flags) => rollcut(`solve order.csv ${flags}`, folderWith({ 'order.csv': content }));
const lengthOf = async (content, flags) => JSON.parse((await solveOrder(content, `${flags} --json`)).stdout).length;

test.each(Object.keys(ONE_ORDER))('%s gives the same three lines and length', async (file) => {
  const { status, stdout } = await rollcut(`solve ${file} --roll-width 800`, folderWith(ONE_ORDER));
  expect(status).toBe(0);
  expect(stdout).toMatch(/Length +1216\.5 mm.*\nProof +Shortest possible/);
  for (const level of [
    '2 × Toldo, pátio (400 × 220)',
    '4 × Kissenhülle (200 × 266.5, turned)',
    '8 × Strip (100 × 730)',
  ])
    expect(stdout).toContain(level);
});

test('a decimal comma is not dropped', async () => {
  expect(await lengthOf('width;length;quantity\n33,4;50;3', '--roll-width 100')).toBe(100);
});

test('inch fractions are exact in cells and flags', async () => {
  const order = 'name,width,length,quantity\nA,11 7/8,20-3/16,3\nB,"11⅞""",20.1875,1';
  expect(await lengthOf(order, '--unit in --roll-width 47.875 --kerf 1/8')).toBe(20.3125);
  expect(await lengthOf(order, '--unit in --roll-width 47.874 --kerf 1/8')).toBe(40.625);
});

test('a number with two readings is refused with its line and the flag that settles it', async () => {
  const order = 'name\twidth\tlength\tquantity\nSheet\t1,500\t700\t3';
  const { status, stdout, stderr } = await solveOrder(order, '--roll-width 1600');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/Line 2: Width “1,500” is ambiguous: it could be 1500 or 1\.5\..*--decimal point/);
  expect(await lengthOf(order, '--roll-width 1600 --decimal point')).toBe(2100);
  expect(await lengthOf(order, '--roll-width 1600 --decimal comma')).toBe(700);
});

test('a piece that is too wide is named, with the usable width and that turning it would fit', async () => {
  const order = 'name,width,length\nFlag,300,200\nAwning,1520,400';
  const { status, stderr } = await solveOrder(order, '--roll-width 1520 --edge-trim 10');
  expect(status).toBe(2);
  expect(stderr).toMatch(/Line 3: Piece “Awning” .* usable width of the roll is 1500 mm\. Turning it would fit/);
  expect(await lengthOf(order, '--roll-width 1520 --edge-trim 10 --rotate')).toBe(1520);
});

test('names stay text in the terminal', async () => {
  const order = 'name,width,length\n=2+3,400,250\n<i>x</i>\u001b[2J,400,250';
  const { stdout } = await solveOrder(order, '--roll-width 800');
  expect(stdout).toMatch(/Length +250 mm/);
  expect(stdout).toContain('=2+3 (400 × 250)');
  expect(stdout).toContain('<i>x</i> [2J');
});

test.each([
  ['no header', 'A,500,300,2'],
  ['Length and Height', 'name,Length,Height,qty\nA,500,300,2'],
])('an order with %s is refused with a flag that works', async (_, order) => {
  const { status, stderr } = await solveOrder(order, '--roll-width 1000');
  expect(status).toBe(2);
  expect(await lengthOf(order, `--roll-width 1000 ${/--map \S+/.exec(stderr)[0]}`)).toBe(300);
});

test('one of several sheets is chosen by name', async () => {
  const folder = folderWith({ 'book.xlsx': workbookOf({ May: ROWS, June: ROWS.slice(0, 2) }) });
  expect((await rollcut('solve book.xlsx --roll-width 800', folder)).stderr).toMatch(/May, June.*--sheet "May"/);
  expect((await rollcutJson('solve book.xlsx --roll-width 800 --sheet June', folder)).length).toBe(220);
});

test('all bad lines are reported together, each once, by their numbers in the file', async () => {
  const order = 'Order 7\n\nname,width,length,qty\nA,0,5,1\nB,5,5,1\nC,2000,3000,1\nD,5,,two\nE,5,5,5,5';
  const { status, stderr } = await solveOrder(order, '--roll-width 1000');
  expect(status).toBe(2);
  expect(stderr.split('\n').filter((line) => /Line [4-9]/.test(line))).toEqual([
    'order.csv: Line 4: Width must be more than zero, not 0.',
    'order.csv: Line 6: Piece “C” is 2000 mm wide, and the usable width of the roll is 1000 mm.',
    'order.csv: Line 7: Length is missing.',
    'order.csv: Line 7: Quantity “two” is not a number.',
    expect.stringContaining('Line 8: It has 5 cells'),
  ]);
});
