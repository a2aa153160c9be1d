import type { problems } from '../locales/en/index.ts';

/** A code exists by having a sentence. */
export type ProblemCode = keyof typeof problems;

/** Something wrong with an input, as data, so that each host can word it in its user's language. */
export interface Problem {
  code: ProblemCode;
  /** The line as its user counts it: in the file, or in the order. From 1. */
  line?: number;
  /** The workbook's sheet that the line is on, where an order is read from several. */
  sheet?: string;
  /** The entry of the job's stock, from 1. */
  entry?: number;
  /** `width`, `quantity`, `roll.width`, `kerf` and so on. */
  field?: string;
  params?: Record<string, string | number>;
}

export type Refusal = { ok: false; problems: Problem[] };

export type Result<T> = { ok: true; value: T } | Refusal;

/** Sorts problems by line, those of the whole input first. */
export function byLine(a: Problem, b: Problem): number {
  return (a.line ?? 0) - (b.line ?? 0);
}

export function refuse(code: ProblemCode, params?: Problem['params']): Refusal {
  return { ok: false, problems: [params ? { code, params } : { code }] };
}
