import type {
  AppInfo,
  CallAnswer,
  CallName,
  CheckedInput,
  EventMessage,
  NamedFile,
} from '../../../src-shared/api/index.ts';
import type { Launcher } from '../../runner/contract.ts';
import type { Store } from '../../storage/store.ts';
import type { Log } from './log.ts';
import type { Tasks } from './tasks.ts';

/** What a host supplies once. */
export interface Host {
  kind: AppInfo['host'];
  dataDir: string;
  /** The folder of the built files. */
  buildDir: string;
  launch: Launcher;
  log: Log;
}

/** What a host supplies with each call: the window that made it. */
export interface Caller {
  emit(message: EventMessage): void;
  /** Aborted when the window is closed or reloaded. */
  gone: AbortSignal;
  /** Answers with the name it was saved under, or null when its user cancelled. */
  saveFile(file: NamedFile): Promise<string | null>;
  printFile(file: NamedFile): Promise<void>;
}

export interface Context {
  host: Host;
  caller: Caller;
  store: Store;
  tasks: Tasks;
}

/** A handler answers with its value, or throws: a `Refusal` for what its user can mend. */
export type Handlers = {
  [Name in CallName]: (input: CheckedInput<Name>, context: Context) => CallAnswer<Name> | Promise<CallAnswer<Name>>;
};
