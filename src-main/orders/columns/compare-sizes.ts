// How the numbers of a column stand to the sizes of the pieces beside them.
import { parseSize, splitAllowance, splitSizePair, type TypedUnit } from '../../../src-shared/parse/size.ts';
import { paperSize } from '../../../src-shared/parse/paper-sizes.ts';
import { SAMPLE_ROWS } from './find-header.ts';
import type { Mapping } from './mapping.ts';
import type { TableColumn } from './table-column.ts';

export type Side = 'width' | 'length';
export const BOTH_SIDES = ['width', 'length'] as const;

/** A cut size is seldom further from its finished size than this factor. */
const CLOSE = 1.35;
/** An allowance is seldom a larger share of its piece's longer side. */
const SMALL = 0.3;
/** Sizes that were converted and rounded differ by less. */
const SAME = 1.004;
const MOST = 0.8;

export function sizeColumn(mapping: Mapping, side: Side): TableColumn | undefined {
  return mapping.holding(side) ?? mapping.holding('size');
}

function measureAt({ cells, heading }: TableColumn, row: number, side: Side, unit: TypedUnit): number {
  const pair = paperSize(cells[row]) ?? splitSizePair(cells[row]);
  const text = pair ? pair[Number((side === 'length') !== Boolean(heading.lengthFirst))] : cells[row];
  const size = parseSize(splitAllowance(text)?.[0] ?? text, heading.unit ?? unit, { decimal: '.' });
  return size.ok ? size.value : NaN;
}

interface Comparison {
  row: number;
  /** The column's number over the piece's side. */
  ratio: number;
}

function compare(mapping: Mapping, column: TableColumn, side: Side): Comparison[] {
  const main = sizeColumn(mapping, side);
  const rows = [...column.cells.keys()].filter((row) => column.cells[row]).slice(0, SAMPLE_ROWS);
  const unit = main?.heading.unit ?? mapping.unit;
  return rows
    .map((row) => ({ row, ratio: main ? measureAt(column, row, side, unit) / measureAt(main, row, side, unit) : NaN }))
    .filter(({ ratio }) => ratio > 0);
}

const within = (ratio: number, factor: number): boolean => ratio <= factor && ratio >= 1 / factor;

export type Likeness = 'same' | 'larger' | 'smaller' | 'far';

/** `same` is also for the side times the quantity, which is a total. */
export function likenessTo(mapping: Mapping, column: TableColumn, side: Side): Likeness {
  const compared = compare(mapping, column, side);
  const quantities = mapping.holding('quantity')?.cells;
  const isConverted = Boolean(column.heading.unit) && column.heading.unit !== sizeColumn(mapping, side)?.heading.unit;
  const tolerance = isConverted ? SAME : 1;
  if (compared.length === 0) return 'far';
  if (compared.every(({ ratio }) => within(ratio, tolerance))) return 'same';
  if (
    compared.every(({ ratio, row }) => within(ratio / Number(quantities?.[row]), SAME)) &&
    compared.some(({ ratio }) => ratio > CLOSE)
  )
    return 'same';
  if (compared.filter(({ ratio }) => within(ratio, CLOSE)).length < MOST * compared.length) return 'far';
  return compared.every(({ ratio }) => ratio >= 1) ? 'larger' : 'smaller';
}

export function isSmallBesideSizes(mapping: Mapping, column: TableColumn): boolean {
  return BOTH_SIDES.some((side) => {
    const compared = compare(mapping, column, side);
    return compared.length > 0 && compared.filter(({ ratio }) => ratio <= SMALL).length >= MOST * compared.length;
  });
}
