import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { create, type Font } from 'fontkit';
import { plainLine } from '../report/plain-text.ts';
import { RIGHT_TO_LEFT_SCRIPT, stretches } from './directions.ts';
import { FONT_SUBSETS, fontLocation, type FontSubset } from './font-files.ts';
import { leaveFiguresUnshaped } from './unshaped-figures.ts';

/** A stretch of text in one font, named as it is registered with the document. */
export interface Run {
  font: string;
  text: string;
  /** It should be bold, and its font has no bold. */
  thicken: boolean;
}

const ASCII = /^[ -~]*$/;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
const NON_JOINER = '\u200c';
const UNKNOWN_CHARACTER = '\ufffd';

/** The fonts of one document. Fontkit remembers which text each glyph first stood for, so documents share none. */
export class Fonts {
  readonly #pdf: PDFKit.PDFDocument;
  readonly #opened = new Map<string, Font>();
  readonly #subsets = new Map<string, FontSubset | undefined>();

  constructor(pdf: PDFKit.PDFDocument) {
    this.#pdf = pdf;
  }

  /** Splits a line of text where it needs another font, and orders the runs from left to right. */
  runs(line: string, bold = false): Run[] {
    if (ASCII.test(line)) return [this.#run(FONT_SUBSETS[0], line, bold)];
    return stretches(plainLine(line).normalize('NFC')).flatMap(({ text, rightToLeft }) => {
      const runs = text.split(NON_JOINER).flatMap((part) => this.#splitByFont(part.replace(INVISIBLE, ''), bold));
      // Fontkit turns Arabic and Hebrew around by itself, their digits too, but not the spaces and signs between.
      for (const run of runs)
        if (RIGHT_TO_LEFT_SCRIPT.test(run.text) !== rightToLeft) run.text = [...run.text].reverse().join('');
      return rightToLeft ? runs.reverse() : runs;
    });
  }

  #splitByFont(text: string, bold: boolean): Run[] {
    const runs: Run[] = [];
    for (const character of [...text].flatMap((typed) => [...this.#printable(typed)])) {
      const run = this.#run(this.#subsetFor(character) ?? FONT_SUBSETS[0], character, bold);
      const last = runs.at(-1);
      if (last?.font === run.font) last.text += character;
      else runs.push(run);
    }
    return runs;
  }

  #run(subset: FontSubset, text: string, bold: boolean): Run {
    const font = bold ? subset.bold : subset.regular;
    this.#open(subset, font);
    return { font, text, thicken: bold && subset.bold === subset.regular };
  }

  /** The character, or else its plain spelling (`7⁄8` for `⅞`), or else the sign for one that no font has. */
  #printable(character: string): string {
    if (this.#subsetFor(character)) return character;
    const plain = character.normalize('NFKC');
    return [...plain].every((part) => this.#subsetFor(part)) ? plain : UNKNOWN_CHARACTER;
  }

  #subsetFor(character: string): FontSubset | undefined {
    if (!this.#subsets.has(character)) {
      const code = character.codePointAt(0)!;
      const found = FONT_SUBSETS.find(
        (subset) =>
          subset.ranges.some(([first, last]) => first <= code && code <= last) &&
          this.#open(subset, subset.regular).hasGlyphForCodePoint(code),
      );
      this.#subsets.set(character, found);
    }
    return this.#subsets.get(character);
  }

  #open({ family }: FontSubset, file: string): Font {
    let font = this.#opened.get(file);
    if (!font) {
      font = create(readFileSync(fileURLToPath(fontLocation(family, file)))) as Font;
      leaveFiguresUnshaped(font);
      this.#opened.set(file, font);
      // PDFKit takes an opened font, though its types do not say so.
      this.#pdf.registerFont(file, font as unknown as Buffer);
    }
    return font;
  }
}
