import { LIMITS } from '../../src-shared/model/limits.ts';
import type { ReadChoices, TableReading } from '../../src-shared/parse/order-reading.ts';
import { byLine, refuse, type Problem, type Result } from '../../src-shared/model/problem.ts';
import { holdsTwoSizes } from './cells/cell-kinds.ts';
import { findHeader, headerStrength, SAMPLE_ROWS } from './columns/find-header.ts';
import { hasBothSizes } from './columns/map-columns.ts';
import { readLines } from './rows/read-lines.ts';
import { sortRows } from './rows/sort-rows.ts';
import { findLayout } from './columns/table-layout.ts';
import type { Table } from './cells/table.ts';

const PREVIEW_ROWS = 20;
const PREVIEW_CHARACTERS = 200;

/** 2 for sizes under known headers, 1 for numbers that could be sizes, and 0 for neither. Hidden sheets come second. */
function likeness({ rows, hidden }: Table): number {
  const header = findHeader(rows);
  const body = rows.filter((row) => row.line > (header?.line ?? 0)).slice(0, SAMPLE_ROWS);
  if (!body.some(holdsTwoSizes)) return 0;
  return (header && headerStrength(header) ? 2 : 1) - (hidden ? 0.5 : 0);
}

function chooseSheet(
  tables: readonly Table[],
  chosen?: string,
): Result<{ table: Table; questions: Problem[]; notes: Problem[] }> {
  const names = (list: readonly Table[]): string => list.map(({ sheet }) => sheet).join(', ');
  const filled = tables.filter((table) => table.rows.length > 0 || table.pastLimit);
  if (filled.length === 0) return refuse('emptyFile');
  if (chosen !== undefined && tables[0].sheet !== undefined) {
    const table =
      tables.find(({ sheet }) => sheet === chosen) ??
      tables.find(({ sheet }) => sheet?.trim().toLowerCase() === chosen.trim().toLowerCase());
    return table
      ? { ok: true, value: { table, questions: [], notes: [] } }
      : refuse('unknownSheet', { sheet: chosen, sheets: names(tables) });
  }
  const scores = filled.length > 1 ? filled.map(likeness) : [0];
  const best = Math.max(...scores);
  const [table, ...rivals] = filled.filter((_, index) => scores[index] === best);
  const others = filled.filter((other) => other !== table);
  if (rivals.length > 0 && best > 0) {
    const question: Problem = { code: 'severalSheets', params: { sheets: names([table, ...rivals]), choice: 'sheet' } };
    return { ok: true, value: { table, questions: [question], notes: [] } };
  }
  const notes: Problem[] = others.length
    ? [{ code: 'unusedSheets', params: { sheet: names([table]), sheets: names(others) } }]
    : [];
  return { ok: true, value: { table, questions: [], notes } };
}

/** Reads the order in a text file's table, or in one of a workbook's. */
export function readTable(tables: readonly Table[], choices: ReadChoices): Result<TableReading> {
  const sheet = chooseSheet(tables, choices.sheet);
  if (!sheet.ok) return sheet;
  const { table } = sheet.value;
  if (table.pastLimit === 'columns') return refuse('tooManyColumns', { limit: LIMITS.columns });
  if (table.pastLimit === 'lines') return refuse('tooManyLines', { limit: LIMITS.lines });

  const layout = findLayout(table, choices);
  const isMapped = hasBothSizes(layout.columns);
  const sorted = isMapped ? sortRows(layout) : { pieces: [], notes: [] };
  if (sorted.pieces.length > LIMITS.lines) return refuse('tooManyLines', { limit: LIMITS.lines });
  const read = readLines(sorted.pieces, layout, choices, table.separator);
  const questions = [...sheet.value.questions, ...layout.questions, ...read.questions];
  if (!layout.header && !table.rows.slice(0, SAMPLE_ROWS).some(holdsTwoSizes) && !choices.columns)
    return refuse('noOrderFound');
  if (read.lines.length === 0 && questions.length === 0) return refuse('noPieces');

  const rows = layout.body.slice(0, PREVIEW_ROWS).map(({ line, cells }) => ({
    line,
    cells: layout.headers.map((_, index) => (cells[index] ?? '').slice(0, PREVIEW_CHARACTERS)),
  }));
  return {
    ok: true,
    value: {
      kind: 'table',
      lines: read.lines,
      questions,
      problems: read.problems,
      notes: [...sheet.value.notes, ...layout.notes, ...sorted.notes, ...read.notes].sort(byLine),
      choices: {
        unit: choices.unit ?? 'mm',
        sheet: table.sheet,
        headerLine: choices.headerLine ?? layout.header?.line ?? 0,
        columns: layout.columns,
        decimal: read.decimal,
      },
      preview: { sheets: tables.flatMap(({ sheet }) => sheet ?? []), headers: layout.headers, rows },
    },
  };
}
