import { expect, test } from 'vitest';
import { en, ptBR } from '../../src-renderer/language/messages.ts';
import { locale, t } from '../../src-renderer/language/translate.ts';

const flat = (messages) =>
  Object.entries(messages).flatMap(([area, texts]) =>
    Object.entries(texts).map(([key, text]) => [`${area}.${key}`, text]),
  );
const blanks = (text: string) => [...new Set(text.match(/\{\w+\}/g))].sort();

test('both languages fill the same blanks', () => {
  const withBlanks = (messages) => Object.fromEntries(flat(messages).map(([key, text]) => [key, blanks(text)]));
  expect(withBlanks(ptBR)).toEqual(withBlanks(en));
});

test('no message has a word of the solver’s', () => {
  expect(flat(en).filter(([, text]) => /\b(optimal|feasible|bound|gap|solver|heuristic)\b(?!\})/i.test(text))).toEqual(
    [],
  );
});

test('counts take the language’s plural and grouping, and a name is never read as a message', () => {
  locale.value = 'pt-BR';
  expect([1, 20_000].map((count) => t('common.pieces', { count }))).toEqual(['1 peça', '20.000 peças']);
  expect(t('common.deleteLabel', { name: 'a | {b} @:c' })).toBe('Excluir a | {b} @:c');
  locale.value = 'en';
});
