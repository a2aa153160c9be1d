import type { Ending } from '../../src-shared/model/solution.ts';
import type { Launcher, SolverProcess } from './contract.ts';
import type { Command, Report } from './protocol.ts';

export type Failure = Extract<Ending, 'crashed' | 'hung' | 'outOfMemory'>;

export interface Overseer {
  report(report: Report): void;
  failure(failure: Failure, detail: string): void;
}

/** Silence is counted in checks, not in time, so that a computer waking from sleep does not see a hang. */
const CHECK_MS = 250;
const SILENT_CHECKS = 32;
/** A busy computer, or its virus scanner, can take long to start a process. */
const CHECKS_TO_START = 88;

/** One solver process, whose crash, hang or lack of memory is told once, and which is silent after `end`. */
export class SupervisedProcess {
  overseer: Overseer;
  ended = false;
  private readonly process: SolverProcess;
  private readonly watchdog: NodeJS.Timeout;
  private silentChecks = -CHECKS_TO_START;

  constructor(launch: Launcher, overseer: Overseer) {
    this.overseer = overseer;
    this.process = launch();
    this.process.onMessage((message) => this.hear(message as Report));
    this.process.onExit((detail) => this.fail(detail));
    this.watchdog = setInterval(() => {
      if (++this.silentChecks > SILENT_CHECKS) this.fail('The solver process stopped answering.', 'hung');
    }, CHECK_MS);
  }

  send(command: Command): void {
    if (!this.ended) this.process.send(command);
  }

  end(): void {
    if (this.ended) return;
    this.ended = true;
    clearInterval(this.watchdog);
    this.process.kill();
  }

  private hear(report: Report): void {
    this.silentChecks = 0;
    if (report.type === 'failed') this.fail(report.detail);
    else if (!this.ended) this.overseer.report(report);
  }

  private fail(detail: string, failure?: Failure): void {
    if (this.ended) return;
    this.end();
    const outOfMemory = /out of memory|allocation failed|maximum memory|unable to grow/i.test(detail);
    this.overseer.failure(failure ?? (outOfMemory ? 'outOfMemory' : 'crashed'), detail);
  }
}
