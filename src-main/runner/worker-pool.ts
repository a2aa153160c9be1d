import type { Instance } from '../solver/instance.ts';
import type { Incumbent } from '../solver/incumbent.ts';
import type { Report } from './protocol.ts';
import type { Failure, Overseer, SupervisedProcess } from './supervised-process.ts';

export interface PoolListener {
  /** The best plan is proved, or the leader has nothing left to search. */
  searched(): void;
  failed(failure: Failure, detail: string): void;
}

/** The solver processes of one search. It keeps their incumbent, and carries packings and messages between them. */
export class WorkerPool {
  readonly workers: SupervisedProcess[] = [];
  private readonly instance: Instance;
  private readonly incumbent: Incumbent;
  private readonly listener: PoolListener;

  constructor(instance: Instance, incumbent: Incumbent, listener: PoolListener) {
    this.instance = instance;
    this.incumbent = incumbent;
    this.listener = listener;
  }

  add(start: (overseer: Overseer) => SupervisedProcess): void {
    const rank = this.workers.length;
    const solver = start({
      report: (report) => this.hear(rank, report),
      failure: (failure, detail) => this.listener.failed(failure, detail),
    });
    this.workers.push(solver);
    solver.send({ type: 'search', instance: this.instance, rank, packing: this.incumbent.packing });
  }

  private hear(rank: number, report: Report): void {
    if (report.type === 'message')
      this.workers[report.to].send({ type: 'message', from: rank, message: report.message });
    else if (report.type === 'bound') this.incumbent.raiseDualBound(report.bound);
    else if (report.type === 'searched' && (rank === 0 || this.incumbent.proved)) this.listener.searched();
    else if (report.type === 'packing') this.share(rank, report);
  }

  private share(finder: number, report: Report & { type: 'packing' }): void {
    try {
      if (this.incumbent.offer(report.packing))
        this.workers.forEach((other, index) => index === finder || other.send(report));
    } catch (error) {
      this.listener.failed('crashed', String(error));
    }
  }
}
