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

const HEMMED = 'Window,Width (cm),Drop (cm),Qty,Hem (cm),Price\nBay,138,232,5,15,9';

test('a question names its column and the one flag that takes the proposal', async () => {
  const { status, stderr } = await solveOrder(HEMMED, '--roll-width 1400');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/“Hem \(cm\)”.*Proposed: Added once to the length/)]);
  const [flag] = /--map \S+/.exec(stderr);
  expect(await lengthOf(HEMMED, `--roll-width 1400 ${flag}`)).toBe(12350);
});

test('questions of several kinds are answered by one flag too', async () => {
  const order = 'name,width,length,notes\nTatton\nA,500,300,cut 2\nKanjiro\nB,500,300,';
  expect((await solveOrder(order, '--roll-width 600')).stderr).toMatch(
    /--sections materials.*--remarks apply.*--as-proposed/s,
  );
  expect(await lengthOf(order, '--roll-width 1500 --as-proposed')).toBe(600);
  expect(await lengthOf(order, '--roll-width 1000 --sections ignore --remarks ignore')).toBe(300);
});

test('a table in inches is shown in inches, and its JSON stays in the unit of the flags', async () => {
  const order = 'name,width,length\nA,27",20"';
  expect((await solveOrder(order, '--roll-width 54in')).stdout).toContain('A (27 × 20)');
  expect(await lengthOf(order, '--roll-width 4.5ft')).toBe(508);
  expect((await solveOrder(order, '--roll-width 54')).stderr).toContain('A size without a unit is read in mm');
});

test('the roll that an order describes is used unless another is given', async () => {
  const order = 'label,width,length,quantity,type\nRoll,1400,10000,1,stock\nPad,600,400,2,cut';
  expect(await lengthOf(order, '--kerf 0')).toBe(400);
  const overridden = await solveOrder(order, '--roll-width 1000 --json');
  expect([JSON.parse(overridden.stdout).length, overridden.stderr]).toEqual([
    800,
    expect.stringContaining('1400 mm wide'),
  ]);
  const twoRolls = 'fabric,fabric width,width,length,qty\nVelvet,1400,700,100,2\nLining,1370,700,100,2';
  expect(await lengthOf(twoRolls, '--kerf 0')).toBe(300);
  expect(await lengthOf(twoRolls, '--roll-width 1400 --lead-trim 10')).toBe(320);
});

test('--stock gives an order its rolls, and names its own file in a refusal', async () => {
  const folder = folderWith({
    'order.csv': 'material,width,length\nVelvet,500,1200\nLining,480,1150',
    'rack.csv': 'id;material;width;length (m);offcut\nR17;Velvet;600;1,3;yes\nV;Velvet;1400;;\nL;Lining;1370;;',
    'bad.csv': 'id,width,offcut\nR1,600,yes',
  });
  const { levels } = JSON.parse((await rollcut('solve order.csv --stock rack.csv --json', folder)).stdout);
  expect(levels.map(({ stock }) => stock)).toEqual(['R17', 'L']);
  expect(await rollcut('solve order.csv --stock bad.csv', folder)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^bad.csv: Line 2/),
  });
});

test('an unknown field of a job gets a note', async () => {
  const job = { roll: { width: 1000, patternRepeat: 640 }, pieces: [{ width: 5, length: 5, colour: 'red' }] };
  const { status, stderr } = await rollcut('solve job.json', folderWith({ 'job.json': JSON.stringify(job) }));
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/roll\.patternRepeat.*roll\.designRepeat.*pieces\[\]\.colour/s),
  ]);
});
