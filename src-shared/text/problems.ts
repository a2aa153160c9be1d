import type { Problem } from '../model/problem.ts';
import * as english from '../messages/problems-en.ts';
import * as portuguese from '../messages/problems-pt-br.ts';

interface Wording {
  line: string;
  decimalMark: string;
  fields: Record<string, string>;
  problems: Record<string, string>;
}

const WORDINGS = { en: english, 'pt-BR': portuguese } satisfies Record<string, Wording>;

export type ProblemLocale = keyof typeof WORDINGS;

function lookUp(table: Record<string, string>, key: string): string | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** What is wrong, without the line: for a message shown beside its cell. */
export function describeCause({ code, field = '', params = {} }: Problem, locale: ProblemLocale = 'en'): string {
  const wording: Wording = WORDINGS[locale];
  const values: Record<string, string | number> = { field: lookUp(wording.fields, field) ?? field, ...params };
  const hint = lookUp(wording.problems, String(params.hint));
  const template = [lookUp(wording.problems, code) ?? code, ...(hint ? [hint] : [])].join(' ');
  const sentence = template.replace(/\{(\w+)\}/g, (_, key: string) => {
    const value = values[key] ?? '';
    return typeof value === 'number' ? String(value).replace('.', wording.decimalMark) : value;
  });
  return template.startsWith('{field}') ? sentence.charAt(0).toUpperCase() + sentence.slice(1) : sentence;
}

export function describeProblem(problem: Problem, locale: ProblemLocale = 'en'): string {
  const cause = describeCause(problem, locale);
  return problem.line === undefined ? cause : `${WORDINGS[locale].line} ${problem.line}: ${cause}`;
}
