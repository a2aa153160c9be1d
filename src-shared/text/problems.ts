import type { Problem, ProblemCode } from '../model/problem.ts';
import type { Locale } from './format.ts';
import { template, translator, unitName } from './translate.ts';

/** What is wrong, without the line: for a message shown beside its cell. */
export function describeCause({ code, field = '', params = {} }: Problem, locale: Locale = 'en'): string {
  // A program may give the library's error a code of its own.
  if (!template(locale, `problems.${code}`)) return code;
  const t = translator(locale);
  // A count is written as it would be typed, since the message may quote it.
  const values = {
    field:
      template(locale, `fields.${field}`) ??
      template(locale, `fields.${field.replace('stock.', 'roll.')}`) ??
      template(locale, `column.${field}`) ??
      field,
    ...params,
    role: template(locale, `column.${params.role}`) ?? '',
    count: String(params.count),
  };
  const inWords = { unitName: unitName(params.unit, locale), assumed: unitName(params.assumed, locale) };
  const codes = params.hint ? [code, params.hint as ProblemCode] : [code];
  const text = codes.map((each) => t(`problems.${each}`, { ...values, ...inWords })).join(' ');
  return template(locale, `problems.${code}`)!.startsWith('{field}')
    ? text.charAt(0).toUpperCase() + text.slice(1)
    : text;
}

export function describeProblem(problem: Problem, locale: Locale = 'en'): string {
  const cause = describeCause(problem, locale);
  if (problem.entry !== undefined) return translator(locale)('common.inStockEntry', { entry: problem.entry, cause });
  const { line, sheet } = problem;
  if (line === undefined) return cause;
  return translator(locale)(sheet === undefined ? 'common.onLine' : 'importing.onSheet', {
    line,
    sheet: sheet ?? '',
    cause,
  });
}
