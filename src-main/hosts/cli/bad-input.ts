import type { Problem, Result } from '../../../src-shared/model/problem.ts';

/** A problem, and the file or flag that it lies in. */
export type PlacedProblem = Problem & { place?: string };

/** Ends a command with status 2. Problems are worded only when they are printed, as the wording is slow to load. */
export class BadInput extends Error {
  readonly problems: PlacedProblem[];

  constructor(reason: string | PlacedProblem[]) {
    super(typeof reason === 'string' ? reason : '');
    this.problems = typeof reason === 'string' ? [] : reason;
  }
}

export function placed(problems: readonly Problem[], place?: string): PlacedProblem[] {
  return problems.map((problem) => ({ ...problem, place }));
}

export function valueOf<T>(result: Result<T>, place?: string): T {
  if (!result.ok) throw new BadInput(placed(result.problems, place));
  return result.value;
}
