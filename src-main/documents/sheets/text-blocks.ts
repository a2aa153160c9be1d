import type { PdfFile } from '../pdf/pdf-file.ts';
import type { Block } from './flow.ts';
import { BODY, contentWidth, HEADING, LINE_HEIGHT, MARGIN } from './style.ts';

export function heading({ text }: PdfFile, title: string): Block {
  return { height: 16, gap: 12, withNext: true, draw: (top) => text.write(title, MARGIN, top + 6, HEADING) };
}

/** A block for each line, so that a long text can run over a page. Its own line breaks are kept. */
export function paragraph(file: PdfFile, content: string, style = BODY, left = MARGIN): Block[] {
  return content
    .split(/\r\n|[\r\n]/)
    .flatMap((line) => file.text.wrap(line, MARGIN + contentWidth(file) - left, style))
    .map((line) => ({ height: LINE_HEIGHT, draw: (top) => file.text.write(line, left, top + LINE_HEIGHT / 2, style) }));
}

export interface Cell {
  width: number;
  draw(left: number, top: number): void;
}

/** Sets cells side by side from `left`, in as many rows as they need. */
export function cellRows(
  file: PdfFile,
  cells: readonly Cell[],
  left: number,
  height: number,
  spacing: number,
): Block[] {
  const rows: { cell: Cell; x: number }[][] = [];
  let x = Infinity;
  for (const cell of cells) {
    if (x + cell.width > MARGIN + contentWidth(file)) {
      rows.push([]);
      x = left;
    }
    rows[rows.length - 1].push({ cell, x });
    x += cell.width + spacing;
  }
  return rows.map((row) => ({ height, draw: (top) => row.forEach(({ cell, x }) => cell.draw(x, top)) }));
}
