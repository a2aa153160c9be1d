import { finishLevels } from '../planning/finish-plan.ts';
import type { Instance } from '../solver/instance.ts';
import { Incumbent } from '../solver/incumbent.ts';
import { solve } from '../solver/loop/solve.ts';
import type { Channel, Work } from '../solver/work.ts';
import type { Command, MethodOrder, Report } from './protocol.ts';

const SLICE_MS = 4;
const HEARTBEAT_MS = 500;

/** The solver's side of the protocol. It searches in short slices, and hears commands between them. */
export class Worker {
  private readonly report: (report: Report) => void;
  private search?: { work: Work; incumbent: Incumbent; channel: Channel };
  private scheduled = false;
  private hearingPacking = false;
  private readonly heartbeat: NodeJS.Timeout;

  constructor(report: (report: Report) => void) {
    this.report = report;
    this.heartbeat = setInterval(() => report({ type: 'alive' }), HEARTBEAT_MS);
  }

  hear(command: Command): void {
    this.guarded(() => {
      if (command.type === 'search') this.begin(command);
      else if (command.type === 'finish') this.finish(command);
      else if (command.type === 'message') this.search?.channel.inbox.push(command);
      else this.adopt(command);
      this.schedule();
    });
  }

  close(): void {
    this.search = undefined;
    clearInterval(this.heartbeat);
  }

  private begin(command: Command & { type: 'search' }): void {
    const { instance, rank, order } = command;
    const incumbent = new Incumbent(instance, {
      betterPacking: (packing) => this.hearingPacking || this.report({ type: 'packing', packing }),
      betterBound: (bound) => this.report({ type: 'bound', bound }),
    });
    const channel: Channel = { rank, inbox: [], send: (to, message) => this.report({ type: 'message', to, message }) };
    const work = order ? this.onceLoaded(instance, incumbent, order) : solve(instance, incumbent, channel);
    this.search = { work, incumbent, channel };
    if (command.packing.length > 0) this.adopt(command);
  }

  /** The classical methods and their libraries are loaded only for a search that asks for one. */
  private *onceLoaded(instance: Instance, incumbent: Incumbent, order: MethodOrder): Work {
    let work: Work | undefined;
    import('./method-work.ts')
      .then(async ({ methodWork }) => (work = await methodWork(instance, incumbent, order, this.report)))
      .then(() => this.schedule())
      .catch((error) => this.fail(error));
    while (!work) yield 'idle';
    yield* work;
  }

  private adopt({ packing }: Command & { type: 'search' | 'packing' }): void {
    this.hearingPacking = true;
    this.search?.incumbent.offer(packing);
    this.hearingPacking = false;
  }

  private finish({ list, levels, maxExtraLength, seconds }: Command & { type: 'finish' }): void {
    this.search = undefined;
    const deadline = performance.now() + 1000 * seconds;
    const shouldStop = (): boolean => performance.now() > deadline;
    this.report({ type: 'finished', levels: finishLevels(list, levels, { maxExtraLength, shouldStop }) });
  }

  private schedule(): void {
    if (this.scheduled || !this.search) return;
    this.scheduled = true;
    setImmediate(() => {
      this.scheduled = false;
      this.guarded(() => this.runSlice());
    });
  }

  private runSlice(): void {
    if (!this.search) return;
    const { work, incumbent } = this.search;
    const sliceEnd = performance.now() + SLICE_MS;
    do {
      const { done, value } = work.next();
      if (done || incumbent.proved) {
        this.search = undefined;
        return this.report({ type: 'searched' });
      }
      if (value === 'idle') return;
    } while (performance.now() < sliceEnd);
    this.schedule();
  }

  private guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.fail(error);
    }
  }

  private fail(error: unknown): void {
    this.search = undefined;
    this.report({ type: 'failed', detail: error instanceof Error ? (error.stack ?? error.message) : String(error) });
  }
}
