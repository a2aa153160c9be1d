import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { finishPlan, lettered } from '../../support/shop-jobs.ts';
import { runMethod } from '../methods/run-method.ts';

const WIDTH = 100;

/** By brute force: the fewest patterns of any plan that is at most `length` long. */
function fewestPatterns({ pieces }, length) {
  let patterns = [{ counts: [], width: 0, length: 0 }];
  for (const piece of pieces) {
    patterns = patterns.flatMap(({ counts, width, length }) =>
      Array.from({ length: Math.floor((WIDTH - width) / piece.width) + 1 }, (_, count) => ({
        counts: [...counts, count],
        width: width + count * piece.width,
        length: Math.max(length, count && piece.length),
      })),
    );
  }
  const canCut = (left, roll, most) => {
    const first = left.findIndex((count) => count > 0);
    if (first < 0 || most === 0) return first < 0;
    return patterns.some(({ counts, length }) => {
      for (let repeat = 1; counts[first] > 0 && repeat * length <= roll; repeat++) {
        const rest = left.map((count, line) => count - repeat * counts[line]);
        if (rest.some((count, line) => count < -pieces[line].extra)) break;
        if (canCut(rest, roll - repeat * length, most - 1)) return true;
      }
      return false;
    });
  };
  const ordered = pieces.map(({ quantity }) => quantity);
  for (let most = 1; ; most++) if (canCut(ordered, length, most)) return most;
}

// The search is a heuristic, so it is held to a rate and not to every job.
it('brings nine in ten of the small plans that can lose a pattern down to the fewest possible', async () => {
  const upTo = (min, max) => fc.integer({ min, max });
  const line = fc.tuple(
    upTo(18, 55),
    fc.constantFrom(20, 20, 20, 14, 27),
    upTo(2, 9),
    fc.record({ extra: upTo(0, 1) }),
  );
  const jobs = fc.array(line, { minLength: 3, maxLength: 3 }).map((lines) => lettered(WIDTH, lines));
  let [reducible, reached] = [0, 0];
  for (const job of await fc.sample(jobs, { seed: 4, numRuns: 150 })) {
    const { plan } = await runMethod(job, {});
    const fewest = fewestPatterns(job, plan.length);
    if (fewest === plan.levels.length) continue;
    reducible++;
    if (finishPlan(job, plan).levels.length === fewest) reached++;
  }
  expect(reducible).toBeGreaterThan(30);
  expect(reached / reducible).toBeGreaterThanOrEqual(0.9);
});
