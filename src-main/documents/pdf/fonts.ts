import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { create, type Font } from 'fontkit';
import { plainLine } from '../plain-text.ts';
import { FONT_SUBSETS, fontLocation, type FontSubset } from './font-files.ts';

/** A stretch of text in one font, named as it is registered with the document. */
export interface Run {
  font: string;
  text: string;
}

const ASCII = /^[ -~]*$/;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
const UNKNOWN_CHARACTER = '\ufffd';

/** The fonts of one document. Fontkit remembers which text each glyph first stood for, so documents share none. */
export class Fonts {
  readonly #pdf: PDFKit.PDFDocument;
  readonly #opened = new Map<string, Font>();
  readonly #subsets = new Map<string, FontSubset | undefined>();

  constructor(pdf: PDFKit.PDFDocument) {
    this.#pdf = pdf;
  }

  /** Splits a line of text where it needs another font. */
  runs(text: string, bold = false): Run[] {
    const [latin] = FONT_SUBSETS;
    const fontOf = (subset: FontSubset): string => {
      const file = bold ? subset.bold : subset.regular;
      this.#open(subset, file);
      return file;
    };
    if (ASCII.test(text)) return [{ font: fontOf(latin), text }];

    const runs: Run[] = [];
    for (const character of plainLine(text).replace(INVISIBLE, '').normalize('NFC')) {
      for (const printed of this.#printable(character)) {
        const font = fontOf(this.#subsetFor(printed) ?? latin);
        const last = runs.at(-1);
        if (last?.font === font) last.text += printed;
        else runs.push({ font, text: printed });
      }
    }
    return runs;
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
      this.#opened.set(file, font);
      // PDFKit takes an opened font, though its types do not say so.
      this.#pdf.registerFont(file, font as unknown as Buffer);
    }
    return font;
  }
}
