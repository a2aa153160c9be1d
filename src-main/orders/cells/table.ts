import { LIMITS } from '../../../src-shared/model/limits.ts';

/** Reading stops after this many rows that hold anything. */
export const MOST_ROWS = LIMITS.lines + LIMITS.otherRows;

/** A row that is not empty. */
export interface Row {
  /** As an editor or a spreadsheet numbers it. */
  line: number;
  /** Trimmed, and as the user sees them. */
  cells: string[];
  /** A workbook's numbers as they are stored, by column. The cell's text may show them rounded. */
  numbers?: (number | undefined)[];
  hidden?: boolean;
  /** The columns whose cells are struck through. */
  struck?: number[];
}

/** A text file, or one sheet of a workbook. */
export interface Table {
  rows: Row[];
  sheet?: string;
  hidden?: boolean;
  /** What divides the cells of a text file. */
  separator?: string;
  /** The limit at which reading stopped. */
  pastLimit?: 'lines' | 'columns';
}

const RULER = /^[-=_:+*─━]*$/;

export function cleanCell(text: string): string {
  return text.replace(/[\ufeff\u200b]/g, '').trim();
}

/** Adds the row unless it is empty or only a drawn line. Returns false once the table is past a limit. */
export function addRow(table: Table, row: Row): boolean {
  const last = row.cells.findLastIndex((cell) => !RULER.test(cell));
  if (last < 0) return true;
  if (last >= LIMITS.columns) table.pastLimit = 'columns';
  else if (table.rows.length >= MOST_ROWS) table.pastLimit = 'lines';
  else table.rows.push({ ...row, cells: row.cells.slice(0, LIMITS.columns) });
  return !table.pastLimit;
}
