/** Something wrong with an input, as data, so that each host can word it in its user's language. */
export interface Problem {
  code: string;
  /** The line as its user counts it: in the file, or in the order. From 1. */
  line?: number;
  /** `width`, `quantity`, `roll.width`, `kerf` and so on. */
  field?: string;
  params?: Record<string, string | number>;
}

export type Result<T> = { ok: true; value: T } | { ok: false; problems: Problem[] };

export function refuse<T>(code: string, params?: Problem['params']): Result<T> {
  return { ok: false, problems: [params ? { code, params } : { code }] };
}
