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

interface Group {
  phrases: string[];
  among?: RegExp;
  whole?: RegExp;
}

/** By their first two letters, where those are certain. */
function grouped(phrases: string): Map<string, Group> {
  const groups = new Map<string, Group>();
  for (const phrase of phrases.trim().split(/\s*[,\n]\s*/)) {
    const key = /^[a-z]{2}(?!\?)/.exec(phrase)?.[0] ?? '';
    if (!groups.has(key)) groups.set(key, { phrases: [] });
    groups.get(key)!.phrases.push(phrase.replaceAll('*', '\\S*'));
  }
  return groups;
}

/** Phrases are patterns, divided by commas or line ends. `*` is the rest of a word: an ending, or a part of a compound. */
export function vocabulary(phrases: string): Vocabulary {
  // Compiling every phrase would take longer than solving a small job, so a word calls up only those that begin as it does.
  let groups: Map<string, Group> | undefined;
  const matches = (kind: 'among' | 'whole', words: readonly string[]): boolean => {
    groups ??= grouped(phrases);
    const text = words.join(' ');
    return ['', ...(kind === 'whole' ? words.slice(0, 1) : words)].some((word) => {
      const group = groups!.get(word.slice(0, 2));
      const [start, end] = kind === 'whole' ? ['^', '$'] : ['(?:^| )', '(?: |$)'];
      return group && (group[kind] ??= new RegExp(`${start}(?:${group.phrases.join('|')})${end}`)).test(text);
    });
  };
  return { isIn: (words) => matches('among', words), is: (words) => matches('whole', words) };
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
