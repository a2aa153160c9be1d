import { parseRatio, plainText } from '../../../src-shared/parse/number.ts';
import { parseYesNo, splitSizePair, splitUnit } from '../../../src-shared/parse/size.ts';
import type { Row } from './table.ts';

export type CellKind = 'blank' | 'whole' | 'size' | 'pair' | 'yesNo' | 'text';

const LONGEST_NUMBER = 120;

/** What a cell looks like, before it is known what its column holds. */
export function kindOf(cell = ''): CellKind {
  if (cell === '') return 'blank';
  if (cell.length > LONGEST_NUMBER) return 'text';
  if (/^\d+$/.test(cell)) return 'whole';
  const isSize = (text: string): boolean => !!parseRatio(splitUnit(plainText(text)).digits.replace(/^[+-]/, ''), '.');
  if (isSize(cell)) return 'size';
  if (splitSizePair(cell)?.every(isSize)) return 'pair';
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

/** What most of a column's filled cells look like. Whole numbers among other sizes count as sizes. */
export function columnKind(rows: readonly Row[], column: number): CellKind {
  const kinds = rows.map((row) => kindOf(row.cells[column])).filter((kind) => kind !== 'blank');
  const share = (...wanted: CellKind[]): number => kinds.filter((kind) => wanted.includes(kind)).length / kinds.length;
  if (kinds.length === 0) return 'blank';
  if (share('whole', 'size') >= 0.5) return share('size') > 0 ? 'size' : 'whole';
  if (share('pair') >= 0.5) return 'pair';
  return share('yesNo') === 1 ? 'yesNo' : 'text';
}
