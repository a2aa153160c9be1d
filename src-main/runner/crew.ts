import type { Instance } from '../solver/instance.ts';
import type { Scoreboard } from '../solver/scoreboard.ts';
import type { Launcher } from './contract.ts';
import type { Report } from './protocol.ts';
import { type Failure, SupervisedProcess } from './supervised-process.ts';

export interface CrewListener {
  /** The best plan is proved, or the leader has nothing left to search. */
  searched(): void;
  failed(failure: Failure, detail: string): void;
}

/** The solver processes of one solve. It keeps their score, and carries packings and letters between them. */
export class Crew {
  readonly members: SupervisedProcess[] = [];
  private readonly instance: Instance;
  private readonly score: Scoreboard;
  private readonly listener: CrewListener;

  constructor(instance: Instance, score: Scoreboard, listener: CrewListener) {
    this.instance = instance;
    this.score = score;
    this.listener = listener;
  }

  hire(launch: Launcher): void {
    const member = this.members.length;
    const solver = new SupervisedProcess(launch, {
      report: (report) => this.hear(member, report),
      failure: (failure, detail) => this.listener.failed(failure, detail),
    });
    this.members.push(solver);
    solver.send({ type: 'search', instance: this.instance, member, packing: this.score.packing });
  }

  private hear(member: number, report: Report): void {
    if (report.type === 'letter') this.members[report.to].send({ type: 'letter', from: member, letter: report.letter });
    else if (report.type === 'bound') this.score.raiseBound(report.bound);
    else if (report.type === 'searched' && (member === 0 || this.score.proved)) this.listener.searched();
    else if (report.type === 'packing') this.share(member, report);
  }

  private share(finder: number, report: Report & { type: 'packing' }): void {
    try {
      if (this.score.offer(report.packing))
        this.members.forEach((other, index) => index === finder || other.send(report));
    } catch (error) {
      this.listener.failed('crashed', String(error));
    }
  }
}
