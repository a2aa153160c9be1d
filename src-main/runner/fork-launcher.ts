import { type ChildProcess, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { SolverProcess } from './contract.ts';

const ENTRY = import.meta.url.endsWith('.ts') ? './process-entry.ts' : './solver-process.js';
const KEPT_ERROR_OUTPUT = 4000;

const running = new Set<ChildProcess>();
const killAll = (): void => running.forEach((child) => child.kill('SIGKILL'));

/** Starts the solver as a child of this Node process. */
export function forkLauncher(): SolverProcess & { pid?: number } {
  const child = fork(fileURLToPath(new URL(ENTRY, import.meta.url)), {
    execArgv: [],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  if (running.size === 0) process.once('exit', killAll);
  running.add(child);
  let errorOutput = '';
  child.stderr?.on('data', (chunk) => (errorOutput = (errorOutput + chunk).slice(-KEPT_ERROR_OUTPUT)));
  const gone = new Promise<string>((resolve) => {
    child.on('error', (error) => resolve(error.message));
    child.on('close', (code, signal) => resolve(`${signal ?? `exit code ${code}`} ${errorOutput}`.trim()));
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
