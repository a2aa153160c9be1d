import type { Canvas } from '../pdf/pdf-file.ts';
import type { TextStyle } from '../pdf/typesetter.ts';
import { abreast, continuedUnder, keepTogether, zipped, type Block } from './flow.ts';
import { betweenMargins, BODY, CAPTION, drawRule, FIGURE_LINE, GREY, TEXT_LINE, type Span } from './style.ts';

export interface Column<Row> {
  title: string;
  cell(row: Row): string;
  align?: 'right';
  style?: TextStyle;
  /** It wraps before the others do, where there is too little width. */
  wraps?: boolean;
}

interface FilledColumn extends Omit<Column<never>, 'cell'> {
  cells: string[];
  style: TextStyle;
  width: number;
}

const SPACING = 7;
const BETWEEN_HALVES = 18;
/** The columns that wrap get at least this much each, even if the others must wrap too. */
const LEAST_WRAPPED_WIDTH = 56;
/** Fewer rows are not worth halving, and more would not leave both halves on one page. */
const HALVED_ROWS = { least: 10, most: 90 };

/**
 * A table across the page, with its titles again on each page. A column whose cells are all empty is left out, and a
 * long, narrow table is set as two halves side by side.
 */
export function table<Row>(file: Canvas, wanted: readonly Column<Row>[], rows: readonly Row[]): Block[] {
  const columns = wanted.map((column) => fill(file, column, rows)).filter(({ cells }) => cells.some(Boolean));
  const whole = betweenMargins(file);
  const spacing = SPACING * (columns.length - 1);
  const half = (whole.width - BETWEEN_HALVES) / 2;
  const isHalved =
    rows.length >= HALVED_ROWS.least && rows.length <= HALVED_ROWS.most && widthOf(columns) + spacing <= half;
  const spans = isHalved ? [0, half + BETWEEN_HALVES].map((x) => ({ left: whole.left + x, width: half })) : [whole];
  fitWidths(columns, spans[0].width - spacing);

  const perSpan = Math.ceil(rows.length / spans.length);
  const indexes = [...rows.keys()];
  const bodies = spans.map((span, place) =>
    indexes.slice(place * perSpan, (place + 1) * perSpan).flatMap((row) => rowLines(file, columns, span, row)),
  );
  const titles = { ...abreast(spans.map((span) => titleLine(file, columns, span))), withNext: true };
  return [titles, ...continuedUnder(titles, isHalved ? keepTogether(zipped(bodies)) : bodies[0])];
}

function writeCells(
  { text }: Canvas,
  columns: readonly FilledColumn[],
  { left }: Span,
  cells: readonly (string | undefined)[],
  baseline: number,
  style?: TextStyle,
): void {
  columns.forEach(({ width, align, style: own }, index) => {
    text.writeOn(cells[index] ?? '', align ? left + width : left, baseline, style ?? own, align);
    left += width + SPACING;
  });
}

function titleLine(file: Canvas, columns: readonly FilledColumn[], span: Span): Block {
  const titles = columns.map(({ title, width }) => file.text.clip(title, width + 0.01, CAPTION));
  return {
    height: TEXT_LINE.height,
    draw(top) {
      writeCells(file, columns, span, titles, top + TEXT_LINE.baseline, CAPTION);
      drawRule(file, span, top + TEXT_LINE.height, 0.6, GREY.text);
    },
  };
}

function rowLines(file: Canvas, columns: readonly FilledColumn[], span: Span, row: number): Block[] {
  const { height, baseline } = columns.some(({ style }) => style.size > BODY.size) ? FIGURE_LINE : TEXT_LINE;
  const wrapped = columns.map(({ cells, width, style }) => file.text.wrap(cells[row], width + 0.01, style));
  const count = Math.max(...wrapped.map((lines) => lines.length));
  return Array.from({ length: count }, (_, line) => ({
    height,
    withNext: line < count - 1,
    draw(top) {
      const cells = wrapped.map((lines) => lines[line]);
      writeCells(file, columns, span, cells, top + baseline);
      if (line === count - 1) drawRule(file, span, top + height);
    },
  }));
}

function fill<Row>({ text }: Canvas, column: Column<Row>, rows: readonly Row[]): FilledColumn {
  const { style = BODY } = column;
  const cells = rows.map(column.cell);
  const width = cells.reduce(
    (widest, cell) => Math.max(widest, text.width(cell, style)),
    text.width(column.title, CAPTION),
  );
  return { ...column, cells, style, width };
}

function widthOf(columns: readonly FilledColumn[]): number {
  return columns.reduce((sum, column) => sum + column.width, 0);
}

function fitWidths(columns: FilledColumn[], room: number): void {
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
