// An unquoted `66,7` in a file divided by commas moves the cells after it one place on. Where the line's last column
// was left off, the count of cells is still right, and only what they hold can show it.
import type { DecimalMark } from '../../../src-shared/parse/number.ts';
import { excerpt } from '../../../src-shared/parse/size.ts';
import type { Problem } from '../../../src-shared/model/problem.ts';
import { isNumeric, kindOf } from '../cells/cell-kinds.ts';
import { SAMPLE_ROWS } from '../columns/find-header.ts';
import { SIZE_COLUMNS, type TableLayout } from '../columns/table-layout.ts';
import type { Row } from '../cells/table.ts';

/** A size this many times below its column's median may be only a part of a number. */
const FAR_SMALLER = 10;
const DECIMALS = /^\d{1,2}( ?(mm|cm|m|in|"))?$/;

interface ColumnHabits {
  holdsWords: boolean;
  isOptional: boolean;
  /** Of a size column. */
  median?: number;
}

function habitsOf({ columns, headings, headers }: TableLayout, rows: readonly Row[], index: number): ColumnHabits {
  const cells = rows.map((row) => row.cells[index] ?? '').filter(Boolean);
  const numbers = cells.filter((cell) => isNumeric(kindOf(cell)));
  const sizes = numbers.map((cell) => parseFloat(cell)).sort((a, b) => a - b);
  const isOptional = cells.length < rows.length;
  const holdsWords =
    headings[index].meaning === 'remark' ||
    (!headers[index] && columns[index] === 'ignore' && isOptional) ||
    (!['quantity', 'extra', 'widths', 'done'].includes(columns[index]) && 2 * numbers.length <= cells.length);
  return {
    holdsWords,
    isOptional,
    median: SIZE_COLUMNS.includes(columns[index]) ? sizes[sizes.length >> 1] : undefined,
  };
}

/** Makes the test that reports a row in which two cells may be one number. */
export function splitNumberFinder(
  layout: TableLayout,
  rows: readonly Row[],
  decimal?: DecimalMark,
): (row: Row) => Problem | undefined {
  const { columns, header } = layout;
  const sample = rows.slice(0, SAMPLE_ROWS);
  const habits = columns.map((_, index) => habitsOf(layout, sample, index));
  const lastSize = columns.findLastIndex((column) => SIZE_COLUMNS.includes(column));
  const numbered = [...columns.keys()].filter((index) => [...SIZE_COLUMNS, 'quantity'].includes(columns[index]));
  const lastNumber = numbered.at(-1) ?? -1;
  const width = header?.cells.length ?? columns.length;
  const someRowsFit = rows.some(({ cells }) => cells.length === width);
  const someRowsAreShort = rows.some(({ cells }) => cells.length < width);
  const writesEmptyCells = !someRowsAreShort && rows.some(({ cells }) => cells.length === width && !cells.at(-1));

  return ({ cells, line }) => {
    const last = cells.findLastIndex(Boolean);
    if (last <= lastSize) return undefined;
    const isTiny = (index: number): boolean => FAR_SMALLER * parseFloat(cells[index]) <= (habits[index]?.median ?? NaN);
    const looksLikePart = (at: number): boolean =>
      DECIMALS.test(cells[at + 1]) ? isTiny(at + 1) || /^0\d/.test(cells[at + 1]) : isTiny(at);
    const readsJoined = (at: number): boolean =>
      numbered.every((index) => index <= at || !cells[index + 1] || isNumeric(kindOf(cells[index + 1])));
    const joints = [...cells.keys()].filter(
      (at) =>
        at <= lastNumber &&
        at < last &&
        /(^|[ x×])\d+$/.test(cells[at]) &&
        ((decimal !== '.' && columns[at] !== 'quantity' && DECIMALS.test(cells[at + 1])) ||
          (/^\d{1,3},\d{3}$/.test(`${cells[at]},${cells[at + 1]}`) && isTiny(at))) &&
        readsJoined(at),
    );
    const strays = [...cells.keys()].filter(
      (index) => index > lastSize && habits[index]?.holdsWords && isNumeric(kindOf(cells[index])),
    );
    // A name or a code may well be a number, so in a column that every line fills it shows nothing by itself.
    const hasStrayNumber = strays.some(
      (index) => habits[index].isOptional || columns[index] === 'rotate' || layout.headings[index].meaning === 'remark',
    );
    const isLong = cells.length > width && someRowsFit;
    const isOptional = habits[last]?.isOptional;
    const telling = joints.find(looksLikePart);
    const isSuspect =
      telling === undefined
        ? (hasStrayNumber && !writesEmptyCells) || (isLong && (hasStrayNumber || (isOptional && last === width - 1)))
        : strays.length > 0 || isLong || (isOptional && someRowsAreShort);
    const at = telling ?? joints.find((index) => SIZE_COLUMNS.includes(columns[index])) ?? joints[0];
    if (!isSuspect || at === undefined) return undefined;
    return { code: 'splitNumber', line, params: { first: excerpt(cells[at]), second: cells[at + 1] } };
  };
}
