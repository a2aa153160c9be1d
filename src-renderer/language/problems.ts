import type { Problem } from '../../src-shared/model/problem.ts';
import { describeCause, describeProblem } from '../../src-shared/text/problems.ts';
import { locale, t } from './translate.ts';

export function problemText(problem: Problem): string {
  return describeProblem(problem, locale.value);
}

/** For a message that stands beside its cell, and so needs no line. */
export function causeText(problem: Problem | undefined): string | undefined {
  return problem && describeCause(problem, locale.value);
}

export function problemsText(problems: readonly Problem[], most = 3): string {
  const more = problems.length - most;
  const sentences = problems.slice(0, most).map(problemText);
  return [...sentences, ...(more > 0 ? [t('common.andMore', { count: more })] : [])].join(' ');
}
