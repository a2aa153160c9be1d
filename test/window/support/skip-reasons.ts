import type { Reporter, TestCase, TestResult } from '@playwright/test/reporter';

/** Playwright's own list says that a test was skipped, but not why. */
export default class SkipReasons implements Reporter {
  readonly #counts = new Map<string, number>();

  onTestEnd(test: TestCase, { status }: TestResult) {
    const reason = status === 'skipped' && test.annotations.find(({ type }) => type === 'skip')?.description;
    if (reason) this.#counts.set(reason, (this.#counts.get(reason) ?? 0) + 1);
  }

  onEnd() {
    for (const [reason, count] of this.#counts) console.log(`  ${count} skipped: ${reason}`);
  }
}
