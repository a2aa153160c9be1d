import { type ChildProcess, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { SolverProcess } from './contract.ts';
import { ErrorOutput } from './error-output.ts';

const ENTRY = import.meta.url.endsWith('.ts') ? './process-entry.ts' : './solver-process.js';

const running = new Set<ChildProcess>();
const killAll = (): void => running.forEach((child) => child.kill('SIGKILL'));

/** Starts the solver, or another entry, as a child of this Node process. */
export function forkLauncher(entry = fileURLToPath(new URL(ENTRY, import.meta.url))): SolverProcess & { pid?: number } {
  const child = fork(entry, {
    execArgv: [],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  if (running.size === 0) process.once('exit', killAll);
  running.add(child);
  const errorOutput = new ErrorOutput();
  child.stderr?.on('data', errorOutput.keep);
  const gone = new Promise<string>((resolve) => {
    child.on('error', (error) => resolve(error.message));
    child.on('close', (code, signal) => resolve(errorOutput.after(signal ?? `exit code ${code}`)));
  });
  void gone.then(() => {
    running.delete(child);
    if (running.size === 0) process.off('exit', killAll);
  });
  return {
    pid: child.pid,
    // A send fails only when the child is gone, and onExit tells of that.
    send: (message) => void child.send(message as object, () => undefined),
    onMessage: (listener) => void child.on('message', listener),
    onExit: (listener) => void gone.then(listener),
    kill: () => void child.kill('SIGKILL'),
  };
}
