import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import type { StandInWindow } from './window.ts';

export interface Launch {
  /** Where the system keeps its folders, such as `documents`. */
  home: string;
  switches: Record<string, string>;
  locale: string;
  workArea: Electron.Size;
  /** The instance that already holds the lock. */
  running?: StandInApp;
}

/** Emits an event that listeners can prevent, and tells whether they let it pass. */
export function mayProceed(emitter: EventEmitter, name: string, fields: object = {}, ...details: unknown[]): boolean {
  let prevented = false;
  emitter.emit(name, { ...fields, preventDefault: () => (prevented = true) }, ...details);
  return !prevented;
}

const KILLED = 137;

type Used = 'isPackaged' | 'isReady' | 'whenReady' | 'getName' | 'setName' | 'getLocale' | 'getPath' | 'setPath';

export class StandInApp
  extends EventEmitter
  implements Pick<Electron.App, Used | 'requestSingleInstanceLock' | 'setAppUserModelId' | 'quit' | 'exit'>
{
  readonly isPackaged = true;
  readonly commandLine: Pick<Electron.CommandLine, 'getSwitchValue'>;
  readonly windows: StandInWindow[] = [];
  readonly exited = new Promise<number>((resolve) => this.once('quit', (_, code: number) => resolve(code)));
  readonly powerMonitor = new EventEmitter();
  /** The folder that the lock was taken in. */
  lockedIn?: string;
  readonly #launch: Launch;
  readonly #paths = new Map<string, string>();
  readonly #whenReady = new Promise<void>((resolve) => this.once('ready', resolve));
  #name = 'Electron';
  #ready = false;
  #quitting = false;

  constructor(launch: Launch) {
    super();
    this.#launch = launch;
    this.commandLine = { getSwitchValue: (name) => launch.switches[name] ?? '' };
  }

  becomeReady(): void {
    this.#ready = true;
    this.emit('ready');
  }

  assertReady(what: string): void {
    if (!this.#ready) throw new Error(`${what} cannot be used before the app is ready`);
  }

  windowClosed(window: StandInWindow): void {
    this.windows.splice(this.windows.indexOf(window), 1);
    if (this.windows.length === 0 && !this.#quitting) this.emit('window-all-closed');
  }

  /** The system shuts down, with no quit event. An app that does not hold it back is killed at once. */
  endSession(system: 'Windows' | 'Linux'): void {
    const mayEnd =
      system === 'Windows'
        ? this.windows.every((window) => mayProceed(window, 'query-session-end', { reasons: ['shutdown'] }))
        : mayProceed(this.powerMonitor, 'shutdown');
    // Windows lets only a program that shows a window hold it back.
    if (system === 'Windows') for (const window of this.windows) window.once('closed', () => this.exit(KILLED));
    if (mayEnd) this.exit(KILLED);
  }

  isReady = (): boolean => this.#ready;
  whenReady = (): Promise<void> => this.#whenReady;
  getName = (): string => this.#name;
  setName = (name: string): void => void (this.#name = name);
  setAppUserModelId = (): void => undefined;
  getPath = (name: string): string => this.#paths.get(name) ?? this.#launch.home;

  getLocale(): string {
    this.assertReady('getLocale');
    return this.#launch.locale;
  }

  setPath(name: string, path: string): void {
    if (!existsSync(path)) throw new Error(`Failed to set path ${name}`);
    this.#paths.set(name, path);
  }

  requestSingleInstanceLock(additionalData?: object): boolean {
    const { running } = this.#launch;
    this.lockedIn = this.getPath('userData');
    if (running?.lockedIn !== this.lockedIn) return true;
    // The arguments cannot be relied on, so none are passed.
    running.emit('second-instance', {}, [], '/', structuredClone(additionalData));
    return false;
  }

  quit(): void {
    if (this.#quitting || !mayProceed(this, 'before-quit')) return;
    this.#quitting = true;
    for (const window of [...this.windows]) window.close();
    if (this.windows.length === 0 && mayProceed(this, 'will-quit')) this.exit(0);
    this.#quitting = false;
  }

  exit(code = 0): void {
    this.emit('quit', {}, code);
  }
}
