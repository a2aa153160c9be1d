import { join } from 'node:path';
import { utilityProcess } from 'electron';
import type { Launcher } from '../../runner/contract.ts';

const KEPT_ERROR_OUTPUT = 4000;

/** Starts the solver as a utility process: with the `runAsNode` fuse off, `child_process.fork` cannot. */
export function utilityLauncher(buildDir: string): Launcher {
  return () => {
    const child = utilityProcess.fork(join(buildDir, 'solver-process.js'), [], {
      serviceName: 'Rollcut solver',
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    let errorOutput = '';
    const keep = (text: unknown): void => void (errorOutput = (errorOutput + text).slice(-KEPT_ERROR_OUTPUT));
    child.stderr?.on('data', keep);
    // V8's fatal errors. Only the start of the report names the cause, such as a heap that ran out of memory.
    child.on('error', (type, location, report) => keep(`${type} in ${location}: ${report.slice(0, 500)}`));
    return {
      send: (message) => child.postMessage(message),
      onMessage: (listener) => void child.on('message', listener),
      onExit: (listener) => void child.once('exit', (code) => listener(`exit code ${code} ${errorOutput}`.trim())),
      // Killing does nothing until the process has spawned.
      kill: () => void (child.kill() || child.once('spawn', () => child.kill())),
    };
  };
}
