import type { Problem } from '../../../src-shared/model/problem.ts';
import { isNumeric, kindOf } from '../cells/cell-kinds.ts';
import type { Row } from '../cells/table.ts';
import type { TableLayout } from '../columns/table-layout.ts';

/** Finds the rows in which a stray or missing separator has moved cells from under their headers. */
export function shiftDetector(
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

export function shiftProblem({ line, cells }: Row, header?: Row, separator?: string): Problem {
  const params = {
    cells: cells.length,
    columns: header?.cells.length ?? 0,
    ...(separator === ',' && cells.length > (header?.cells.length ?? 0) && { hint: 'quoteCommas' }),
  };
  return { code: header ? 'shiftedCells' : 'unevenCells', line, params };
}
