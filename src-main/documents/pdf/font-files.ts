// Fontsource splits each Noto font into small files by Unicode range, so a document opens only the few it needs.
import arabic from '@fontsource/noto-sans-arabic/unicode.json' with { type: 'json' };
import bengali from '@fontsource/noto-sans-bengali/unicode.json' with { type: 'json' };
import hebrew from '@fontsource/noto-sans-hebrew/unicode.json' with { type: 'json' };
import korean from '@fontsource/noto-sans-kr/unicode.json' with { type: 'json' };
import chinese from '@fontsource/noto-sans-sc/unicode.json' with { type: 'json' };
import thai from '@fontsource/noto-sans-thai/unicode.json' with { type: 'json' };
import sans from '@fontsource/noto-sans/unicode.json' with { type: 'json' };

export interface FontSubset {
  family: string;
  regular: string;
  bold: string;
  ranges: [first: number, last: number][];
}

function subset(family: string, name: string, unicodeRange: string, boldWeight = 700): FontSubset {
  const file = (weight: number): string => `${family}-${name}-${weight}-normal.woff`;
  const ranges = unicodeRange.split(',').map((range): [number, number] => {
    const [first, last = first] = range.slice('U+'.length).split('-');
    return [parseInt(first, 16), parseInt(last, 16)];
  });
  return { family, regular: file(400), bold: file(boldWeight), ranges };
}

/** These large fonts come in numbered parts, and in one weight only: a second would double their size. */
function parts(family: string, rangesByPart: Record<string, string>): FontSubset[] {
  return Object.entries(rangesByPart)
    .filter(([name]) => name.startsWith('['))
    .map(([name, ranges]) => subset(family, name.slice(1, -1), ranges, 400));
}

const SANS = [
  'latin',
  'latin-ext',
  'vietnamese',
  'greek',
  'greek-ext',
  'cyrillic',
  'cyrillic-ext',
  'devanagari',
] as const;

/** In order of preference. */
export const FONT_SUBSETS: FontSubset[] = [
  ...SANS.map((name) => subset('noto-sans', name, sans[name])),
  subset('noto-sans-arabic', 'arabic', arabic.arabic),
  subset('noto-sans-bengali', 'bengali', bengali.bengali),
  subset('noto-sans-hebrew', 'hebrew', hebrew.hebrew),
  subset('noto-sans-thai', 'thai', thai.thai),
  ...parts('noto-sans-sc', chinese),
  ...parts('noto-sans-kr', korean),
];

/** Where a font file lies among the installed packages, which the build copies it from. */
export function installedFont(family: string, file: string): URL {
  return new URL(import.meta.resolve(`@fontsource/${family}/files/${file}`));
}

export function fontLocation(family: string, file: string): URL {
  return import.meta.url.endsWith('.ts') ? installedFont(family, file) : new URL(`fonts/${file}`, import.meta.url);
}
