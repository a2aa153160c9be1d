import type { Plan } from '../../src-shared/model/plan.ts';

/** A solver process as its host starts it. Messages must survive structured cloning and JSON alike. */
export interface SolverProcess {
  send(message: unknown): void;
  onMessage(listener: (message: unknown) => void): void;
  /** Called once when the process is gone, for any reason. `detail` is its exit code, signal or last error output. */
  onExit(listener: (detail: string) => void): void;
  kill(): void;
}

/** Starts `dist/solver-process.js`, which talks over `process.parentPort` or else Node's IPC channel. */
export type Launcher = () => SolverProcess;

export interface SolveProgress {
  /** The best plan so far, already checked, with the best bound so far. */
  plan: Plan;
  seconds: number;
}

export interface SolveOptions {
  /** Wall-clock seconds; 30 by default. */
  timeLimit?: number;
  /** By default all cores but one, and both of two. */
  threads?: number;
  /** Aborting ends the search; the best plan so far is the result. */
  signal?: AbortSignal;
  onProgress?: (progress: SolveProgress) => void;
  /** An earlier plan for the same job to go on from. */
  startFrom?: Plan;
  /** End the search once this much time has passed and the gap is under this share. */
  goodEnough?: { afterSeconds: number; gapPercent: number };
  /** How much more roll, in percent, may be spent on fewer patterns. */
  maxExtraLength?: number;
  /** Give the plan as the search found it, with no work on its set-ups. */
  asFound?: boolean;
}

export type Ending = 'proved' | 'timeLimit' | 'stopped' | 'goodEnough' | 'crashed' | 'hung' | 'outOfMemory';

export interface SolveResult {
  plan: Plan;
  ending: Ending;
  seconds: number;
  /** What a failed solver process left behind, for the log. */
  detail?: string;
}
