import { computed, ref } from 'vue';
import { createFormatter, decimalMarkOf, type Locale } from '../../src-shared/text/format.ts';
import { translator, unitName as nameUnit, type Translate } from '../../src-shared/text/translate.ts';

export type { MessageKey } from '../../src-shared/text/translate.ts';

export const locale = ref<Locale>('en');
export const decimalMark = computed(() => decimalMarkOf(locale.value));

/** For numbers that belong to no job. */
export const numbers = computed(() => createFormatter({ unit: 'mm' }, locale.value));

const translate = computed(() => translator(locale.value));
export const t: Translate = (key, params) => translate.value(key, params);

export const unitName = (unit: string): string => nameUnit(unit, locale.value);

export function dateAndTime(iso: string): string {
  return new Date(iso).toLocaleString(locale.value, { dateStyle: 'medium', timeStyle: 'short' });
}
