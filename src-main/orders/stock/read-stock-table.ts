import { LIMITS } from '../../../src-shared/model/limits.ts';
import { byLine, refuse, type Problem, type Refusal, type Result } from '../../../src-shared/model/problem.ts';
import { excerpt, parseCount } from '../../../src-shared/parse/size.ts';
import { parseStock, type StockChoices, type StockReading } from '../../../src-shared/parse/stock-reading.ts';
import { isNumeric, kindOf } from '../cells/cell-kinds.ts';
import { findDecimalMark } from '../cells/decimal-mark.ts';
import type { Row, Table } from '../cells/table.ts';
import { sheetNamed, sheetNames } from '../choose-sheets.ts';
import { SAMPLE_ROWS } from '../columns/find-header.ts';
import { nameOf, tableColumn } from '../columns/table-column.ts';
import { isUnitRow, unitInCell, unitInTitles } from '../columns/table-layout.ts';
import { RowAnswers } from '../rows/row-answers.ts';
import { textOf } from '../rows/sections.ts';
import { shiftProblem } from '../rows/shifted-rows.ts';
import { answerIn } from '../rows/uncut-rows.ts';
import { readHeading } from '../words/headings.ts';
import { labelledMaterial } from '../words/material-words.ts';
import { saysTotal } from '../words/total-words.ts';
import { saysNothing, wordsOf } from '../words/vocabulary.ts';
import { isOnHand, mapStockColumns, stockHeaderStrength } from './stock-columns.ts';
import { cellUnder, entryInput, priceDigits, sizeCells, type StockLayout } from './stock-entries.ts';
import { stockMaterials } from './stock-materials.ts';

/** A roll that is this many times wider than it is long more likely has its length in metres or yards. */
const FAR_WIDER = 10;

export const refuseLongStock = (): Refusal => refuse('tooMuchStock', { limit: LIMITS.stockEntries });
const headerOf = ({ rows }: Table): Row | undefined => rows.slice(0, SAMPLE_ROWS).find(stockHeaderStrength);

function chooseSheet(tables: readonly Table[], sheet: string | undefined, questions: Problem[]): Result<Table> {
  if (sheet !== undefined && tables[0].sheet !== undefined) return sheetNamed(tables, sheet);
  const filled = tables.filter((table) => table.rows.length > 0 || table.pastLimit);
  const listing = filled.filter((table) => headerOf(table) && !table.hidden);
  if (listing.length > 1)
    questions.push({ code: 'severalStockSheets', params: { sheets: sheetNames(listing), choice: 'sheet' } });
  return filled.length ? { ok: true, value: listing[0] ?? filled[0] } : refuse('emptyFile');
}

function whyLeftOut(row: Row, layout: StockLayout): string | undefined {
  const cell = (column: Parameters<typeof cellUnder>[2]): string => cellUnder(row, layout, column);
  const isZero = (text: string): boolean => /^0+([.,]0+)?\D{0,6}$/.test(text);
  const skipped = row.cells.find(
    (text, index) => layout.columns[index] === 'skip' && !saysNothing(text) && answerIn(text) !== false,
  );
  const status = cell('status') && !isOnHand(wordsOf(cell('status'))) ? cell('status') : undefined;
  return [cell('length'), cell('quantity')].find(isZero) ?? skipped ?? status;
}

function sortStockRows(
  body: readonly Row[],
  header: Row | undefined,
  layout: StockLayout,
  found: RowAnswers,
): { rolls: Row[]; texts: Row[] } {
  const [rolls, texts]: Row[][] = [[], []];
  for (const row of body) {
    const [{ line }, text] = [row, excerpt(textOf(row))];
    const isText =
      (!row.cells.some((cell) => isNumeric(kindOf(cell))) && !cellUnder(row, layout, 'width')) ||
      (row.cells.filter(Boolean).length === 1 && !/\d/.test(text));
    const reason = whyLeftOut(row, layout);
    if (header && textOf(row).toLowerCase() === textOf(header).toLowerCase())
      found.notes.push({ code: 'skippedHeader', line });
    else if (row.cells.some(saysTotal)) found.notes.push({ code: 'skippedTotal', line, params: { text } });
    else if (isText) {
      found.notes.push({ code: 'skippedText', line, params: { text } });
      texts.push(row);
    } else if (
      row.struck?.length &&
      layout.columns.some((role, index) => /^(id|width|size)$/.test(role) && row.struck!.includes(index))
    )
      found.notes.push({ code: 'stockStruck', line });
    else if (reason !== undefined) found.notes.push({ code: 'stockLeftOut', line, params: { text: excerpt(reason) } });
    else {
      if (row.hidden) found.notes.push({ code: 'hiddenRow', line });

      rolls.push(row);
    }
  }
  return { rolls, texts };
}

