/** A computation that pauses every few milliseconds, so that its caller can hear messages or give up. */
export type Work<Result = void> = Generator<'idle' | void, Result, void>;

/** Adds to `meter` what a computation costs, without whatever else runs while it pauses. */
export function* metered<Result>(clock: { work: number }, steps: Work<Result>, meter: { work: number }): Work<Result> {
  for (; ; yield) {
    const before = clock.work;
    const turn = steps.next();
    meter.work += clock.work - before;
    if (turn.done) return turn.value;
  }
}

/** A computation's result and what it cost, or nothing if it is not done within so much work. */
export function* withinWork<Result>(
  clock: { work: number },
  steps: Work<Result>,
  most: number,
): Work<{ result: Result; work: number } | undefined> {
  const meter = { work: 0 };
  for (const counted = metered(clock, steps, meter); meter.work < most; yield) {
    const turn = counted.next();
    if (turn.done) return { result: turn.value, work: meter.work };
  }
  return undefined;
}

/** How one of several searches on the same instance reaches the others. Rank 0 leads. */
export interface Channel {
  rank: number;
  send(to: number, message: unknown): void;
  /** Messages that have arrived, oldest first. The search takes them out. */
  inbox: { from: number; message: unknown }[];
}
