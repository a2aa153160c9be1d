import type { Job } from '../../../src-shared/model/job.ts';
import type { Ending } from '../../../src-shared/model/solution.ts';
import type { Solved, SolveOptions } from '../../usecases/solve.ts';
import { DEFAULT_TIME_LIMIT } from '../../usecases/solving/time-shares.ts';
import { MOST_THREADS } from '../stated-plan.ts';
import type { Flags } from './commands.ts';
import { wantedExports } from './export-flags.ts';
import { NOT_NEGATIVE, numberFlag, wholeBetween } from './flag-values.ts';
import { keepFromFlag } from './keep-from.ts';
import { showsProgress, warn } from './terminal.ts';

const SECONDS = { wanted: 'a number of seconds above zero', holds: (value: number) => value > 0 };
/** Writing documents counts in the time limit too. */
const EXPORT_SECONDS = 1;

const FAILURES: Partial<Record<Ending, string>> = {
  crashed: 'crashed',
  hung: 'hung',
  outOfMemory: 'ran out of memory',
};

function warnOfFailure({ ending, detail }: Solved): void {
  const failure = FAILURES[ending];
  if (failure) warn([`The solver ${failure}. The plan is the best that it had found.`, ...(detail?.split('\n') ?? [])]);
}

/** The solving that one command does. Its time runs from the start of the process, and Ctrl+C ends it. */
export class Search {
  readonly maxExtraLength?: number;
  private readonly stopper = new AbortController();
  private listening = false;
  private readonly deadline: number;
  private readonly threads?: number;
  private readonly flags: Flags;

  constructor(flags: Flags) {
    this.flags = flags;
    const timeLimit = numberFlag(flags, 'time-limit', SECONDS) ?? DEFAULT_TIME_LIMIT;
    this.deadline = timeLimit - (wantedExports(flags).length ? Math.min(EXPORT_SECONDS, timeLimit / 5) : 0);
    this.threads = numberFlag(flags, 'threads', wholeBetween(1, MOST_THREADS));
    const percent = flags['max-extra-length']?.replace(/%$/, '');
    this.maxExtraLength = numberFlag({ 'max-extra-length': percent }, 'max-extra-length', NOT_NEGATIVE);
  }

  /** Runs a use case in `share` of the time that is left. */
  async run<Answer>(job: Job, useCase: (options: SolveOptions) => Promise<Answer>, share = 1): Promise<Answer> {
    const ends = keepFromFlag(this.flags, job);
    this.listenForStop();
    const progress = showsProgress() ? (await import('./progress.ts')).showProgress(job) : undefined;
    return useCase({
      ...ends,
      threads: this.threads,
      signal: this.stopper.signal,
      maxExtraLength: this.maxExtraLength,
      timeLimit: share * Math.max(0, this.deadline - process.uptime()),
      onProgress: progress?.update,
      onSearched: warnOfFailure,
    }).finally(progress?.end);
  }

  /** Only once there is a search to stop: until then, Ctrl+C ends the process as usual. */
  private listenForStop(): void {
    if (this.listening) return;
    this.listening = true;
    for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => this.stopper.abort());
  }
}
