// What the grid does to the lines. Each edit gives a new list that shares the lines it left alone.
import { paperSize } from '../../../../src-shared/parse/paper-sizes.ts';
import { splitSizePair } from '../../../../src-shared/parse/size.ts';
import { BLANK_LINE, isBlankLine, type DraftLine } from '../../../draft/draft.ts';
import type { Field, GridColumn } from './columns.ts';

export interface Position {
  row: number;
  column: number;
}

/** Both ends are included. */
export interface Range {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export function rangeBetween(a: Position, b: Position): Range {
  return {
    top: Math.min(a.row, b.row),
    bottom: Math.max(a.row, b.row),
    left: Math.min(a.column, b.column),
    right: Math.max(a.column, b.column),
  };
}

/** `1000*600` or `A1` in either size column is both sizes. */
export function sizePairIn(text: string, { field }: GridColumn): [string, string] | undefined {
  return field === 'width' || field === 'length' ? (splitSizePair(text) ?? paperSize(text)) : undefined;
}

/** Enters texts into the `first` column and those after it. Undefined if there are more texts than columns. */
function enterTexts(
  line: DraftLine,
  texts: readonly string[],
  columns: readonly GridColumn[],
  first: number,
): DraftLine | undefined {
  const [width, length] = columns.filter(({ field }) => field === 'width' || field === 'length');
  let [entered, next] = [line, first];
  for (const text of texts) {
    const column = columns.at(next++);
    if (!column && text.trim()) return undefined;
    if (!column) continue;
    const pair = sizePairIn(text, column);
    if (pair && column.field === 'width') next++;
    entered = pair ? length.enter(width.enter(entered, pair[0]), pair[1]) : column.enter(entered, text);
  }
  return entered;
}

/** Undefined where the block is too wide to lose nothing. */
export function enterBlock(
  lines: readonly DraftLine[],
  block: readonly (readonly string[])[],
  { row, column }: Position,
  columns: readonly GridColumn[],
): DraftLine[] | undefined {
  const next = Array.from({ length: Math.max(lines.length, row + block.length) }, (_, at) => lines[at] ?? BLANK_LINE);
  for (const [index, texts] of block.entries()) {
    const entered = enterTexts(next[row + index], texts, columns, column);
    if (!entered) return undefined;
    next[row + index] = entered;
  }
  return next;
}

export function fillBlock({ top, bottom, left, right }: Range, text: string): string[][] {
  return Array.from({ length: bottom - top + 1 }, () => Array<string>(right - left + 1).fill(text));
}

export function copyBlock(lines: readonly DraftLine[], range: Range, columns: readonly GridColumn[]): string[][] {
  const copied = columns.slice(range.left, range.right + 1);
  return lines.slice(range.top, range.bottom + 1).map((line) => copied.map(({ write }) => write(line)));
}

export function duplicateLines(lines: readonly DraftLine[], { top, bottom }: Range): DraftLine[] {
  return lines.toSpliced(bottom + 1, 0, ...lines.slice(top, bottom + 1));
}

export function deleteLines(lines: readonly DraftLine[], { top, bottom }: Range): DraftLine[] {
  return lines.toSpliced(top, bottom - top + 1);
}

/** Sizes sort by size and names as a person would. Empty cells come last either way, and empty lines go. */
export function sortLines(lines: readonly DraftLine[], field: Field, descending: boolean, locale: string): DraftLine[] {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const rank = (value: DraftLine[Field]): number => (value === '' ? 2 : typeof value === 'string' ? 1 : 0);
  return lines
    .filter((line) => !isBlankLine(line))
    .sort(({ [field]: a }, { [field]: b }) => {
      if (rank(a) !== rank(b)) return rank(a) - rank(b);
      const ascending = typeof a === 'string' ? compare(a, String(b)) : Number(a) - Number(b);
      return descending ? -ascending : ascending;
    });
}
