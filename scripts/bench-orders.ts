// Times the order reader at 500 and 5,000 lines, and the built command's refusal of files that are past a limit.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as XLSX from '@e965/xlsx';
import { remove } from '../src-main/storage/remove.ts';
import { readOrder } from '../src-main/usecases/read-order.ts';
import { MEGABYTE } from '../src-shared/model/limits.ts';
import { odsWithRows, xlsxWithRows } from '../test/support/workbooks.ts';

const MEASURED_MS = 2000;
const MOST_SECONDS = 1;
const MOST_MEGABYTES = 300;
const REPORT_USE = 'data:text/javascript,process.on("exit",()=>console.log(JSON.stringify(process.resourceUsage())))';

type Cell = string | number;

function orderRows(lines: number): Cell[][] {
  const row = (index: number): Cell[] => [
    `Piece ${index}`,
    100.5 + (index % 700),
    200 + (index % 1300),
    1 + (index % 9),
  ];
  return [['name', 'width', 'length', 'quantity'], ...Array.from({ length: lines }, (_, index) => row(index))];
}

function workbook(lines: number, bookType: XLSX.BookType): Uint8Array {
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(orderRows(lines), { dense: true }), 'Order');
  return XLSX.write(book, { type: 'buffer', bookType, bookSST: bookType === 'xlsx', compression: true });
}

const FORMATS: Record<string, (lines: number) => Uint8Array> = {
  csv: (lines) => Buffer.from(orderRows(lines).join('\n')),
  json: (lines) => {
    const pieces = orderRows(lines)
      .slice(1)
      .map(([name, width, length, quantity]) => ({ name, width, length, quantity }));
    return Buffer.from(JSON.stringify({ roll: { width: 1600 }, pieces }));
  },
  xlsx: (lines) => workbook(lines, 'xlsx'),
  xls: (lines) => workbook(lines, 'xls'),
  ods: (lines) => workbook(lines, 'ods'),
};

/** The mean over many runs, so that a small order pays its share of collecting garbage too. */
async function cpuMilliseconds(format: string, lines: number): Promise<number> {
  const source = { name: `order.${format}`, bytes: FORMATS[format](lines) };
  await readOrder(source);
  const start = process.cpuUsage();
  let [runs, spent] = [0, 0];
  for (; spent < MEASURED_MS; runs++) {
    const read = await readOrder(source);
    const found = read.ok && (read.value.kind === 'job' ? read.value.job.pieces : read.value.lines).length;
    if (found !== lines) throw new Error(`The ${format} order of ${lines} lines was misread.`);
    const { user, system } = process.cpuUsage(start);
    spent = (user + system) / 1000;
  }
  return spent / runs;
}

const xlsxRow = (row: number): string =>
  `<row r="${row}">${[...'ABC'].map((column) => `<c r="${column}${row}"><v>${row}</v></c>`).join('')}</row>`;
const odsCell = (repeat: number): string =>
  `<table:table-cell table:number-columns-repeated="${repeat}" office:value-type="float" office:value="5"/>`;

const PAST_A_LIMIT: [what: string, format: string, make: () => Uint8Array][] = [
  ['5,001 lines', 'csv', () => FORMATS.csv(5001)],
  ['700,000 lines', 'csv', () => FORMATS.csv(700_000)],
  ['2 million Windows lines', 'csv', () => Buffer.alloc(19 * MEGABYTE, '50,30,1\r\n')],
  ['1 million lines in UTF-16', 'csv', () => Buffer.alloc(19 * MEGABYTE, '50,30,1\r\n', 'utf16le')],
  ['100 MB', 'csv', () => Buffer.alloc(100 * MEGABYTE, '500,300,1\n')],
  ['one line of 19 MB', 'csv', () => Buffer.alloc(19 * MEGABYTE, '500,')],
  ['120 million pieces', 'csv', () => Buffer.from('width,length,qty\n5,5,60000000\n6,6,60000000')],
  ['5,001 lines', 'json', () => FORMATS.json(5001)],
  ['190,000 lines', 'json', () => FORMATS.json(190_000)],
  ['5,999 lines', 'xlsx', () => FORMATS.xlsx(5999)],
  ['150,000 lines', 'xlsx', () => FORMATS.xlsx(150_000)],
  ['400,000 lines', 'xlsx', () => xlsxWithRows(Array.from({ length: 400_000 }, (_, row) => xlsxRow(row + 1)).join(''))],
  ['400 MB unpacked', 'xlsx', () => xlsxWithRows(' '.repeat(400 * MEGABYTE))],
  ['5,999 lines', 'xls', () => FORMATS.xls(5999)],
  ['40,000 lines', 'xls', () => FORMATS.xls(40_000)],
  ['5,999 lines', 'ods', () => FORMATS.ods(5999)],
  ['60,000 lines', 'ods', () => FORMATS.ods(60_000)],
  [
    'one cell repeated a billion times',
    'ods',
    () => odsWithRows(`<table:table-row table:number-rows-repeated="1000000">${odsCell(1000)}</table:table-row>`),
  ],
];

/** Returns whether the refusal was as quick and as small as the docs promise. */
function timeRefusal(what: string, format: string, file: string): boolean {
  const start = performance.now();
  const command = ['--import', REPORT_USE, 'dist/cli.js', 'solve', file, '--roll-width', '1600'];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    encoding: 'utf8',
    timeout: 20_000,
    killSignal: 'SIGKILL',
  });
  const seconds = (performance.now() - start) / 1000;
  const use: NodeJS.ResourceUsage = JSON.parse(stdout || '{}');
  const [cpuSeconds, megabytes] = [(use.userCPUTime + use.systemCPUTime) / 1e6, use.maxRSS / 1024];
  const isMet = status === 2 && stderr.includes('limit') && seconds < MOST_SECONDS && megabytes < MOST_MEGABYTES;
  const figures = [seconds.toFixed(2), cpuSeconds.toFixed(2), megabytes.toFixed(0)].join(' | ');
  console.log(`| ${format} | ${what} | ${figures} |${isMet ? '' : ' MISSED'}`);
  return isMet;
}

function timeRefusals(): void {
  console.log('| Format | Refused for | Seconds | CPU seconds | Peak MB |\n| --- | --- | --- | --- | --- |');
  const folder = mkdtempSync(join(tmpdir(), 'rollcut-orders-'));
  try {
    PAST_A_LIMIT.forEach(([what, format], index) => {
      const file = join(folder, `order.${format}`);
      // A child inherits its parent's peak memory, so another process makes the file.
      execFileSync(process.execPath, [import.meta.filename, String(index), file]);
      if (!timeRefusal(what, format, file)) process.exitCode = 1;
    });
  } finally {
    remove(folder);
  }
}

async function timeReading(): Promise<void> {
  console.log('\n| Format | 500 lines, CPU ms | 5,000 lines, CPU ms | Ratio |\n| --- | --- | --- | --- |');
  for (const format of Object.keys(FORMATS)) {
    const large = await cpuMilliseconds(format, 5000);
    const small = await cpuMilliseconds(format, 500);
    console.log(`| ${format} | ${small.toFixed(1)} | ${large.toFixed(1)} | ${(large / small).toFixed(1)} |`);
  }
}

const [caseToWrite, target] = process.argv.slice(2);
if (target) writeFileSync(target, PAST_A_LIMIT[Number(caseToWrite)][2]());
else {
  timeRefusals();
  await timeReading();
}
