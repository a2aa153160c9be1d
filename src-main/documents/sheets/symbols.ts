// The signs that the drawings and their key share.
import type { Stage } from '../../../src-shared/layout/shapes.ts';
import type { Box } from '../pdf/pdf-file.ts';
import { GREY } from './style.ts';

export type Line = [x1: number, y1: number, x2: number, y2: number];

const CUT_WEIGHTS: Record<Stage, number> = { first: 2.2, second: 0.9, third: 0.9, trim: 0.9 };
const HATCH_SPACING = 4;
const LEAST_OVERLAP = 3.5;
const TURNED_CORNER = 7;

export function drawLines(pdf: PDFKit.PDFDocument, lines: readonly Line[], weight: number, colour = 'black'): void {
  if (lines.length === 0) return;
  for (const [x1, y1, x2, y2] of lines) pdf.moveTo(x1, y1).lineTo(x2, y2);
  pdf.lineWidth(weight).stroke(colour);
}

export function drawCuts(pdf: PDFKit.PDFDocument, stage: Stage, lines: readonly Line[], finest = Infinity): void {
  pdf.save();
  if (stage === 'trim') pdf.dash(3, { space: 2 });
  drawLines(pdf, lines, Math.min(CUT_WEIGHTS[stage], finest));
  pdf.restore();
}

/** Hatches the boxes, which lie within `bounds`, with one set of lines. */
export function drawWaste(pdf: PDFKit.PDFDocument, boxes: readonly Box[], bounds: Box): void {
  if (boxes.length === 0) return;
  pdf.save();
  for (const { x, y, width, height } of boxes) pdf.rect(x, y, width, height);
  pdf.clip();
  const { x, y, width, height } = bounds;
  const lines: Line[] = [];
  for (let offset = 0; offset < width + height; offset += HATCH_SPACING)
    lines.push([x + offset, y, x + offset - height, y + height]);
  drawLines(pdf, lines, 0.4, GREY.hatch);
  pdf.restore();
}

/** A black corner, which shows on a piece of any size. */
export function drawTurnedMark(pdf: PDFKit.PDFDocument, { x, y, width, height }: Box): void {
  const side = Math.min(TURNED_CORNER, 0.7 * width, 0.7 * height);
  pdf.polygon([x, y], [x + side, y], [x, y + side]).fill('black');
}

/** Dotted, with a pointer past the right end. */
export function drawRepeats(pdf: PDFKit.PDFDocument, lines: readonly Line[]): void {
  pdf.save().dash(0.8, { space: 1.8 });
  drawLines(pdf, lines, 0.8, GREY.text);
  pdf.restore();
  for (const [, , x, y] of lines) pdf.polygon([x + 1.5, y], [x + 6, y - 2.2], [x + 6, y + 2.2]).fill('black');
}

/** An overlap too narrow to see is drawn wider. */
export function drawOverlap(pdf: PDFKit.PDFDocument, { x, y, width, height }: Box, within: Box): void {
  const shown = Math.max(width, LEAST_OVERLAP);
  const grows = x + width / 2 < within.x + within.width / 2 ? 0 : width - shown;
  pdf.rect(x + grows, y, shown, height).fill(GREY.overlap);
}

/** An arrow that points up the middle of the box. */
export function drawFeed(pdf: PDFKit.PDFDocument, { x: left, y, width, height }: Box): void {
  const x = left + width / 2;
  drawLines(pdf, [[x, y + height, x, y + 4]], 0.9);
  pdf.polygon([x, y], [x - 2.5, y + 6], [x + 2.5, y + 6]).fill('black');
}

export function drawOutline(pdf: PDFKit.PDFDocument, { x, y, width, height }: Box): void {
  pdf.rect(x, y, width, height).lineWidth(0.4).stroke(GREY.text);
}

export function drawTickBox(pdf: PDFKit.PDFDocument, { x, y, width, height }: Box): void {
  pdf.rect(x, y, width, height).lineWidth(0.7).stroke('black');
}
