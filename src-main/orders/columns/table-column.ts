import type { Column } from '../../../src-shared/parse/order-reading.ts';
import type { ProblemCode } from '../../../src-shared/model/problem.ts';
import { excerpt, parseYesNo } from '../../../src-shared/parse/size.ts';
import { columnKind, type CellKind } from '../cells/cell-kinds.ts';
import type { Row } from '../cells/table.ts';
import type { Heading } from '../words/headings.ts';
import { saysNothing } from '../words/vocabulary.ts';

/** A column is judged by this many of its different cells, from anywhere in it. */
const MOST_VALUES = 200;

export interface TableColumn {
  index: number;
  header: string;
  heading: Heading;
  /** One for each row that may be a piece. */
  cells: string[];
  /** Its different cells, without the empty ones. */
  values: string[];
  kind: CellKind;
}

/** What a column is taken to hold. With a `doubt`, that is only proposed. */
export interface Verdict {
  role: Column;
  doubt?: ProblemCode;
}

export const HARMLESS: Verdict = { role: 'ignore' };

/** Other programs write 3 as `3.0`, or in full-width digits. */
function withPlainDigits(cell: string): string {
  return /^[\d０-９]+(\.0)?$/.test(cell) ? cell.normalize('NFKC').replace('.0', '') : cell;
}

export function tableColumn(index: number, header: string, heading: Heading, rows: readonly Row[]): TableColumn {
  const cells = rows.map((row) => withPlainDigits(row.cells[index] ?? ''));
  const values = [...new Set(cells.filter(Boolean))].slice(0, MOST_VALUES);
  // A dash or `n/a` among numbers does not make them words.
  const said = values.filter((value) => !saysNothing(value));
  const kind = columnKind(said.length && !values.every((value) => parseYesNo(value).ok) ? said : values);
  return { index, header, heading, cells, values, kind };
}

/** As a message names it. */
export function nameOf({ header, index }: Pick<TableColumn, 'header' | 'index'>): string {
  return excerpt(header || `#${index + 1}`);
}

/** The cells that say something. */
export function saidIn({ values }: TableColumn): string[] {
  return values.filter((value) => !saysNothing(value));
}

/** The column's yeses and noes, if it holds nothing else. */
export function answersIn({ values }: TableColumn): Set<boolean> | undefined {
  const answers = values.map((value) => parseYesNo(value));
  return answers.every((answer) => answer.ok) ? new Set(answers.map(({ value }) => value)) : undefined;
}

/** Whether two rows of one material differ in this column. */
export function splits({ cells }: TableColumn, materials: readonly TableColumn[]): boolean {
  const seen = new Map<string, string>();
  let material = '';
  return cells.some((cell, row) => {
    const own = materials.map((column) => column.cells[row].toLowerCase());
    if (own.some(Boolean)) material = own.join('\n');
    if (cell && !seen.has(material)) seen.set(material, cell.toLowerCase());
    return cell !== '' && seen.get(material) !== cell.toLowerCase();
  });
}

/** A bare 90 says little in a material's name, and `GSM 90` says enough. */
export function inMaterialName(cell: string, { header, heading }: Pick<TableColumn, 'header' | 'heading'>): string {
  return heading.topic === 'variety' && /^[\d.,]+$/.test(cell) ? `${header} ${cell}` : cell;
}

export function hasGaps({ cells }: TableColumn): boolean {
  return cells.includes('');
}
