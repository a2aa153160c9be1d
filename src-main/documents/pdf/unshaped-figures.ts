import type { Font } from 'fontkit';

type GlyphRun = ReturnType<Font['layout']>;

/** Sizes and counts, which take no kerning or ligatures. */
const FIGURES = /^[\d .,#/×–]+$/;

/** Most words on a cut sheet are numbers, and shaping each of them is a third of the work. This lays them out plainly. */
export function leaveFiguresUnshaped(font: Font): void {
  const shape = font.layout.bind(font);
  const layout = (text: string, features?: string[]): GlyphRun =>
    FIGURES.test(text) ? plainRun(font, text) : shape(text, features);
  Object.assign(font, { layout });
}

function plainRun(font: Font, text: string): GlyphRun {
  const glyphs = font.glyphsForString(text);
  const positions = glyphs.map(({ advanceWidth }) => ({ xAdvance: advanceWidth, yAdvance: 0, xOffset: 0, yOffset: 0 }));
  return {
    glyphs,
    positions,
    // PDFKit scales the positions in place before it reads this.
    get advanceWidth() {
      return positions.reduce((sum, { xAdvance }) => sum + xAdvance, 0);
    },
  } as GlyphRun;
}
