// The reader knows English, Portuguese, Spanish, French, German, Italian and Dutch, all written without accents.
import { plainText } from '../../../src-shared/parse/number.ts';

/** No heading or remark needs more, and the cap keeps every pattern quick. */
const LONGEST_TEXT = 500;

/** A text's words, in lower case and without accents. */
export function wordsOf(text: string): string[] {
  return plainText(text.slice(0, LONGEST_TEXT).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/ß/g, 'ss')
    .replace(/\b([wlbhca]) ?[x×*] ?([wlbhca])\b/, '$1 x $2')
    .replace(/^(width|length|height)(mm|cm|in|ft)$/, '$1 $2')
    .replace(/"/g, ' inch ')
    .replace(/×/g, ' x ')
    .replace(/%/g, ' percent ')
    .replace(/\+/g, ' plus ')
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

export interface Vocabulary {
  /** Whether one of its phrases stands among the words. */
  isIn(words: readonly string[]): boolean;
  /** Whether the words are one of its phrases, and no more. */
  is(words: readonly string[]): boolean;
}

/** Phrases are patterns, divided by commas or line ends. `*` is the rest of a word: an ending, or a part of a compound. */
export function vocabulary(phrases: string): Vocabulary {
  let patterns: { among: RegExp; whole: RegExp } | undefined;
  const compiled = (): NonNullable<typeof patterns> => {
    if (patterns) return patterns;
    const any = phrases
      .trim()
      .split(/\s*[,\n]\s*/)
      .join('|')
      .replaceAll('*', '\\S*');
    return (patterns = { among: new RegExp(`(?:^| )(?:${any})(?: |$)`), whole: new RegExp(`^(?:${any})$`) });
  };
  return {
    isIn: (words) => compiled().among.test(words.join(' ')),
    is: (words) => compiled().whole.test(words.join(' ')),
  };
}

export const NEGATION = vocabulary(`no, not, non, never, dont, don t, without, nao, sem, nunca, sin, pas, sans
  nicht, kein*, ohne, senza, niet, geen, zonder`);

/** What is written in a cell that has nothing to say. */
const NOTHING =
  vocabulary(`n a, na, none, nil, no, nenhum*, nao, sem, ningun*, sin, aucun*, sans, non, kein*, ohne, nein
  nessun*, senza, geen, nee, nvt, n v t`);

export function saysNothing(cell: string): boolean {
  return /^[-–—/.]*$/.test(cell) || (!/^\d/.test(cell) && NOTHING.is(wordsOf(cell)));
}
