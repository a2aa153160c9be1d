// The signs that the drawings and their key share.
import type { Stage } from '../../../src-shared/layout/shapes.ts';
import type { Box } from '../pdf/pdf-file.ts';
import { GREY } from './style.ts';

export type Line = [x1: number, y1: number, x2: number, y2: number];

const CUT_WEIGHTS: Record<Stage, number> = { first: 2.4, second: 1, third: 1, trim: 1.1 };
const HATCH_SPACING = 5;
const TURNED_CORNER = 9;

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

export function drawTickBox(pdf: PDFKit.PDFDocument, { x, y, width, height }: Box): void {
  pdf.rect(x, y, width, height).lineWidth(0.7).stroke('black');
}
