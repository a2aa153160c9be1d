import { availableParallelism } from 'node:os';
import type { Ending } from '../../src-shared/model/solution.ts';
import type { Incumbent } from '../solver/incumbent.ts';
import type { Instance } from '../solver/instance.ts';
import type { Launcher } from './contract.ts';
import { localLauncher } from './local-launcher.ts';
import type { Command, Report } from './protocol.ts';
import { type Overseer, SupervisedProcess } from './supervised-process.ts';
import { WorkerPool } from './worker-pool.ts';

const TICK_MS = 25;
/** Most jobs are proved before this, and never start a second process. */
const SPAWN_AFTER_MS = 150;
const GRACE_MS = 200;

export interface SearchEnd {
  ending: Ending;
  /** What a failed solver process left behind, for the log. */
  detail?: string;
}

export interface SearchOptions {
  /** By default all cores but one, and both of two. */
  threads?: number;
  signal?: AbortSignal;
  /** Asked many times a second. An answer ends the search. */
  watch(): Ending | undefined;
}

function defaultThreads(): number {
  const cores = availableParallelism();
  return cores <= 2 ? cores : cores - 1;
}

/** Gives work to solver processes. Without `launch`, the leader is this process and any others are forked. */
export class Supervisor {
  private readonly launch?: Launcher;
  private leader?: SupervisedProcess;

  constructor(launch?: Launcher) {
    this.launch = launch;
  }

  /** Reports to `incumbent`, until the search is over or is ended. */
  async search(instance: Instance, incumbent: Incumbent, options: SearchOptions): Promise<SearchEnd> {
    const { threads = defaultThreads(), signal, watch } = options;
    let end!: (ending: Ending, detail?: string) => void;
    const ended = new Promise<SearchEnd>((resolve) => (end = (ending, detail) => resolve({ ending, detail })));
    const crash = (error: unknown): void => end('crashed', String(error));
    const stop = (): void => end('stopped');
    const pool = new WorkerPool(instance, incumbent, { searched: () => end('timeLimit'), failed: end });
    let isOver = false;
    const spawnHelpers = async (): Promise<void> => {
      const launch = this.launch ?? (await import('./fork-launcher.ts')).forkLauncher;
      while (!isOver && pool.workers.length < threads) pool.add((overseer) => new SupervisedProcess(launch, overseer));
    };
    const spawner = setTimeout(() => threads > 1 && spawnHelpers().catch(crash), SPAWN_AFTER_MS);
    const ticker = setInterval(() => {
      try {
        const ending = watch();
        if (ending) end(ending);
      } catch (error) {
        crash(error);
      }
    }, TICK_MS);
    signal?.addEventListener('abort', stop);
    try {
      pool.add((overseer) => this.lead(overseer));
      if (signal?.aborted) stop();
      return await ended;
    } finally {
      isOver = true;
      clearTimeout(spawner);
      clearInterval(ticker);
      signal?.removeEventListener('abort', stop);
      pool.workers.slice(1).forEach((helper) => helper.end());
    }
  }

  /** Has the leader cut down the set-ups of some levels. There is no answer if it fails, is stopped or is late. */
  finish(command: Command & { type: 'finish' }, signal?: AbortSignal): Promise<(Report & { type: 'finished' }) | void> {
    if (signal?.aborted) return Promise.resolve();
    return new Promise((resolve) => {
      const settle = (report?: Report & { type: 'finished' }): void => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', giveUp);
        if (!report) this.close();
        resolve(report);
      };
      const giveUp = (): void => settle();
      const timer = setTimeout(giveUp, 1000 * command.seconds + GRACE_MS);
      signal?.addEventListener('abort', giveUp);
      this.lead({ failure: giveUp, report: (report) => report.type === 'finished' && settle(report) }).send(command);
    });
  }

  close(): void {
    this.leader?.end();
  }

  /** After a failure, the work goes on in this process. */
  private lead(overseer: Overseer): SupervisedProcess {
    if (this.leader && !this.leader.ended) return Object.assign(this.leader, { overseer });
    return (this.leader = new SupervisedProcess((!this.leader && this.launch) || localLauncher, overseer));
  }
}
