/** A computation that pauses every few milliseconds, so that its caller can hear messages or give up. */
export type Work<Result = void> = Generator<'idle' | void, Result, void>;

/** How one of several searches on the same instance reaches the others. Rank 0 leads. */
export interface Channel {
  rank: number;
  send(to: number, message: unknown): void;
  /** Messages that have arrived, oldest first. The search takes them out. */
  inbox: { from: number; message: unknown }[];
}
