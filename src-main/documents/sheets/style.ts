// Only black and greys, so that a sheet reads the same from any printer. Measures are in points.
import type { Canvas } from '../pdf/pdf-file.ts';
import type { TextStyle } from '../pdf/typesetter.ts';

export const MARGIN = 36;

export const GREY = { text: '#444444', rule: '#b0b0b0', hatch: '#777777', overlap: '#c8c8c8', band: '#e8e8e8' };

/** Nothing on a sheet is smaller. */
export const BODY: TextStyle = { size: 9 };
export const STRONG: TextStyle = { ...BODY, bold: true };
export const CAPTION: TextStyle = { ...BODY, colour: GREY.text };
/** The numbers that one cuts by. */
export const FIGURE: TextStyle = { size: 12, bold: true };
export const HEADING: TextStyle = { size: 11, bold: true };

/** A line's height, and its baseline from its top. */
export interface Leading {
  height: number;
  baseline: number;
}

export const TEXT_LINE: Leading = { height: 13, baseline: 9.75 };
export const FIGURE_LINE: Leading = { height: 15.5, baseline: 11.75 };

/** A stretch across the page. */
export interface Span {
  left: number;
  width: number;
}

export function betweenMargins({ page }: Canvas): Span {
  return { left: MARGIN, width: page.width - 2 * MARGIN };
}

export function indented({ left, width }: Span, indent: number): Span {
  return { left: left + indent, width: width - indent };
}

export function drawRule({ pdf }: Canvas, { left, width }: Span, y: number, weight = 0.4, colour = GREY.rule): void {
  pdf
    .moveTo(left, y)
    .lineTo(left + width, y)
    .lineWidth(weight)
    .stroke(colour);
}
