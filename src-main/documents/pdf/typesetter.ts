import { Fonts, type Run } from './fonts.ts';

export interface TextStyle {
  /** In points. */
  size: number;
  bold?: boolean;
  colour?: string;
}

export type Align = 'left' | 'centre' | 'right';

interface MeasuredLine {
  runs: (Run & { ems: number })[];
  ems: number;
}

const SHARE_BEFORE: Record<Align, number> = { left: 0, centre: 0.5, right: 1 };
/** The height of Noto Sans' digits and capitals, in ems. */
const CAP_HEIGHT = 0.714;
const THICKENING = 0.025;
const graphemes = new Intl.Segmenter();

/** Measures, breaks and writes text in any mix of the embedded fonts, where PDFKit takes one font at a time. */
export class Typesetter {
  readonly #pdf: PDFKit.PDFDocument;
  readonly #fonts: Fonts;
  readonly #measured = new Map<string, MeasuredLine>();

  constructor(pdf: PDFKit.PDFDocument) {
    this.#pdf = pdf;
    this.#fonts = new Fonts(pdf);
  }

  width(text: string, style: TextStyle): number {
    return this.#measure(text, style).ems * style.size;
  }

  /** Writes one line, with the middle of its capitals at `middle`. */
  write(text: string, x: number, middle: number, style: TextStyle, align: Align = 'left'): void {
    this.writeOn(text, x, middle + (CAP_HEIGHT * style.size) / 2, style, align);
  }

  writeOn(text: string, x: number, baseline: number, style: TextStyle, align: Align = 'left'): void {
    if (!text) return;
    const { size, colour = 'black' } = style;
    const { runs, ems } = this.#measure(text, style);
    let left = x - SHARE_BEFORE[align] * ems * size;
    this.#pdf.fillColor(colour);
    for (const run of runs) {
      if (run.thicken) this.#pdf.lineWidth(THICKENING * size).strokeColor(colour);
      this.#pdf
        .font(run.font, size)
        .text(run.text, left, baseline, { lineBreak: false, baseline: 'alphabetic', fill: true, stroke: run.thicken });
      left += run.ems * size;
    }
  }

  /** The style, made smaller as far as the text needs to fit, but not below `smallest`. */
  shrink(text: string, width: number, style: TextStyle, smallest: number): TextStyle {
    const fitting = Math.floor((10 * width) / this.#measure(text, style).ems) / 10;
    return { ...style, size: Math.max(smallest, Math.min(style.size, fitting)) };
  }

  /** The text, cut short with an ellipsis where it is too wide. */
  clip(text: string, width: number, style: TextStyle): string {
    if (this.width(text, style) <= width) return text;
    return `${this.#breakWord(text, width - this.width('…', style), style)[0].trimEnd()}…`;
  }

  /** Breaks at spaces, and inside a word only where it is wider than a line. */
  wrap(text: string, width: number, style: TextStyle): string[] {
    if (this.width(text, style) <= width) return [text];
    const space = this.width(' ', style);
    const lines: string[] = [];
    let room = -Infinity;
    for (const word of text.split(/[ \t\r\n]+/)) {
      const needed = this.width(word, style);
      if (space + needed <= room) {
        lines[lines.length - 1] += ` ${word}`;
        room -= space + needed;
      } else {
        lines.push(...(needed <= width ? [word] : this.#breakWord(word, width, style)));
        room = width - this.width(lines[lines.length - 1], style);
      }
    }
    return lines;
  }

  #breakWord(word: string, width: number, style: TextStyle): string[] {
    const parts: string[] = [];
    let room = -Infinity;
    for (const { segment } of graphemes.segment(word)) {
      const needed = this.width(segment, style);
      if (needed > room) {
        parts.push('');
        room = width;
      }
      parts[parts.length - 1] += segment;
      room -= needed;
    }
    return parts;
  }

  #measure(text: string, { bold }: TextStyle): MeasuredLine {
    const key = (bold ? 'b' : 'r') + text;
    let line = this.#measured.get(key);
    if (!line) {
      const runs = this.#fonts
        .runs(text, bold)
        .map((run) => ({ ...run, ems: this.#pdf.font(run.font, 1).widthOfString(run.text) }));
      line = { runs, ems: runs.reduce((sum, run) => sum + run.ems, 0) };
      this.#measured.set(key, line);
    }
    return line;
  }
}
