import type { Unit } from '../../../src-shared/model/job.ts';
import type { Column, OrderLine, ReadChoices } from '../../../src-shared/parse/order-reading.ts';
import { doubtfulMark, plainText, type DecimalMark } from '../../../src-shared/parse/number.ts';
import {
  excerpt,
  parseCount,
  parseSize,
  parseYesNo,
  splitSizePair,
  splitUnit,
  unitNamed,
  type TypedUnit,
} from '../../../src-shared/parse/size.ts';
import type { Problem, Result } from '../../../src-shared/model/problem.ts';
import { fromMeasure, isExactIn, type Measure } from '../../../src-shared/model/units.ts';
import { isNumeric, kindOf } from '../cells/cell-kinds.ts';
import { wordsOf } from '../words/headings.ts';
import { evidentMark, findDecimalMark, type WrittenNumber } from '../cells/decimal-mark.ts';
import { headerStrength } from '../columns/find-header.ts';
import { splitNumberFinder } from './split-numbers.ts';
import type { TableLayout } from '../columns/table-layout.ts';
import type { Row } from '../cells/table.ts';
import { remarkForbidsTurning, saysFree } from '../words/turning-words.ts';

export interface ReadLines {
  lines: OrderLine[];
  decimal?: DecimalMark;
  questions: Problem[];
  problems: Problem[];
  notes: Problem[];
}

interface NumberCell extends WrittenNumber {
  field: 'width' | 'length' | 'quantity' | 'extra';
  /** A workbook's own number, which needs no decimal mark. */
  stored?: number;
}

/** A row taken apart, before its numbers are read. */
interface Draft {
  line: OrderLine;
  numbers: NumberCell[];
  problems: Problem[];
}

/** A size that reads back the same with either decimal mark. */
function asCell(measure: Measure, unit: Unit): number | string {
  if (isExactIn(measure, unit)) return fromMeasure(measure, unit);
  const own = isExactIn(measure, 'mm') ? 'mm' : 'in';
  const digits = String(fromMeasure(measure, own));
  return `${digits}${doubtfulMark(digits) ? '0' : ''} ${own}`;
}

