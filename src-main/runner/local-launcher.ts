import type { SolverProcess } from './contract.ts';
import type { Command } from './protocol.ts';
import { Worker } from './worker.ts';

/** Runs the solver in this process, in slices, so that a small job does not pay for starting another. */
export function localLauncher(): SolverProcess {
  let hearReport: (message: unknown) => void = () => undefined;
  const worker = new Worker((report) => queueMicrotask(() => hearReport(report)));
  return {
    send: (command) => queueMicrotask(() => worker.hear(command as Command)),
    onMessage: (listener) => (hearReport = listener),
    onExit: () => undefined,
    kill: () => worker.close(),
  };
}
