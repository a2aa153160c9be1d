import { parseRatio, plainText } from '../../../src-shared/parse/number.ts';
import { parseYesNo, saysFullWidth, splitAllowance, splitSizePair, splitUnit } from '../../../src-shared/parse/size.ts';
import { paperSize } from '../../../src-shared/parse/paper-sizes.ts';
import type { Row } from './table.ts';

/** `paper` and `fullWidth` are sizes only under the right header: `A1` may be a shelf, and `Roll width` a title. */
export type CellKind = 'blank' | 'whole' | 'size' | 'pair' | 'paper' | 'fullWidth' | 'yesNo' | 'text';

const LONGEST_NUMBER = 120;

/** What a cell looks like, before it is known what its column holds. */
export function kindOf(cell = ''): CellKind {
  if (cell === '') return 'blank';
  if (cell.length > LONGEST_NUMBER) return 'text';
  if (/^[\d０-９]+(\.0)?$/.test(cell)) return 'whole';
  if (/^\d+\.\d+$/.test(cell)) return 'size';
  const isSize = (text: string): boolean => !!parseRatio(splitUnit(plainText(text)).digits.replace(/^[+-]/, ''), '.');
  if (isSize(cell)) return 'size';
  const isSide = (text: string): boolean => (splitAllowance(text) ?? [text]).every(isSize);
  if (cell.includes('+') && isSide(cell)) return 'size';
  if (splitSizePair(cell)?.every((side) => isSide(side) || saysFullWidth(side))) return 'pair';
  if (paperSize(cell)) return 'paper';
  if (saysFullWidth(cell)) return 'fullWidth';
  return parseYesNo(cell).ok ? 'yesNo' : 'text';
}

export function isNumeric(kind: CellKind): boolean {
  return kind === 'whole' || kind === 'size' || kind === 'pair';
}

/** Whether the row has enough numbers to be a piece. */
export function holdsTwoSizes(row: Row): boolean {
  const kinds = row.cells.map((cell) => kindOf(cell));
  return kinds.includes('pair') || kinds.filter(isNumeric).length >= 2;
}

/** Whether a cell under a size's header gives a size. */
export function givesSize(kind: CellKind): boolean {
  return isNumeric(kind) || kind === 'paper' || kind === 'fullWidth';
}

/** Whether a row under a header may be a piece. */
export function mayBePiece(row: Row): boolean {
  let sizes = 0;
  return row.cells.some((cell) => {
    const kind = kindOf(cell);
    return kind === 'pair' || kind === 'paper' || (givesSize(kind) && ++sizes === 2);
  });
}

/** What most of a column's filled cells look like. Whole numbers among other sizes count as sizes. */
export function columnKind(cells: readonly string[]): CellKind {
  const kinds = cells.map((cell) => kindOf(cell)).filter((kind) => kind !== 'blank');
  const share = (...wanted: CellKind[]): number => kinds.filter((kind) => wanted.includes(kind)).length / kinds.length;
  if (kinds.length === 0) return 'blank';
  if (share('whole', 'size', 'fullWidth') >= 0.5) return share('size', 'fullWidth') > 0 ? 'size' : 'whole';
  if (share('pair', 'paper') >= 0.5) return share('pair') > 0 ? 'pair' : 'paper';
  return share('yesNo') === 1 ? 'yesNo' : 'text';
}
