/** A computation that pauses every few milliseconds, so that its caller can hear messages or give up. */
export type Work<Result = void> = Generator<'idle' | void, Result, void>;

/** How one of several searches on the same instance reaches the others. Member 0 leads. */
export interface Team {
  member: number;
  send(to: number, letter: unknown): void;
  /** Letters that have arrived, oldest first. The search takes them out. */
  inbox: { from: number; letter: unknown }[];
}
