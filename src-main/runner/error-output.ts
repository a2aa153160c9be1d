const KEPT_CHARACTERS = 4000;

/** The end of what a solver process wrote about its errors, to tell with its exit. */
export class ErrorOutput {
  private tail = '';

  readonly keep = (text: unknown): void => {
    this.tail = (this.tail + text).slice(-KEPT_CHARACTERS);
  };

  after(exit: string): string {
    return `${exit} ${this.tail}`.trim();
  }
}
