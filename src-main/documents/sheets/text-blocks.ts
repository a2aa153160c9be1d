import type { Canvas } from '../pdf/pdf-file.ts';
import type { TextStyle } from '../pdf/typesetter.ts';
import { continuedUnder, type Block } from './flow.ts';
import { betweenMargins, BODY, FIGURE, FIGURE_LINE, HEADING, MARGIN, TEXT_LINE, type Span } from './style.ts';

/** It brackets a figure within a text. No text of a user holds it once it has been through `plainLine`. */
const FIGURE_MARK = '\uffff';
/** No line breaks within a figure, within a pair of sizes, or between a word and its number. */
const WORD = /(?:\uffff[^\uffff]*\uffff| × | (?=· )|(?<!·) (?=\d)|[^ \uffff])+/g;

/** What is set side by side with others, on a line or in a row. */
export interface Cell {
  width: number;
  /** Where it is not that of a line with figures. */
  height?: number;
  draw(left: number, top: number): void;
}

/** A number that one cuts by: `phrase` and `prose` set it large, and never break it. */
export function figure(content: string): string {
  return FIGURE_MARK + content + FIGURE_MARK;
}

/** Text with figures in it, on one line. */
export function phrase({ text }: Canvas, content: string, style = BODY): Cell {
  const parts = content
    .split(FIGURE_MARK)
    .map((part, index): [string, TextStyle] => [part, index % 2 ? FIGURE : style]);
  return {
    width: parts.reduce((total, [part, own]) => total + (part ? text.width(part, own) : 0), 0),
    draw(left, top) {
      for (const [part, own] of parts.filter(([some]) => some)) {
        text.writeOn(part, left, top + FIGURE_LINE.baseline, own);
        left += text.width(part, own);
      }
    },
  };
}

/** Text with figures in it, as a cell for each line that it takes of `width`. */
export function phrases(file: Canvas, content: string, width: number): Cell[] {
  const whole = phrase(file, content);
  if (whole.width <= width) return [whole];
  const space = file.text.width(' ', BODY);
  const lines: string[] = [];
  let room = -Infinity;
  for (const word of content.match(WORD) ?? []) {
    for (const part of word.includes(FIGURE_MARK) ? [word] : file.text.wrap(word, width, BODY)) {
      const needed = phrase(file, part).width;
      if (space + needed <= room) lines[lines.length - 1] += ` ${part}`;
      else lines.push(part);
      room = space + needed <= room ? room - space - needed : width - needed;
    }
  }
  return lines.map((line) => phrase(file, line));
}

export function prose(file: Canvas, content: string, { left, width }: Span): Block[] {
  return phrases(file, content, width).map(({ draw }) => ({
    height: FIGURE_LINE.height,
    draw: (top) => draw(left, top),
  }));
}

/** A block for each line, so that a long text can run over a page. Its own line breaks are kept. */
export function paragraph(file: Canvas, content: string, style = BODY, span = betweenMargins(file)): Block[] {
  const grown = style.size / BODY.size;
  return content
    .split(/\r\n|[\r\n]/)
    .flatMap((line) => file.text.wrap(line, span.width, style))
    .map((line) => ({
      height: TEXT_LINE.height * grown,
      draw: (top) => file.text.writeOn(line, span.left, top + TEXT_LINE.baseline * grown, style),
    }));
}

/** The blocks under a heading, which `continued` repeats on each further page. Nothing where there are none. */
export function section({ text }: Canvas, title: string, continued: string, blocks: readonly Block[]): Block[] {
  const heading = (content: string): Block => ({
    height: 16,
    gap: 10,
    withNext: true,
    draw: (top) => text.write(content, MARGIN, top + 7, HEADING),
  });
  return blocks.length ? [heading(title), ...continuedUnder(heading(continued), blocks)] : [];
}

/** Sets cells side by side, in as many rows as they need. */
export function cellRows(cells: readonly Cell[], { left, width }: Span, spacing: number): Block[] {
  const rows: { cell: Cell; x: number }[][] = [];
  let x = Infinity;
  for (const cell of cells) {
    if (x + cell.width > left + width + 0.01) {
      rows.push([]);
      x = left;
    }
    rows[rows.length - 1].push({ cell, x });
    x += cell.width + spacing;
  }
  return rows.map((row) => ({
    height: Math.max(...row.map(({ cell }) => cell.height ?? FIGURE_LINE.height)),
    draw: (top) => row.forEach(({ cell, x }) => cell.draw(x, top)),
  }));
}
