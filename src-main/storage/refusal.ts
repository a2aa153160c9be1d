import type { ProblemCode, Problem } from '../../src-shared/model/problem.ts';

/** Thrown to end a call with problems that its user can act on. */
export class Refusal extends Error {
  readonly problems: Problem[];

  constructor(reason: ProblemCode | Problem[], params?: Problem['params']) {
    const problems = typeof reason === 'string' ? [params ? { code: reason, params } : { code: reason }] : reason;
    super(problems.map(({ code }) => code).join(', '));
    this.problems = problems;
  }
}

const SYSTEM_FAULTS: [RegExp, ProblemCode][] = [
  [/^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL|SQLITE_IOERR_WRITE)$/, 'diskFull'],
  [/^(EBUSY|ETXTBSY)$/, 'fileInUse'],
  [/^(ENOENT|ENOTDIR|EEXIST)$/, 'folderMissing'],
  [/^EISDIR$/, 'isAFolder'],
  [/^SQLITE_(CORRUPT|NOTADB|READONLY_DBMOVED)/, 'databaseDamaged'],
  [/^(EROFS|EACCES|EPERM|SQLITE_READONLY|SQLITE_CANTOPEN|SQLITE_PERM)/, 'readOnly'],
  [/^SQLITE_(BUSY|LOCKED)/, 'databaseBusy'],
];

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** Anything thrown by the file system, SQLite or ourselves, as problems for the user. */
export function problemsOf(error: unknown): Problem[] {
  if (error instanceof Refusal) return error.problems;
  const code = SYSTEM_FAULTS.find(([pattern]) => pattern.test(errorCode(error)))?.[1] ?? 'unexpected';
  return [{ code, params: { detail: error instanceof Error ? error.message : String(error) } }];
}
