import { fraction } from '../branching/branch.ts';
import { type Instance, type Packing, type Pattern, patternLength, type Run } from '../instance.ts';
import { copyBounds, type CountBounds, narrow } from '../master/level-counts.ts';
import { deduct, mostRepeats } from '../packing.ts';
import type { Scoreboard } from '../scoreboard.ts';
import type { Relaxation } from '../search/relaxation.ts';
import type { Work } from '../team.ts';
import { T } from '../tune.ts';
import { roundDown } from './rounding.ts';

/** The levels fixed so far, and what they leave. */
interface Partial {
  fixed: Packing;
  length: number;
  wanted: number[];
  counts: CountBounds;
}

/** Fixes patterns of the LP's solution one after another, solving again with proper patterns for what is left. */
export class Dive {
  private readonly instance: Instance;
  private readonly relaxation: Relaxation;
  private readonly score: Scoreboard;
  private failuresLeft = 0;
  private slack = 0;

  constructor(instance: Instance, relaxation: Relaxation, score: Scoreboard) {
    this.instance = instance;
    this.relaxation = relaxation;
    this.score = score;
  }

  *run(counts: CountBounds, failures: number): Work {
    this.failuresLeft = failures;
    T.count('dives');
    yield* this.descend({ fixed: [], length: 0, wanted: this.instance.demands, counts: copyBounds(counts) }, 0);
  }

  private *descend(partial: Partial, bound: number): Work {
    const { relaxation, score } = this;
    const { master } = relaxation;
    const { fixed, length, wanted, counts } = partial;
    const cutoff = (): number => score.length - length;
    master.setDemands(wanted);
    const node = { bound, counts };
    const feasible = narrow(counts, master.steps.boundsFor(master.instance, cutoff()));
    if (!feasible || (yield* relaxation.solve(node, cutoff)) !== 'solved') return void this.failuresLeft--;
    const runs = master.solution();
    T.count('diveSteps');
    score.offer([...fixed, ...roundDown(master.instance, runs)]);
    for (const next of this.choices(partial, runs, master.counts())) {
      if (this.failuresLeft < 0 || node.bound >= cutoff()) return;
      yield* this.descend(next, node.bound - (next.length - length));
    }
  }

  private *choices(partial: Partial, runs: Run[], values: number[]): Generator<Partial> {
    const mode = T.get('diveCounts', 1);
    let step = -1;
    if (mode === 1) step = values.findLastIndex((value) => fraction(value) > 0);
    if (mode === 2)
      values.forEach((v, s) => {
        if (fraction(v) > 0 && (step < 0 || v % 1 > values[step] % 1)) step = s;
      });
    if (step >= 0) {
      const upFirst = values[step] % 1 > T.get('upFrom', 0.3);
      for (const up of [upFirst, !upFirst]) {
        const counts = copyBounds(partial.counts);
        if (up) counts.lower[step] = Math.ceil(values[step]);
        else counts.upper[step] = Math.floor(values[step]);
        yield { ...partial, counts };
      }
      return;
    }
    const whole = runs
      .filter(({ repeat }) => repeat > 2)
      .map(({ pattern, repeat }) => ({ pattern, repeat: Math.floor(repeat) - 1 }));
    if (whole.length > 0) return yield this.fix(partial, whole);
    const merit = ({ repeat, pattern }: Run): number =>
      Math.min(repeat, 1) + (T.get('longFirst', 0) * pattern[0]) / this.instance.shapes.length;
    runs.sort((a, b) => merit(b) - merit(a));
    const ones = runs.filter((r) => r.repeat > 0.9999).map(({ pattern }) => ({ pattern, repeat: 1 }));
    if (ones.length > 1) return yield this.fix(partial, ones);
    for (const { pattern } of runs.slice(0, T.get('diveWidth', 2))) yield this.fix(partial, [{ pattern, repeat: 1 }]);
  }

  private fix(partial: Partial, runs: Run[]): Partial {
    const { instance } = this;
    const next = {
      ...partial,
      fixed: [...partial.fixed],
      wanted: [...partial.wanted],
      counts: copyBounds(partial.counts),
    };
    for (const { pattern, repeat: asked } of runs) {
      const repeat = Math.min(asked, mostRepeats(instance, pattern, next.wanted));
      if (repeat === 0) continue;
      next.fixed.push({ pattern, repeat });
      next.length += repeat * patternLength(instance, pattern);
      deduct(instance, { pattern, repeat }, next.wanted);
      for (let step = this.relaxation.master.steps.ofShape[pattern[0]]; step >= 0; step--) {
        next.counts.lower[step] -= repeat;
        next.counts.upper[step] -= repeat;
      }
    }
    return next;
  }
}
