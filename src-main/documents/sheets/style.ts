// Only black and greys, so that a sheet reads the same from any printer. Measures are in points.
import type { PdfFile } from '../pdf/pdf-file.ts';
import type { TextStyle } from '../pdf/typesetter.ts';

export const MARGIN = 36;
export const LINE_HEIGHT = 12.5;

export const GREY = { text: '#444444', rule: '#b0b0b0', hatch: '#777777', band: '#e8e8e8' };

export const BODY: TextStyle = { size: 9 };
export const STRONG: TextStyle = { size: 9, bold: true };
export const CAPTION: TextStyle = { size: 7.5, colour: GREY.text };
export const HEADING: TextStyle = { size: 11, bold: true };

export function contentWidth({ page }: PdfFile): number {
  return page.width - 2 * MARGIN;
}

/** A line across the page between its margins. */
export function drawRule(file: PdfFile, y: number, weight = 0.4, colour = GREY.rule): void {
  file.pdf
    .moveTo(MARGIN, y)
    .lineTo(file.page.width - MARGIN, y)
    .lineWidth(weight)
    .stroke(colour);
}
