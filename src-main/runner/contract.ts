/** A solver process as its host starts it. Messages must survive structured cloning and JSON alike. */
export interface SolverProcess {
  send(message: unknown): void;
  onMessage(listener: (message: unknown) => void): void;
  /** Called once when the process is gone, for any reason. `detail` is its exit code, signal or last error output. */
  onExit(listener: (detail: string) => void): void;
  kill(): void;
}

/** Starts `dist/solver-process.js` or another entry, which talks over `process.parentPort` or else Node's IPC channel. */
export type Launcher = (entry?: string) => SolverProcess;
