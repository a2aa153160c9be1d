import Papa from 'papaparse';
import { decimalMarkOf, type Locale } from '../../../src-shared/text/format.ts';
import type { Report } from '../report/report.ts';
import { cutList } from './tables.ts';

/** Without it Excel reads UTF-8 as the computer's own code page. */
const BYTE_ORDER_MARK = '\ufeff';
/** A spreadsheet would run such a text, so it gets an apostrophe in front. The last four are the wide forms. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

/** Written as the locale's Excel expects: where decimals have a comma, semicolons part the cells. */
export function csvText(table: readonly (string | number)[][], locale: Locale): string {
  const decimalMark = decimalMarkOf(locale);
  const delimiter = decimalMark === ',' ? ';' : ',';
  const rows = table.map((row) =>
    row.map((cell) => (typeof cell === 'number' ? String(cell).replace('.', decimalMark) : cell)),
  );
  // A spreadsheet set to the other separator must not split a name into cells that it would run.
  const quotes = (cell: string): boolean => cell.includes(delimiter === ',' ? ';' : ',') && !/^[\d,]+$/.test(cell);
  return `${BYTE_ORDER_MARK}${Papa.unparse(rows, { delimiter, escapeFormulae: FORMULA, quotes })}\r\n`;
}

export function writeCsv(report: Report): string {
  return csvText(cutList(report), report.locale);
}
