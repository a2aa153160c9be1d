import type { Result } from '../model/problem.ts';
import type { CallAnswer, CallInput, CallName } from './calls.ts';
import type { EventName, Events } from './events.ts';
import type { NamedFile } from './records.ts';

export const FILE_EXTENSIONS = {
  order: ['csv', 'tsv', 'txt', 'xlsx', 'xls', 'ods', 'json', 'rollcut'],
  backup: ['sqlite'],
};

export type FilePurpose = keyof typeof FILE_EXTENSIONS;

type Arguments<Name extends CallName> = undefined extends CallInput<Name> ? [] : [input: CallInput<Name>];

/** What every host puts at `window.rollcut` before the page's scripts run. Its promises never reject. */
export interface Bridge {
  call<Name extends CallName>(name: Name, ...input: Arguments<Name>): Promise<Result<CallAnswer<Name>>>;
  /** Answers with the function that stops listening. */
  on<Name extends EventName>(event: Name, listener: (payload: Events[Name]) => void): () => void;
  /** Shows the host's file dialog. Null when cancelled. */
  chooseFile(purpose: FilePurpose): Promise<Result<NamedFile | null>>;
}

function toPlain(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return value;
  if (Array.isArray(value)) return value.map(toPlain);
  // JSON drops undefined fields and IPC keeps them, and both hosts must see the same message.
  const fields = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(fields.map(([key, item]) => [key, toPlain(item)]));
}

/** The bridge for the window to use. It copies each input, since Vue's proxies cannot cross Electron's bridge. */
export function connect(bridge: Bridge): Bridge {
  return {
    call: (name, ...input) => bridge.call(name, ...(toPlain(input) as typeof input)),
    on: (event, listener) => bridge.on(event, listener),
    chooseFile: (purpose) => bridge.chooseFile(purpose),
  };
}
