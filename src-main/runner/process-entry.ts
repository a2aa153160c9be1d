// The solver process: an Electron utility process, or a forked Node process.
import { endWithParent } from './orphan-guard.ts';
import type { Command, Report } from './protocol.ts';
import { Worker } from './worker.ts';

interface ParentPort {
  postMessage(message: Report): void;
  on(event: 'message', listener: (event: { data: Command }) => void): void;
}

const { parentPort } = process as { parentPort?: ParentPort };

if (parentPort) {
  const worker = new Worker((report) => parentPort.postMessage(report));
  parentPort.on('message', ({ data }) => worker.hear(data));
} else {
  const worker = new Worker((report) => process.send?.(report, (error: Error | null) => error && process.exit(0)));
  process.on('message', (command: Command) => worker.hear(command));
  process.on('disconnect', () => process.exit(0));
  endWithParent();
  // Ctrl+C reaches every process of the terminal's group; the supervisor decides what it means.
  process.on('SIGINT', () => undefined);
}

// Electron only warns of an unhandled rejection, which would look like a hang.
process.on('unhandledRejection', (reason) => {
  console.error(reason);
  process.exit(1);
});
