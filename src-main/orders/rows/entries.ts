// Takes a row apart into what its cells say, each with its role. A remark adds entries as a column would.
import { isAllowance, type Column } from '../../../src-shared/parse/order-reading.ts';
import { plainText } from '../../../src-shared/parse/number.ts';
import {
  jobUnitOf,
  saysFullWidth,
  splitAllowance,
  splitSizePair,
  splitUnit,
  unitNamed,
  type TypedUnit,
} from '../../../src-shared/parse/size.ts';
import { paperSize } from '../../../src-shared/parse/paper-sizes.ts';
import type { Row } from '../cells/table.ts';
import type { TableLayout } from '../columns/table-layout.ts';

export interface Entry {
  role: Column;
  text: string;
  /** A workbook's own number, which needs no decimal mark. */
  stored?: number;
  /** The unit that the file gives it apart from its text. */
  unit?: TypedUnit;
  /** Absent for what a remark says. */
  column?: number;
  /** A size that was given by a name, and so says nothing of the file's unit. */
  isNamed?: boolean;
}

export interface PieceRow extends Row {
  entries: Entry[];
  material?: string;
  /** The heading of its section, where that calls it stock. */
  stockHeading?: string;
}

export function entriesAs({ entries }: Pick<PieceRow, 'entries'>, ...roles: Column[]): Entry[] {
  return entries.filter(({ role, text }) => text !== '' && roles.includes(role));
}

export function isLength(role: Column): boolean {
  return isAllowance(role) || /^((width|length)(-part)?|repeat|overlap|roll-width)$/.test(role);
}

export function unitOf({ text, unit }: Entry): TypedUnit | undefined {
  return splitUnit(plainText(text.slice(0, 100))).unit ?? unit;
}

/** Exports guard numbers from spreadsheets as `'500` or `="500"`. */
export function unguarded(cell: string): string {
  return /^="(.*)"$/.exec(cell)?.[1] ?? cell.replace(/^'(?=[\d=+\-@])/, '');
}

function withPairApart(entry: Entry, lengthFirst?: boolean): Entry[] {
  const paper = paperSize(entry.text);
  const pair = paper ?? splitSizePair(entry.text);
  if (!pair) return [entry];
  const [width, length] = lengthFirst && !paper ? pair.toReversed() : pair;
  const side = { unit: entry.unit, column: entry.column, isNamed: Boolean(paper) };
  return [
    { ...side, role: 'width', text: width },
    { ...side, role: 'length', text: length },
  ];
}

function withAllowanceApart(entry: Entry): Entry[] {
  const [size, added] = (entry.stored === undefined && entry.text.includes('+') && splitAllowance(entry.text)) || [];
  if (!size || !added || (entry.role !== 'width' && entry.role !== 'length')) return [entry];
  return [
    { ...entry, text: size },
    { role: `add-${entry.role}`, text: added, column: entry.column },
  ];
}

/** A strip that is `WOF` long lies across the roll. */
function withFullWidthAcross(entries: Entry[]): Entry[] {
  if (!entries.some(({ role, text }) => role === 'length' && saysFullWidth(text))) return entries;
  const other = (side: string): string => (side === 'width' ? 'length' : 'width');
  return entries.map((entry) => ({ ...entry, role: entry.role.replace(/^(width|length)\b/, other) as Column }));
}

/** The unit of an amount that names none: that of its piece's size, and inches beside feet. */
export function unitOfAmounts(row: Pick<PieceRow, 'entries'>, side?: Column): TypedUnit | undefined {
  const sizes = [...(side ? entriesAs(row, side) : []), ...entriesAs(row, 'length', 'width')];
  const unit = sizes[0] && !sizes[0].isNamed ? unitOf(sizes[0]) : undefined;
  return unit && jobUnitOf(unit);
}

export function pieceRow(row: Row, { columns, headings }: TableLayout): PieceRow {
  const rowUnit = unitNamed(plainText(row.cells[columns.indexOf('unit')] ?? ''));
  const entries = columns.flatMap((role, column): Entry[] => {
    if (role === 'ignore') return [];
    const text = row.cells[column] ?? '';
    // A name that also tells the material is still the piece's name.
    if (role === 'material' && headings[column].meaning === 'name')
      return [
        { role, text, column },
        { role: 'name', text, column },
      ];
    if (/^(name|id|order|material)$/.test(role)) return [{ role, text, column }];
    const isSize = /^(width|length|size)$/.test(role);
    const unit = headings[column].unit ?? (isSize ? rowUnit : undefined);
    const entry = { role, text: unguarded(text), stored: row.numbers?.[column], unit, column };
    return role === 'size' ? withPairApart(entry, headings[column].lengthFirst) : [entry];
  });
  return { ...row, entries: withFullWidthAcross(entries).flatMap(withAllowanceApart) };
}
