import * as XLSX from '@e965/xlsx';
import { refuse, type Result } from '../../../src-shared/model/problem.ts';
import { CUT_SHORT, hasOnlyLongSheets, refuseLongOrder } from './long-sheets.ts';
import { archiveMarks, xlsMarks, type SheetMarks } from './marks.ts';
import { addRow, cleanCell, type Table } from '../cells/table.ts';

export type OpenedWorkbook = { parts: Map<string, Uint8Array> } | { compoundFile: Uint8Array } | { markup: string };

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
  const waiting = merges.filter(({ s: start, e: end }) => end.r > start.r).sort((a, b) => b.s.r - a.s.r);
  const byColumn = new Map<number, XLSX.Range>();
  grid.forEach((cells, row) => {
    while (waiting.length && waiting.at(-1)!.s.r < row) byColumn.set(waiting.at(-1)!.s.c, waiting.pop()!);
    if (byColumn.size === 0 || !cells?.some((cell) => cellText(cell))) return;
    for (const [column, { s: start, e: end }] of byColumn) {
      if (end.r < row) byColumn.delete(column);
      else cells[column] = grid[start.r]?.[column];
    }
  });
}

/** A text whose letters have styles of their own. */
function partlyStruck(cells: Grid[number]): number[] {
  return cells.flatMap((cell, column) => (/<strike( val="(1|true)")? ?\/>/.test(String(cell?.r ?? '')) ? column : []));
}

function toTable(book: XLSX.WorkBook, sheet: string, index: number, marks?: SheetMarks): Table {
  const table: Table = { rows: [], sheet, hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden) || marks?.isHidden };
  const contents: XLSX.WorkSheet | undefined = book.Sheets[sheet];
  const grid: Grid = contents?.['!data'] ?? [];
  fillMerges(grid, contents?.['!merges'] ?? []);
  grid.every((cells, row) =>
    addRow(table, {
      line: row + 1,
      cells: Array.from(cells ?? [], cellText),
      numbers: cells?.map((cell) => (cell?.t === 'n' && typeof cell.v === 'number' ? cell.v : undefined)),
      hidden: contents?.['!rows']?.[row]?.hidden ?? marks?.hiddenRows.has(row),
      struck: [...(marks?.struck.get(row) ?? []), ...partlyStruck(cells ?? [])],
    }),
  );
  if (table.rows.some(({ cells }) => cells[0] === CUT_SHORT)) table.pastLimit = 'lines';
  return table;
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The parts as an archive again, but not compressed. */
function repack(parts: Map<string, Uint8Array>): Buffer {
  const archive = XLSX.CFB.utils.cfb_new();
  for (const [path, bytes] of parts) XLSX.CFB.utils.cfb_add(archive, path, asBuffer(bytes), { unsafe: true });
  return XLSX.CFB.write(archive, { type: 'buffer', fileType: 'zip' });
}

function tablesIn(source: Buffer | string, marks: readonly SheetMarks[] = []): Result<Table[]> {
  const type = typeof source === 'string' ? 'string' : 'buffer';
  // `raw` keeps the library from guessing at the numbers in a web page, and `cellStyles` brings in hidden rows.
  const book = XLSX.read(source, { type, dense: true, raw: true, cellDates: true, cellHTML: false, cellStyles: true });
  return { ok: true, value: book.SheetNames.map((sheet, index) => toTable(book, sheet, index, marks[index])) };
}

async function readCompoundFile(file: Buffer): Promise<Result<Table[]>> {
  const records = XLSX.CFB.find(XLSX.CFB.read(file, { type: 'buffer' }), 'Workbook')?.content;
  // Only files from before Unicode need the code pages, which are slow to load.
  if (!records) XLSX.set_cptable(await import('@e965/xlsx/dist/cpexcel.full.mjs'));
  const stream = Buffer.from(records ?? []);
  return hasOnlyLongSheets(stream) ? refuseLongOrder() : tablesIn(file, xlsMarks(stream));
}

export async function readSheets(workbook: OpenedWorkbook): Promise<Result<Table[]>> {
  try {
    if ('compoundFile' in workbook) return await readCompoundFile(asBuffer(workbook.compoundFile));
    return 'parts' in workbook
      ? tablesIn(repack(workbook.parts), archiveMarks(workbook.parts))
      : tablesIn(workbook.markup);
  } catch (error) {
    return refuse(/password|encrypt/i.test(String(error)) ? 'passwordProtected' : 'damagedWorkbook');
  }
}
