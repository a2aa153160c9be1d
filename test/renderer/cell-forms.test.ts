import { expect, test } from 'vitest';
import { formOf, sizeForm } from '../../src-renderer/draft/cell-forms.ts';
import { locale } from '../../src-renderer/language/translate.ts';
import { toMeasure } from '../../src-shared/model/units.ts';

test.each(['es', 'es-419'])('in %s, either mark is a decimal, and a number with two readings is not guessed', (tag) => {
  locale.value = tag;
  const [size, amount] = [sizeForm('mm'), formOf({ kind: 'amount' }, 'mm')];
  for (const text of ['1,5', '1.5', '1,5000']) {
    expect(size.read(text)).toBe(toMeasure(1.5, 'mm'));
    expect(amount.read(text)).toBe(1.5);
  }
  for (const text of ['1.600', '1,600', '3.175 mm', '1,250 m']) expect(size.read(text)).toBe(text);
  for (const text of ['12.500', '12,500']) expect(amount.read(text)).toBe(text);

  const kerf = toMeasure(3.175, 'mm');
  for (const form of [size, sizeForm('cm'), sizeForm('yd')]) expect(form.read(form.write(kerf))).toBe(kerf);
  expect(amount.read(amount.write(1.125))).toBe(1.125);
});

test('a language with one decimal mark is trusted', () => {
  locale.value = 'pt-BR';
  expect(sizeForm('mm').read('1.600')).toBe(toMeasure(1600, 'mm'));
  expect(sizeForm('mm').write(toMeasure(3.175, 'mm'))).toBe('3,175');
});
