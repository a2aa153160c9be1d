// Fontsource splits each Noto font into small files by Unicode range, so a document opens only the few it needs.
import chineseRanges from '@fontsource/noto-sans-sc/unicode.json' with { type: 'json' };
import sansRanges from '@fontsource/noto-sans/unicode.json' with { type: 'json' };

export interface FontSubset {
  family: string;
  regular: string;
  bold: string;
  ranges: [first: number, last: number][];
}

function subset(family: string, name: string, unicodeRange: string, boldWeight: number): FontSubset {
  const file = (weight: number): string => `${family}-${name}-${weight}-normal.woff`;
  const ranges = unicodeRange.split(',').map((range): [number, number] => {
    const [first, last = first] = range.slice('U+'.length).split('-');
    return [parseInt(first, 16), parseInt(last, 16)];
  });
  return { family, regular: file(400), bold: file(boldWeight), ranges };
}

const SANS = ['latin', 'latin-ext', 'vietnamese', 'greek', 'greek-ext', 'cyrillic', 'cyrillic-ext'] as const;

/** In order of preference. Chinese has one weight, since a second would double the size of the fonts. */
export const FONT_SUBSETS: FontSubset[] = [
  ...SANS.map((name) => subset('noto-sans', name, sansRanges[name], 700)),
  ...Object.entries(chineseRanges)
    .filter(([name]) => name.startsWith('['))
    .map(([name, ranges]) => subset('noto-sans-sc', name.slice(1, -1), ranges, 400)),
];

/** Where a font file lies among the installed packages, which the build copies it from. */
export function installedFont(family: string, file: string): URL {
  return new URL(import.meta.resolve(`@fontsource/${family}/files/${file}`));
}

export function fontLocation(family: string, file: string): URL {
  return import.meta.url.endsWith('.ts') ? installedFont(family, file) : new URL(`fonts/${file}`, import.meta.url);
}
