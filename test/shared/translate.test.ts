import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CATALOGUES } from '../../src-shared/locales/catalogues.generated.ts';
import { LOCALES, nearestLocale } from '../../src-shared/text/format.ts';
import { translator } from '../../src-shared/text/translate.ts';

const textsOf = (locale) =>
  Object.entries(CATALOGUES[locale]).flatMap(([subject, texts]) =>
    Object.entries(texts).map(([key, text]) => [`${subject}.${key}`, text]),
  );
const blanks = (text: string) => [...new Set(text.match(/(?<=\{)\w+(?=\})/g))].sort();

test('every folder is a language', () => {
  expect(LOCALES).toEqual(readdirSync('src-shared/locales').filter((name) => !name.endsWith('.ts')));
});

test.each(LOCALES)('%s has the texts and the blanks of English, and each text is written out whole', (locale) => {
  const withBlanks = (tag) => Object.fromEntries(textsOf(tag).map(([key, text]) => [key, blanks(text)]));
  expect(withBlanks(locale)).toEqual(withBlanks('en'));
  for (const [key, text] of textsOf(locale)) {
    const params = Object.fromEntries(blanks(text).map((name) => [name, '7']));
    const several = text.split(' | ').at(-1);
    expect(translator(locale)(key, { ...params, count: 7 })).toBe(several.replace(/\{\w+\}/g, '7'));
  }
});

test('no text but a problem’s has a word of the solver’s', () => {
  const jargon = /\b(optimal|feasible|bound|gap|solver|heuristic)\b(?!\})/i;
  expect(textsOf('en').filter(([key, text]) => !key.startsWith('problems.') && jargon.test(text))).toEqual([]);
});

test('counts take the language’s plural and grouping, and a name is never read as a message', () => {
  const t = translator('pt-BR');
  expect([0, 1, 20_000].map((count) => t('common.pieces', { count }))).toEqual(['0 peças', '1 peça', '20.000 peças']);
  expect(t('common.deleteLabel', { name: 'a | {b} @:c' })).toBe('Excluir a | {b} @:c');
});

test('a computer gets the nearest language, or else English', () => {
  expect(['pt-PT', 'pt_BR', 'en-GB', 'tlh', ''].map(nearestLocale)).toEqual(['pt-BR', 'pt-BR', 'en', 'en', 'en']);
  expect(['es', 'es-ES', 'es-AR', 'es_CO.UTF-8'].map(nearestLocale)).toEqual(Array(4).fill('es'));
  expect(['es-419', 'es-MX', 'es_PE', 'es-US'].map(nearestLocale)).toEqual(Array(4).fill('es-419'));
});