/** A row with a quantity is that many entries. */
function numberedEntries(
  materials: ReadonlyMap<Row, string | undefined>,
  layout: StockLayout,
  decimal: StockChoices['decimal'],
  problems: Problem[],
): Map<Record<string, unknown>, number> {
  const entries = new Map<Record<string, unknown>, number>();
  for (const [row, material] of materials) {
    const entry: Record<string, unknown> = { ...entryInput(row, layout, decimal, problems), material };
    const count = parseCount(cellUnder(row, layout, 'quantity') || 1, 1);
    if (!count.ok) problems.push({ ...count.problems[0], line: row.line, field: 'quantity' });
    const copies = count.ok && entry.length !== undefined ? Math.min(count.value, LIMITS.stockEntries + 1) : 1;
    const id = cellUnder(row, layout, 'id');
    for (let copy = 1; copy <= copies; copy++)
      entries.set({ ...entry, id: id && copies > 1 ? `${id}-${copy}` : id }, row.line);
    if (entries.size > LIMITS.stockEntries) break;
  }
  return entries;
}

export function readStockTable(tables: readonly Table[], choices: StockChoices): Result<StockReading> {
  const found = new RowAnswers(choices);
  const chosen = chooseSheet(tables, choices.sheet, found.questions);
  if (!chosen.ok) return chosen;
  const { rows, pastLimit, separator, sheet } = chosen.value;
  if (pastLimit === 'columns') return refuse('tooManyColumns', { limit: LIMITS.columns });
  if (pastLimit || rows.length > LIMITS.stockEntries + LIMITS.otherRows) return refuseLongStock();
  const isWords = (row: Row): boolean => !row.cells.some((cell) => isNumeric(kindOf(cell)));
  const header = headerOf(chosen.value) ?? (isWords(rows[0]) ? rows[0] : undefined);
  if (!headerOf(chosen.value) && !choices.columns) return refuse('noStockFound');

  const titles = rows.filter(({ line }) => line < (header?.line ?? 0));
  const body = rows.filter(({ line }) => line > (header?.line ?? 0));
  const unitRow =
    isUnitRow(body[0]) || body[0]?.cells.every((cell) => /^[-$€£]?$/.test(cell)) ? body.shift() : undefined;
  const headers = Array.from(
    { length: Math.max(...(header ? [header] : body).map(({ cells }) => cells.length)) },
    (_, index) => header?.cells[index] ?? '',
  );
  const all = headers.map((text, index) => {
    const heading = readHeading(text);
    return tableColumn(
      index,
      text,
      { ...heading, unit: heading.unit ?? unitInCell(unitRow?.cells[index]) },
      body.filter((row) => !isWords(row)),
    );
  });
  const mapped = choices.columns
    ? { columns: headers.map((_, index) => choices.columns![index] ?? 'ignore'), questions: [] }
    : mapStockColumns(all);
  const { columns } = mapped;
  const layout: StockLayout = {
    all,
    columns,
    unit: choices.unit ?? 'mm',
    titleUnit: unitInTitles(titles)?.unit,
    separator,
  };
  const unused = all.filter(({ index, kind }) => columns[index] === 'ignore' && kind !== 'blank');
  found.questions.push(...mapped.questions);
  found.notes.push(
    ...titles.map((row): Problem => ({ code: 'skippedTitle', line: row.line, params: { text: excerpt(textOf(row)) } })),
  );
  if (unused.length)
    found.notes.push({
      code: 'unusedColumns',
      params: { headers: unused.map((column) => `“${nameOf(column)}”`).join(', ') },
    });

  const { rolls, texts } = sortStockRows(body, header, layout, found);
  const problems = rolls
    .filter(({ cells }) => separator && cells.slice(headers.length).some(Boolean))
    .map((row) => shiftProblem(row, header, separator));
  const sound = rolls.filter(({ line }) => !problems.some((problem) => problem.line === line));
  const written = sound.flatMap((row) => [
    ...sizeCells(row, layout).filter(({ stored }) => stored === undefined),
    ...(row.numbers
      ? []
      : [{ line: row.line, field: 'stock.price.amount', text: priceDigits(row, layout), unit: 'mm' as const }]),
  ]);
  const mark = choices.decimal
    ? { decimal: choices.decimal, questions: [], notes: [] }
    : findDecimalMark(written, separator);
  const inputs = numberedEntries(
    stockMaterials(sound, [...titles.filter(({ cells }) => labelledMaterial(cells)), ...texts], layout, found),
    layout,
    mark.decimal,
    problems,
  );
  if (inputs.size > LIMITS.stockEntries) return refuseLongStock();
  const lines = [...inputs.values()];
  const stock = parseStock([...inputs.keys()], layout.unit, lines);
  const isNew = ({ line, field }: Problem): boolean =>
    !problems.some((other) => other.line === line && other.field === field);
  problems.push(...(stock.ok ? [] : stock.problems.filter(isNew)));
  if (!stock.ok || problems.length) return { ok: false, problems: problems.sort(byLine) };

  const isShort = stock.value.entries.findIndex(
    ({ width, length = width, offcut }) => !offcut && FAR_WIDER * length < width,
  );
  const short =
    choices.unit || isShort < 0
      ? undefined
      : sizeCells(
          sound.find(({ line }) => line === lines[isShort])!,
          layout,
        ).find(({ field, isBare }) => field === 'length' && isBare);
  if (short)
    found.questions.push({ code: 'shortRoll', line: short.line, params: { text: short.text, choice: 'unit' } });
  return {
    ok: true,
    value: {
      ...stock.value,
      questions: [...found.questions, ...mark.questions],
      notes: [...found.notes, ...mark.notes].sort(byLine),
      choices: { unit: layout.unit, sheet, columns, decimal: mark.decimal, ...found.taken },
      headers,
    },
  };
}