/** Exports guard numbers from spreadsheets as `'500` or `="500"`. */
function unguarded(cell: string): string {
  return /^="(.*)"$/.exec(cell)?.[1] ?? cell.replace(/^'(?=\d)/, '');
}

function asLabel(cell: string): string | undefined {
  return cell.replace(/[\r\n\t]+/g, ' ').normalize('NFC') || undefined;
}

/** Finds the rows in which a stray or missing separator has moved cells from under their headers. */
function shiftDetector(
  { header, columns }: TableLayout,
  rows: readonly Row[],
  separator?: string,
): (row: Row) => boolean {
  const width = header?.cells.length ?? Math.min(...rows.map((row) => row.cells.length));
  if (separator === ' ') return (row) => row.cells.length !== (header ? width : rows[0].cells.length);
  if (!header || separator === undefined || separator === '\t') return () => false;
  const someRowsFit = rows.some((row) => row.cells.length === width);
  const hasNumberAsName = ({ cells }: Row): boolean => isNumeric(kindOf(cells[columns.indexOf('name')]));
  const namesAreWords = !rows.some((row) => row.cells.length >= width && hasNumberAsName(row));
  return ({ cells, line }) =>
    cells.slice(width).some(Boolean) ||
    (cells.length < width && someRowsFit && namesAreWords && hasNumberAsName({ cells, line })) ||
    (cells.length > width &&
      someRowsFit &&
      separator === ',' &&
      columns[width - 1] === 'ignore' &&
      isNumeric(kindOf(cells[width - 1])));
}

/** Anything but a no forbids turning, so a grain column may name directions. */
function isFixed(cell: string): boolean {
  const answer = parseYesNo(cell);
  return answer.ok ? answer.value : cell !== '' && !saysFree(cell);
}

function remarkAgainstTurning({ cells }: Row, { columns, headings }: TableLayout): string | undefined {
  return cells.find(
    (cell, index) =>
      columns[index] === 'ignore' &&
      headings[index].meaning === 'remark' &&
      remarkForbidsTurning(wordsOf(cell.slice(0, 500))),
  );
}

function draftLine(row: Row, { columns, headings }: TableLayout, bareUnit: Unit): Draft {
  const { line } = row;
  const cell = (column: Column): string => row.cells[columns.indexOf(column)] ?? '';
  const draft: Draft = { line: { line, width: '', length: '', quantity: 1 }, numbers: [], problems: [] };
  const rowUnit = unitNamed(plainText(cell('unit')));
  if (cell('unit') && !rowUnit)
    draft.problems.push({
      code: 'notAChoice',
      line,
      field: 'unit',
      params: { text: excerpt(cell('unit')), choices: 'mm, cm, m, in' },
    });
  const unitOf = (column: Column): TypedUnit => headings[columns.indexOf(column)]?.unit ?? rowUnit ?? bareUnit;
  const number = (field: NumberCell['field'], unit?: TypedUnit): NumberCell => ({
    line,
    field,
    unit,
    text: unguarded(cell(field)),
    stored: row.numbers?.[columns.indexOf(field)],
  });

  const pair = splitSizePair(cell('size'));
  if (!columns.includes('size'))
    draft.numbers.push(number('width', unitOf('width')), number('length', unitOf('length')));
  else if (pair) {
    const [width, length] = headings[columns.indexOf('size')].lengthFirst ? pair.toReversed() : pair;
    const unit = unitOf('size');
    draft.numbers.push({ line, field: 'width', unit, text: width }, { line, field: 'length', unit, text: length });
  } else {
    draft.line.width = cell('size');
    draft.problems.push({
      code: cell('size') ? 'notASizePair' : 'missing',
      line,
      field: 'size',
      params: { text: excerpt(cell('size')) },
    });
  }
  if (cell('quantity')) draft.numbers.push(number('quantity'));
  if (cell('extra') && cell('extra') !== '-') draft.numbers.push(number('extra'));

  for (const label of ['id', 'name', 'order'] as const) if (cell(label)) draft.line[label] = asLabel(cell(label));
  if (cell('rotate')) {
    const rotate = parseYesNo(cell('rotate'));
    draft.line.rotate = rotate.ok ? rotate.value : cell('rotate');
    if (!rotate.ok) draft.problems.push({ ...rotate.problems[0], line, field: 'rotate' });
  }
  if (row.cells.some((text, index) => columns[index] === 'fixed' && isFixed(text))) draft.line.rotate = false;
  return draft;
}

function shiftedLine({ line, cells }: Row, { header }: TableLayout, separator?: string): Draft {
  const params = {
    cells: cells.length,
    columns: header?.cells.length ?? 0,
    ...(separator === ',' && cells.length > (header?.cells.length ?? 0) && { hint: 'quoteCommas' }),
  };
  return {
    line: { line, name: cells.join(separator), width: '', length: '', quantity: 1 },
    numbers: [],
    problems: [{ code: header ? 'shiftedCells' : 'unevenCells', line, params }],
  };
}

function readNumber(
  { text, stored, unit, field }: NumberCell,
  bareUnit: Unit,
  decimal?: DecimalMark,
): Result<number | string> {
  if (!unit) return parseCount(stored ?? text, field === 'extra' ? 0 : 1, { decimal });
  // A workbook's number format may carry the unit.
  const size = parseSize(stored ?? text, (stored !== undefined && splitUnit(plainText(text)).unit) || unit, {
    decimal,
  });
  return size.ok ? { ok: true, value: asCell(size.value, bareUnit) } : size;
}

/** A cell that could not be read keeps its column's unit, so that it cannot pass for right in another. */
function asWritten({ text, stored, unit }: NumberCell, bareUnit: Unit): string {
  const written = String(stored ?? text);
  return unit && unit !== bareUnit && /\d$/.test(written) ? `${written} ${unit}` : written;
}

export function readLines(
  rows: readonly Row[],
  layout: TableLayout,
  choices: ReadChoices,
  separator?: string,
): ReadLines {
  const bareUnit = choices.unit ?? 'mm';
  const isShifted = shiftDetector(layout, rows, separator);
  const findSplit = separator === ',' ? splitNumberFinder(layout, rows, choices.decimal) : undefined;
  const assumed: Problem[] = [];
  const drafts = rows.map((row) => {
    if (isShifted(row)) return shiftedLine(row, layout, separator);
    const draft = draftLine(row, layout, bareUnit);
    const split = findSplit?.(row);
    if (split) draft.problems.push(split);
    const remark = draft.line.rotate !== false && remarkAgainstTurning(row, layout);
    if (remark) {
      draft.line.rotate = false;
      assumed.push({ code: 'fixedByRemark', line: row.line, params: { text: excerpt(remark) } });
    }
    return draft;
  });
  const written = drafts.flatMap((draft) => draft.numbers).filter((number) => number.stored === undefined);
  const { decimal, questions, notes } = choices.decimal
    ? { decimal: choices.decimal, questions: [], notes: [] }
    : findDecimalMark(written, separator);

  for (const [index, { line, numbers, problems }] of drafts.entries()) {
    for (const number of numbers) {
      const read = readNumber(number, bareUnit, decimal ?? evidentMark(number, separator) ?? '.');
      line[number.field] = read.ok ? read.value : asWritten(number, bareUnit);
      if (!read.ok) problems.push({ ...read.problems[0], line: line.line, field: number.field });
    }
    if (problems.length > 1 && headerStrength(rows[index]))
      problems.splice(0, Infinity, { code: 'secondHeader', line: line.line });
    if (layout.columns.includes('quantity') && !problems.length && !numbers.some(({ field }) => field === 'quantity'))
      assumed.push({ code: 'quantityAssumed', line: line.line });
  }
  return {
    lines: drafts.map((draft) => draft.line),
    decimal,
    questions,
    problems: drafts.flatMap((draft) => draft.problems),
    notes: [...notes, ...assumed],
  };
}
