// The spreadsheet library takes seconds over a sheet that is far past the line limit. A plain scan finds those first.
import { LIMITS } from '../../../src-shared/model/limits.ts';
import { refuse, type Refusal, type Result } from '../../../src-shared/model/problem.ts';
import { MOST_UNPACKED_BYTES, refuseLargeWorkbook, type Parts } from './archive.ts';
import { SAMPLE_ROWS } from '../columns/find-header.ts';
import { MOST_ROWS } from '../cells/table.ts';

/** The only cell of the row that stands for the rest of a sheet which was cut short. */
export const CUT_SHORT = 'rollcut:cut-short';

/** Enough to tell whether a long sheet holds an order. */
const KEPT_ROWS = 2 * SAMPLE_ROWS;

interface Dialect {
  /** The parts that hold sheets. */
  path: RegExp;
  /** Patterns for the tag after a sheet's rows, a row's start, and a cell's value; each without its `<`. */
  sheetEnd: string;
  rowStart: string;
  value: string;
  lastRow: string;
}

const DIALECTS: Dialect[] = [
  {
    path: /^xl\/worksheets\/[^/]+\.xml$/i,
    sheetEnd: String.raw`/(?:\w+:)?sheetData>`,
    rowStart: String.raw`(?:\w+:)?row[\s>]`,
    value: String.raw`(?:\w+:)?(?:v>[^<]|is>)`,
    lastRow: `<row><c t="inlineStr"><is><t>${CUT_SHORT}</t></is></c></row>`,
  },
  {
    path: /^content\.xml$/i,
    sheetEnd: '/table:table>',
    rowStart: String.raw`table:table-row[\s>][^<]*`,
    value: String.raw`table:(?:covered-)?table-cell\s[^<]*?value-type=[^<]*`,
    lastRow: `<table:table-row><table:table-cell office:value-type="string"><text:p>${CUT_SHORT}</text:p></table:table-cell></table:table-row>`,
  },
];

interface Scan {
  /** For each sheet that holds anything, the stretch to leave out if it is long. */
  sheets: ([from: number, to: number] | undefined)[];
  /** What ODS's repeated rows and cells add when they are written out. */
  repeatedBytes: number;
}

function repeats(tag: string): number {
  return Number(/-repeated="(\d+)"/.exec(tag)?.[1] ?? 1);
}

function scan(xml: string, dialect: Dialect): Scan {
  const tags = new RegExp(`<(?:(${dialect.sheetEnd})|(${dialect.rowStart})|${dialect.value})`, 'g');
  const sheetEnds = new RegExp(`<${dialect.sheetEnd}|$`, 'g');
  const found: Scan = { sheets: [], repeatedBytes: 0 };
  let [rows, rowRepeat, isCounted, cutAt] = [0, 1, false, 0];
  for (let match = tags.exec(xml); match; match = tags.exec(xml)) {
    const { 0: tag, 1: sheetEnd, 2: rowStart, index } = match;
    if (sheetEnd) {
      if (rows > 0) found.sheets.push(rows > MOST_ROWS && cutAt ? [cutAt, index] : undefined);
      [rows, cutAt] = [0, 0];
    } else if (rowStart) {
      [rowRepeat, isCounted] = [repeats(tag), false];
      if (!cutAt && rows >= KEPT_ROWS) cutAt = index;
      if (rows <= MOST_ROWS) continue;
      sheetEnds.lastIndex = index;
      tags.lastIndex = sheetEnds.exec(xml)!.index;
    } else {
      if (!isCounted) rows += rowRepeat;
      isCounted = true;
      found.repeatedBytes += (rowRepeat * repeats(tag) - 1) * tag.length;
    }
  }
  return found;
}

export function refuseLongOrder(): Refusal {
  return refuse('tooManyLines', { limit: LIMITS.lines });
}

/** The parts with each long sheet cut short, or a refusal where there is no other sheet. */
export function withShortSheets(parts: Parts): Result<Parts> {
  const scanned = [...parts].flatMap(([path, bytes]) => {
    const dialect = DIALECTS.find((each) => each.path.test(path));
    if (!dialect) return [];
    // One character a byte, so that the text goes back unchanged whatever its encoding.
    const xml = bytes.toString('latin1');
    return { path, xml, lastRow: dialect.lastRow, ...scan(xml, dialect) };
  });
  if (scanned.some(({ repeatedBytes }) => repeatedBytes > MOST_UNPACKED_BYTES)) return refuseLargeWorkbook();
  const cuts = scanned.flatMap(({ sheets }) => sheets);
  if (cuts.length > 0 && cuts.every(Boolean)) return refuseLongOrder();

  const shortened: Parts = new Map(parts);
  for (const { path, xml, lastRow, sheets } of scanned) {
    const short = sheets.reduceRight(
      (text, cut) => (cut ? text.slice(0, cut[0]) + lastRow + text.slice(cut[1]) : text),
      xml,
    );
    // The library would make a cell for every place that a link covers, which can be whole columns.
    shortened.set(path, Buffer.from(short.replace(/<(\w+:)?hyperlink\s[^<>]*>/g, ''), 'latin1'));
  }
  return { ok: true, value: shortened };
}

const XLS_END_OF_SHEET = 0x0a;
/** The records of numbers and texts. Each begins with its row. */
const XLS_CELLS = new Set([0x203, 0x27e, 0xbd, 0xfd, 0x204]);

export function* xlsRecords(records: Buffer): Generator<{ type: number; at: number; data: Buffer }> {
  for (let at = 0, end; at + 4 <= records.length; at = end) {
    end = at + 4 + records.readUInt16LE(at + 2);
    yield { type: records.readUInt16LE(at), at, data: records.subarray(at + 4, end) };
  }
}

/** Whether every sheet of an XLS file's record stream is long or empty, and one is long. */
export function hasOnlyLongSheets(records: Buffer): boolean {
  const counts: number[] = [];
  const rows = new Set<number>();
  for (const { type, data } of xlsRecords(records)) {
    if (XLS_CELLS.has(type)) rows.add(data.readUInt16LE(0));
    if (type !== XLS_END_OF_SHEET || rows.size === 0) continue;
    counts.push(rows.size);
    rows.clear();
  }
  return counts.length > 0 && counts.every((count) => count > MOST_ROWS);
}

/** Whether a web page or an XML workbook has too many rows with a digit in them, in all its tables together. */
export function isLongMarkup(text: string): boolean {
  let [rows, isCounted] = [0, true];
  for (const [, rowStart] of text.matchAll(/(<(?:\w+:)?(?:tr|row|table-row)[\s>])|>\s?\d/gi)) {
    if (!rowStart && !isCounted && ++rows > MOST_ROWS) return true;
    isCounted = !rowStart;
  }
  return false;
}
