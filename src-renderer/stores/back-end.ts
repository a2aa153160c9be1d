import { connect, type Bridge, type CallAnswer, type CallName } from '../../src-shared/api/index.ts';
import type { Result } from '../../src-shared/model/problem.ts';
import { useNotices } from '../ui/notices.ts';

export const backEnd = connect((window as unknown as { rollcut: Bridge }).rollcut);

/** The value, or undefined once the operator has been told why there is none. */
export function orTell<Value>(result: Result<Value>): Value | undefined {
  if (result.ok) return result.value;
  useNotices().fail(result.problems);
  return undefined;
}

/** For a call whose failure has no better place on the screen than a notice. */
export async function ask<Name extends CallName>(
  ...call: Parameters<typeof backEnd.call<Name>>
): Promise<CallAnswer<Name> | undefined> {
  return orTell(await backEnd.call<Name>(...call));
}
