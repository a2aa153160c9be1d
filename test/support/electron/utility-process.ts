import { fork, type ChildProcess } from 'node:child_process';
import { EventEmitter } from 'node:events';

const PARENT_PORT = new URL('./parent-port.js', import.meta.url).href;

/** A real process, running the real entry. */
export class StandInUtilityProcess
  extends EventEmitter
  implements Pick<Electron.UtilityProcess, 'pid' | 'stderr' | 'kill' | 'postMessage'>
{
  pid: number | undefined;
  stderr: NodeJS.ReadableStream | null;
  exited = false;
  readonly #child: ChildProcess;

  constructor(maySpawn: Promise<void>, entry: string, flags: string[] = [], { stdio }: Electron.ForkOptions = {}) {
    super();
    this.#child = fork(entry, flags, {
      execArgv: ['--import', PARENT_PORT],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', stdio?.[2] === 'pipe' ? 'pipe' : 'inherit', 'ipc'],
    });
    this.stderr = this.#child.stderr;
    this.#child.on('message', (message) => this.emit('message', message));
    // Spawning takes some turns of the event loop, in which `kill` does nothing.
    setTimeout(async () => {
      await maySpawn;
      if (this.exited) return;
      this.pid = this.#child.pid;
      this.emit('spawn');
    }, 20);
    this.#child.on('exit', (code) => {
      this.exited = true;
      // A process that we killed may report success.
      this.emit('exit', this.#child.killed ? 0 : (code ?? 9));
      this.pid = undefined;
      this.stderr = null;
    });
  }

  kill(): boolean {
    return this.pid !== undefined && this.#child.kill('SIGTERM');
  }

  postMessage(message: unknown): void {
    this.#child.send(structuredClone(message) as object, () => undefined);
  }
}
