import { refuse, type Problem, type Result } from '../model/problem.ts';

/** What can go wrong with a call, apart from the problems of an order. `params.detail` is technical, in English. */
export type BackEndCode =
  /** Another window or process saved a newer revision. `params.revision` is the stored one. */
  | 'conflict'
  | 'notFound'
  | 'diskFull'
  | 'readOnly'
  /** The file is open in another program. `params.name` names it. */
  | 'fileInUse'
  | 'folderMissing'
  | 'isAFolder'
  | 'cannotRead'
  /** No program opened the PDF for printing. */
  | 'cannotOpenFile'
  | 'databaseBusy'
  | 'databaseDamaged'
  | 'databaseNewer'
  | 'notABackup'
  /** `params.megabytes` is the limit. */
  | 'messageTooLarge'
  /** The plan does not cut its job. */
  | 'planUnsound'
  | 'invalidMessage'
  /** The browser page has lost its back end, or has the address of an earlier run. */
  | 'disconnected'
  | 'unexpected';

export function failure(code: BackEndCode, params?: Problem['params']): Result<never> {
  return refuse(code, params);
}
