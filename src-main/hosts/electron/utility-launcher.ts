import { basename, join } from 'node:path';
import { utilityProcess } from 'electron';
import type { Launcher } from '../../runner/contract.ts';
import { ErrorOutput } from '../../runner/error-output.ts';

/** Starts utility processes: with the `runAsNode` fuse off, `child_process.fork` cannot. */
export function utilityLauncher(buildDir: string): Launcher {
  return (entry = join(buildDir, 'solver-process.js')) => {
    const child = utilityProcess.fork(entry, [], {
      serviceName: `Rollcut ${basename(entry, '-process.js')}`,
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    const errorOutput = new ErrorOutput();
    child.stderr?.on('data', errorOutput.keep);
    // V8's fatal errors. Only the start of the report names the cause, such as a heap that ran out of memory.
    child.on('error', (type, location, report) => errorOutput.keep(`${type} in ${location}: ${report.slice(0, 500)}`));
    return {
      send: (message) => child.postMessage(message),
      onMessage: (listener) => void child.on('message', listener),
      onExit: (listener) => void child.once('exit', (code) => listener(errorOutput.after(`exit code ${code}`))),
      // Killing does nothing until the process has spawned.
      kill: () => void (child.kill() || child.once('spawn', () => child.kill())),
    };
  };
}
