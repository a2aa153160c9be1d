import * as XLSX from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { refuse, type Result } from '../../src-shared/problem.ts';
import { archiveFault } from './archive.ts';
import { addRow, cleanCell, MOST_ROWS, type Table } from './table.ts';

XLSX.set_cptable(codePages);

type Grid = (XLSX.CellObject | undefined)[][];

function cellText(cell: XLSX.CellObject | undefined): string {
  if (!cell) return '';
  // A formula that was never calculated must not pass for an empty cell.
  if (cell.v === undefined || cell.t === 'z') return cell.f ? `=${cell.f}` : '';
  // A spreadsheet takes a typed `7/8` for a date. Shown in full, it is plainly no size.
  if (cell.v instanceof Date) return Number.isNaN(cell.v.getTime()) ? '#DATE' : cell.v.toISOString().slice(0, 10);
  if (cell.t === 'e') return cell.w ?? '#ERROR';
  return cleanCell(cell.w ?? '') || cleanCell(String(cell.v));
}

/** A cell merged down over several rows speaks for each of them. */
function fillMerges(grid: Grid, merges: readonly XLSX.Range[]): void {
  for (const { s: start, e: end } of merges)
    for (let row = start.r + 1; row <= Math.min(end.r, grid.length - 1); row++)
      if (grid[row]?.some((cell) => cellText(cell))) grid[row][start.c] = grid[start.r]?.[start.c];
}

function toTable(book: XLSX.WorkBook, sheet: string, index: number): Table {
  const table: Table = { rows: [], sheet, hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden) };
  const contents: XLSX.WorkSheet | undefined = book.Sheets[sheet];
  const grid: Grid = contents?.['!data'] ?? [];
  fillMerges(grid, contents?.['!merges'] ?? []);
  grid.every((cells, row) =>
    addRow(table, {
      line: row + 1,
      cells: Array.from(cells ?? [], cellText),
      numbers: cells?.map((cell) => (cell?.t === 'n' && typeof cell.v === 'number' ? cell.v : undefined)),
      hidden: contents?.['!rows']?.[row]?.hidden,
    }),
  );
  return table;
}

function readSheets(source: Uint8Array | string, options: XLSX.ParsingOptions): Table[] {
  const type = typeof source === 'string' ? 'string' : 'array';
  // `raw` keeps the library from guessing at the numbers in a web page, and `cellStyles` brings in hidden rows.
  const book = XLSX.read(source, {
    type,
    dense: true,
    raw: true,
    cellDates: true,
    cellHTML: false,
    cellStyles: true,
    ...options,
  });
  return book.SheetNames.map((sheet, index) => toTable(book, sheet, index));
}

/** The sheets of an XLSX, XLS or ODS file, or of the XML or web page that some programs save as `.xls`. */
export async function readWorkbook(source: Uint8Array | string, isArchive = false): Promise<Result<Table[]>> {
  try {
    const fault = isArchive && (await archiveFault(source as Uint8Array));
    if (fault) return { ok: false, problems: [fault] };
    // The first rows show cheaply which sheets are past the limit. Only the others are read to their end.
    const starts = readSheets(source, { sheetRows: MOST_ROWS + 1 });
    const sheets = starts.flatMap(({ sheet, pastLimit }) => (pastLimit ? [] : [sheet!]));
    const whole = sheets.length ? readSheets(source, { sheets }) : [];
    return { ok: true, value: starts.map((start, index) => (start.pastLimit ? start : whole[index])) };
  } catch (error) {
    return refuse(/password|encrypt/i.test(String(error)) ? 'passwordProtected' : 'damagedWorkbook');
  }
}
