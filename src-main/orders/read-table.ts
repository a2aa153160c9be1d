import { LIMITS } from '../../src-shared/model/limits.ts';
import { byLine, refuse, type Problem, type Refusal, type Result } from '../../src-shared/model/problem.ts';
import type { KnownLayout, ReadChoices, TableReading } from '../../src-shared/parse/order-reading.ts';
import { holdsTwoSizes } from './cells/cell-kinds.ts';
import type { Table } from './cells/table.ts';
import { chooseSheets } from './choose-sheets.ts';
import { SAMPLE_ROWS } from './columns/find-header.ts';
import { hasBothSizes } from './columns/mapping.ts';
import { findLayout } from './columns/table-layout.ts';
import { readLines } from './rows/read-lines.ts';
import { RowAnswers } from './rows/row-answers.ts';
import { sortRows } from './rows/sort-rows.ts';
import { readHeading } from './words/headings.ts';

const PREVIEW_ROWS = 20;
const PREVIEW_CHARACTERS = 200;

const refuseLongOrder = (): Refusal => refuse('tooManyLines', { limit: LIMITS.lines });

function readSheet(table: Table, choices: ReadChoices, layouts?: readonly KnownLayout[]): Result<TableReading> {
  if (table.pastLimit === 'columns') return refuse('tooManyColumns', { limit: LIMITS.columns });
  if (table.pastLimit === 'lines') return refuseLongOrder();
  const layout = findLayout(table, choices, layouts);
  const sorted = hasBothSizes(layout.columns) ? sortRows(layout) : { pieces: [], texts: [], notes: [] };
  if (sorted.pieces.length > LIMITS.lines) return refuseLongOrder();
  if (!layout.header && !table.rows.slice(0, SAMPLE_ROWS).some(holdsTwoSizes) && !choices.columns)
    return refuse('noOrderFound');
  if (sorted.pieces.length === 0 && layout.questions.length === 0) return refuse('noPieces');

  const read = readLines(sorted, layout, choices, table.separator);
  const understood = new Set([...read.notes, ...read.questions].map(({ line }) => line));
  const passedOver = [...layout.notes, ...sorted.notes].filter(
    ({ code, line }) => !understood.has(line) || (code !== 'skippedText' && code !== 'skippedTitle'),
  );
  const rows = layout.body.slice(0, PREVIEW_ROWS).map(({ line, cells }) => ({
    line,
    cells: layout.headers.map((_, index) => (cells[index] ?? '').slice(0, PREVIEW_CHARACTERS)),
  }));
  const headerLine = choices.headerLine ?? layout.header?.line ?? 0;
  const { columns, proposal, unusedColumns, headers } = layout;
  const { lines, problems, rolls, fileUnit, decimal, taken } = read;
  return {
    ok: true,
    value: {
      kind: 'table',
      lines,
      questions: [...layout.questions, ...read.questions],
      problems,
      notes: [...passedOver, ...read.notes].sort(byLine),
      choices: { unit: choices.unit ?? 'mm', sheet: table.sheet, headerLine, columns, decimal, ...taken },
      preview: { sheets: [], headers, rows },
      proposal,
      rolls,
      unusedColumns,
      fileUnit,
    },
  };
}

/** The same question or note about the columns of several sheets is given once. */
function once(problems: readonly Problem[]): Problem[] {
  const keyOf = (problem: Problem): string => JSON.stringify(problem.line ? problem : { ...problem, sheet: '' });
  return [...new Map(problems.toReversed().map((problem) => [keyOf(problem), problem])).values()].reverse();
}

/** The preview and the choices are those of the first sheet. */
function joinSheets(readings: readonly TableReading[], areMaterials: boolean): TableReading {
  const placed = (key: 'questions' | 'problems' | 'notes'): Problem[] =>
    once(readings.flatMap((reading) => reading[key].map((problem) => ({ ...problem, sheet: reading.choices.sheet }))));
  const ofSheets = <Part extends { material?: string }>(partsOf: (reading: TableReading) => Part[]): Part[] =>
    readings.flatMap((reading) => {
      const { sheet, columns } = reading.choices;
      // A column of colours adds to the sheet's material, and one of materials replaces it.
      const isOwn = reading.preview.headers.some(
        (header, index) => columns[index] === 'material' && readHeading(header).topic === 'material',
      );
      const materialOf = (own?: string): string | undefined =>
        !areMaterials || (own && isOwn) ? own : [sheet?.trim(), own].filter(Boolean).join(' ');
      return partsOf(reading).map((part) => ({ ...part, sheet, material: materialOf(part.material) }));
    });
  const [first] = readings;
  return {
    ...first,
    lines: ofSheets(({ lines }) => lines),
    rolls: ofSheets(({ rolls }) => rolls),
    questions: placed('questions'),
    problems: placed('problems'),
    notes: placed('notes'),
    choices: readings.reduceRight((all, { choices }) => ({ ...all, ...choices }), first.choices),
    unusedColumns: [...new Set(readings.flatMap(({ unusedColumns }) => unusedColumns))],
    fileUnit: readings.every(({ fileUnit }) => fileUnit === first.fileUnit) ? first.fileUnit : undefined,
  };
}

/** The columns that were chosen for the first sheet hold for each with the same headers. */
function readSheets(
  tables: readonly Table[],
  choices: ReadChoices,
  layouts?: readonly KnownLayout[],
): Result<TableReading[]> {
  const readings: TableReading[] = [];
  let lines = 0;
  for (const table of tables) {
    const own = { ...choices, headerLine: undefined, columns: undefined };
    const isAlike =
      readings.length > 0 && choices.columns && findLayout(table, own).proposal.key === readings[0].proposal.key;
    const read = readSheet(
      table,
      readings.length === 0 ? choices : { ...own, columns: isAlike ? choices.columns : undefined },
      layouts,
    );
    if (!read.ok) return read;
    if ((lines += read.value.lines.length) > LIMITS.lines) return refuseLongOrder();
    readings.push(read.value);
  }
  return { ok: true, value: readings };
}

/** Reads the order in a text file's table, or in a workbook's. */
export function readTable(
  tables: readonly Table[],
  choices: ReadChoices,
  layouts?: readonly KnownLayout[],
): Result<TableReading> {
  const answers = new RowAnswers(choices);
  const chosen = chooseSheets(tables, choices, answers);
  const read = chosen.ok ? readSheets(chosen.value, choices, layouts) : chosen;
  if (!read.ok) return read;
  const reading = read.value.length > 1 ? joinSheets(read.value, answers.taken.sheets === 'materials') : read.value[0];
  reading.questions.unshift(...answers.questions);
  reading.notes.unshift(...answers.notes);
  Object.assign(reading.choices, answers.taken);
  reading.preview.sheets = tables.flatMap(({ sheet }) => sheet ?? []);
  return { ok: true, value: reading };
}
