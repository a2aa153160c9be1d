import { computed } from 'vue';
import { createI18n } from 'vue-i18n';
import { createFormatter, type Locale } from '../../src-shared/text/format.ts';
import type { DecimalMark } from '../../src-shared/parse/number.ts';
import { en, ptBR } from './messages.ts';

export type Messages = typeof en;
export type MessageKey = { [Area in keyof Messages]: `${Area}.${keyof Messages[Area] & string}` }[keyof Messages];

const { global: translator } = createI18n({ legacy: false, locale: 'en' as Locale, messages: { en, 'pt-BR': ptBR } });

export const locale = translator.locale;
export const decimalMark = computed<DecimalMark>(() => (locale.value === 'pt-BR' ? ',' : '.'));

/** For numbers that belong to no job. */
export const numbers = computed(() => createFormatter({ unit: 'mm' }, locale.value));

/** A `count` chooses between singular and plural, and is written in the language's way. */
export function t(key: MessageKey, params: Record<string, string | number> = {}): string {
  const { count } = params;
  if (typeof count !== 'number') return translator.t(key, params);
  return translator.t(key, { ...params, count: numbers.value.count(count) }, count);
}

export function dateAndTime(iso: string): string {
  return new Date(iso).toLocaleString(locale.value, { dateStyle: 'medium', timeStyle: 'short' });
}
