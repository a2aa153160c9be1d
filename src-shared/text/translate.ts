// The one way to put a text into words, for the window, the documents and the terminal.
import { compile, createCoreContext, registerMessageCompiler, translate, type CoreContext } from '@intlify/core-base';
import { CATALOGUES } from '../locales/catalogues.generated.ts';
import { decimalMarkOf, numberFormat, type Locale } from './format.ts';

registerMessageCompiler(compile);

type Catalogue = typeof CATALOGUES.en;
export type TextKey<Subject extends keyof Catalogue> = keyof Catalogue[Subject] & string;
export type MessageKey = { [Subject in keyof Catalogue]: `${Subject}.${TextKey<Subject>}` }[keyof Catalogue];

/** `params` fill the `{blanks}`. A `count` also chooses between `one | several`. */
export type Translate = (key: MessageKey, params?: Record<string, string | number>) => string;

/** The text with its blanks still in it. */
export function template(locale: Locale, key: string): string | undefined {
  const catalogue: Record<string, Record<string, string>> = CATALOGUES[locale] satisfies Catalogue;
  const [, subject, name] = /^(\w+)\.(.*)$/s.exec(key)!;
  return Object.hasOwn(catalogue[subject], name) ? catalogue[subject][name] : undefined;
}

export function translator(locale: Locale): Translate {
  const context = createCoreContext({
    locale,
    messageResolver: (_, key) => template(locale, key) ?? key,
  }) as CoreContext;
  const written = (name: string, value: string | number): string => {
    if (typeof value === 'string') return value;
    if (name === 'count') return numberFormat(locale, {}).format(value);
    return String(value).replace('.', () => decimalMarkOf(locale));
  };
  return (key, params = {}) => {
    const named = Object.fromEntries(Object.entries(params).map(([name, value]) => [name, written(name, value)]));
    return translate(context, key, named, { plural: Number(params.count ?? 1) }) as string;
  };
}

/** A unit as it stands in a sentence, where the short form of inches would read "in in". */
export function unitName(unit: string | number, locale: Locale = 'en'): string {
  return unit === 'in' ? translator(locale)('doc.inches') : String(unit);
}
