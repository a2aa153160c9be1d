import type { Column } from '../../../src-shared/parse/order-reading.ts';
import { plainText } from '../../../src-shared/parse/number.ts';
import { excerpt, parseCount } from '../../../src-shared/parse/size.ts';
import type { Problem, ProblemCode } from '../../../src-shared/model/problem.ts';
import { isNumeric, kindOf } from '../cells/cell-kinds.ts';
import { SIZE_COLUMNS, type TableLayout } from '../columns/table-layout.ts';
import type { Row } from '../cells/table.ts';

export interface SortedRows {
  pieces: Row[];
  /** One or more for each row that is not a piece. */
  notes: Problem[];
}

const TOTAL =
  /^(grand |sub[- ]?|sous[- ])?(totals?|totais|totales|totaux|sum|soma|suma|somme|summe|gesamt|gesamtsumme|zwischensumme|insgesamt|σ)( (geral|general|général|de peças|pieces|pcs|qty|quantity))? ?[:.]?$/;
const MENTIONS_TOTAL = /(^|[^\p{L}])((sub)?tota(l|ls|is|les|ux)|soma|suma|somme|summe|gesamt\p{L}*)($|[^\p{L}])/iu;
/** Sizes inside one cell: a line that was written with another separator than the rest. */
const UNDIVIDED_SIZES = /\d ?[;\t|x×*] ?\d|\d,\d+,|,\d[\d.]*,\d|\d, \d[\d.]*, \d|\d +\d[\d.,]* +\d+$/i;

/** Tells an order's pieces from the headings, remarks and totals among them. A doubtful row counts as a piece. */
export function sortRows({ header, columns, body }: TableLayout): SortedRows {
  const sorted: SortedRows = { pieces: [], notes: [] };
  const cellsUnder = (row: Row, wanted: readonly Column[]): string[] =>
    columns.flatMap((column, index) => (wanted.includes(column) ? [row.cells[index] ?? ''] : []));
  const quantityOf = (row: Row): number => {
    const count = parseCount(row.numbers?.[columns.indexOf('quantity')] ?? cellsUnder(row, ['quantity'])[0], 0);
    return count.ok ? count.value : NaN;
  };
  const textOf = (row: Row): string => row.cells.filter(Boolean).join(' ');
  const headerText = header && textOf(header).toLowerCase();
  let [sum, subtotal] = [0, 0];

  const skipReason = (row: Row): ProblemCode | undefined => {
    const text = textOf(row);
    if (text.toLowerCase() === headerText) return 'skippedHeader';
    const sizes = cellsUnder(row, SIZE_COLUMNS);
    const isComplete = sizes.every((cell) => isNumeric(kindOf(cell)));
    const addsUp = sum > 0 && [sum, subtotal].includes(quantityOf(row));
    if (row.cells.some((cell) => cell.length < 30 && TOTAL.test(plainText(cell)))) {
      if (!isComplete || addsUp) return 'skippedTotal';
      sorted.notes.push({ code: 'totalReadAsPiece', line: row.line, params: { text: excerpt(text) } });
    }
    if (isComplete) return undefined;
    if (/^(#|\/\/) /.test(text) && !sizes.some((cell) => isNumeric(kindOf(cell)))) return 'skippedText';
    const isLoneText = row.cells.filter(Boolean).length === 1 && kindOf(text) === 'text';
    if (isLoneText) return UNDIVIDED_SIZES.test(text) ? undefined : 'skippedText';
    if (sizes.some((cell) => cell !== '' && !MENTIONS_TOTAL.test(cell))) return undefined;
    const isUnnamed = cellsUnder(row, ['name', 'id']).every((cell) => cell === '');
    if (MENTIONS_TOTAL.test(text) || (addsUp && isUnnamed)) return 'skippedTotal';
    return cellsUnder(row, ['quantity']).some((cell) => isNumeric(kindOf(cell))) ? undefined : 'skippedText';
  };

  for (const row of body) {
    const code = skipReason(row);
    const [line, quantity] = [row.line, quantityOf(row)];
    if (code) sorted.notes.push({ code, line, params: { text: excerpt(textOf(row)) } });
    else {
      sorted.pieces.push(row);
      if (row.hidden) sorted.notes.push({ code: 'hiddenRow', line });
      sum += quantity;
      subtotal += quantity;
    }
    if (code !== 'skippedTotal') continue;
    if (quantity >= 0 && sum >= 0 && ![sum, subtotal].includes(quantity))
      sorted.notes.push({ code: 'totalDiffers', line, params: { total: quantity, sum } });
    subtotal = 0;
  }
  return sorted;
}
