import type { Result } from '../../../src-shared/model/problem.ts';
import { Refusal } from '../../storage/refusal.ts';

/** The result's value. Its problems end the call. */
export function accepted<T>(result: Result<T>): T {
  if (!result.ok) throw new Refusal(result.problems);
  return result.value;
}
