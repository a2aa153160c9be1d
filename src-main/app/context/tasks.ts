const REMEMBERED_STOPS = 100;

/** The long calls that are running, so that each can be stopped. */
export class Tasks {
  readonly #running = new Map<AbortController, string>();
  readonly #unasked = new WeakSet<AbortController>();
  /** Over HTTP, a stop can overtake the call that it is for. */
  #stoppedEarly: string[] = [];
  #closed = false;

  /** Whether anything runs that its user is waiting for. */
  get busy(): boolean {
    return [...this.#running.keys()].some((stop) => !this.#unasked.has(stop));
  }

  /** The signal tells `work` to finish with what it has: on `stop`, or when its caller is gone. */
  async run<T>(
    taskId: string,
    callerGone: AbortSignal,
    work: (signal: AbortSignal) => Promise<T>,
    { unasked = false } = {},
  ): Promise<T> {
    const stop = new AbortController();
    if (unasked) this.#unasked.add(stop);
    if (this.#closed || this.#stoppedEarly.includes(taskId)) stop.abort();
    this.#stoppedEarly = this.#stoppedEarly.filter((stopped) => stopped !== taskId);
    this.#running.set(stop, taskId);
    try {
      return await work(AbortSignal.any([stop.signal, callerGone]));
    } finally {
      this.#running.delete(stop);
    }
  }

  stop(taskId: string): void {
    const matching = [...this.#running].filter(([, running]) => running === taskId);
    for (const [stop] of matching) stop.abort();
    if (matching.length === 0) this.#stoppedEarly = [...this.#stoppedEarly.slice(-REMEMBERED_STOPS), taskId];
  }

  /** Stops those that start later, too. */
  stopAll(): void {
    this.#closed = true;
    for (const stop of this.#running.keys()) stop.abort();
  }
}
