import type { PdfFile } from '../pdf/pdf-file.ts';
import type { TextStyle } from '../pdf/typesetter.ts';
import { continuedUnder, keepTogether, type Block } from './flow.ts';
import { BODY, CAPTION, contentWidth, drawRule, GREY, LINE_HEIGHT, MARGIN, STRONG } from './style.ts';

export interface Column<Row> {
  title: string;
  cell(row: Row): string;
  align?: 'right';
  bold?: boolean;
  /** It takes a share of the spare width, and wraps where there is too little. */
  wraps?: boolean;
}

interface FilledColumn extends Omit<Column<never>, 'cell'> {
  cells: string[];
  style: TextStyle;
  width: number;
}

const SPACING = 12;
const ROW_PADDING = 1;
/** The columns that wrap get at least this much each, even if the others must wrap too. */
const LEAST_WRAPPED_WIDTH = 70;

/** A table across the page, with its titles again on each page. A column whose cells are all empty is left out. */
export function table<Row>(file: PdfFile, wanted: readonly Column<Row>[], rows: readonly Row[]): Block[] {
  const columns = wanted.map((column) => fill(file, column, rows)).filter(({ cells }) => cells.some(Boolean));
  fitWidths(columns, contentWidth(file) - SPACING * (columns.length - 1));

  const writeLine = (texts: readonly (string | undefined)[], middle: number, style?: TextStyle): void => {
    let left = MARGIN;
    columns.forEach(({ width, align, style: own }, index) => {
      file.text.write(texts[index] ?? '', align ? left + width : left, middle, style ?? own, align);
      left += width + SPACING;
    });
  };
  const titles: Block = {
    height: LINE_HEIGHT,
    withNext: true,
    draw(top) {
      const clipped = columns.map(({ title, width }) => file.text.clip(title, width, CAPTION));
      writeLine(clipped, top + 6, CAPTION);
      drawRule(file, top + LINE_HEIGHT, 0.6, GREY.text);
    },
  };
  const rowBlocks = (row: number): Block[] => {
    const wrapped = columns.map(({ cells, width, style }) => file.text.wrap(cells[row], width, style));
    const count = Math.max(...wrapped.map((lines) => lines.length));
    return Array.from({ length: count }, (_, line): Block => {
      const isLast = line === count - 1;
      const height = LINE_HEIGHT + (isLast ? ROW_PADDING : 0);
      const texts = wrapped.map((lines) => lines[line]);
      return {
        height,
        draw(top) {
          writeLine(texts, top + (LINE_HEIGHT + ROW_PADDING) / 2);
          if (isLast) drawRule(file, top + height);
        },
      };
    });
  };
  const body = rows.flatMap((_, row) => keepTogether(rowBlocks(row)));
  return [titles, ...continuedUnder(titles, body)];
}

function fill<Row>({ text }: PdfFile, column: Column<Row>, rows: readonly Row[]): FilledColumn {
  const style = column.bold ? STRONG : BODY;
  const cells = rows.map(column.cell);
  const width = cells.reduce(
    (widest, cell) => Math.max(widest, text.width(cell, style)),
    text.width(column.title, CAPTION),
  );
  return { ...column, cells, style, width };
}

function fitWidths(columns: FilledColumn[], room: number): void {
  const widthOf = (some: FilledColumn[]): number => some.reduce((sum, column) => sum + column.width, 0);
  const spare = room - widthOf(columns);
  if (spare >= 0) {
    for (const column of columns) column.width += spare / columns.length;
    return;
  }
  const wrapping = columns.filter((column) => column.wraps);
  const left = spare + widthOf(wrapping);
  const narrowed = wrapping.length > 0 && left >= LEAST_WRAPPED_WIDTH * wrapping.length ? wrapping : [...columns];
  // The narrowest keep their width, and the rest share equally what remains.
  let shared = spare + widthOf(narrowed);
  narrowed.sort((a, b) => a.width - b.width);
  narrowed.forEach((column, index) => {
    column.width = Math.min(column.width, shared / (narrowed.length - index));
    shared -= column.width;
  });
}
