import { toPlan } from '../../../src-main/planning/packed-plan.ts';
import { reduceList } from '../../../src-main/planning/reduction.ts';
import { cutListsOf } from '../../../src-shared/model/cut-list.ts';

/**
 * The shortest length of a tiny job, by trying every level on every remainder of the order. It works on the job as
 * written and shares no code with the solver. Sizes must be exact in binary, such as halves.
 */
export function shortestByBruteForce({ roll, kerf, machine, pieces }) {
  const usable = roll.width - 2 * roll.edgeTrim;
  const ways = pieces.flatMap(({ width, length, rotate }, line) => [
    { line, across: width, along: length },
    ...(rotate && !roll.grain ? [{ line, across: length, along: width }] : []),
  ]);

  const levels = new Map();
  const build = (from, counts, chosen) => {
    const lengths = chosen.map(({ along }) => along);
    const length = Math.max(...lengths);
    if (chosen.reduce((total, { across }) => total + across + kerf, -kerf) > usable) return;
    if (chosen.length > (machine.maxPiecesPerLevel ?? Infinity) || length > (machine.maxLevelLength ?? Infinity))
      return;
    if (machine.exactLevels && lengths.some((along) => along < length)) return;
    const key = counts.join();
    if (chosen.length > 0 && length < (levels.get(key)?.length ?? Infinity)) levels.set(key, { counts, length });
    for (let next = from; next < ways.length; next++) {
      const { line } = ways[next];
      if (counts[line] < pieces[line].quantity)
        build(next, counts.with(line, counts[line] + 1), [...chosen, ways[next]]);
    }
  };
  build(0, Array(pieces.length).fill(0), []);

  const known = new Map();
  const shortest = (wanted) => {
    const first = wanted.findIndex((left) => left > 0);
    if (first < 0) return 0;
    const key = wanted.join();
    if (!known.has(key)) {
      let best = Infinity;
      for (const { counts, length } of levels.values()) {
        if (counts[first] === 0 || counts.some((count, line) => count > wanted[line])) continue;
        best = Math.min(best, length + kerf + shortest(wanted.map((left, line) => left - counts[line])));
      }
      known.set(key, best);
    }
    return known.get(key);
  };
  return roll.leadTrim + shortest(pieces.map(({ quantity }) => quantity));
}

/** The job's optimum by brute force, in the solver's lengths. */
export function withOptimum(job) {
  const reduction = reduceList(cutListsOf(job)[0]);
  const step = toPlan(reduction, [], 1).lowerBound - job.roll.leadTrim;
  return { instance: reduction.instance, optimum: (shortestByBruteForce(job) - job.roll.leadTrim) / step };
}
