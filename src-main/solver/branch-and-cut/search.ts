import { fraction } from '../branching/branch.ts';
import { roundDown } from '../heuristics/rounding.ts';
import type { Incumbent } from '../incumbent.ts';
import type { Instance, Pattern, Run } from '../instance.ts';
import type { Work } from '../work.ts';
import { Directions } from './directions.ts';
import { Program } from './program.ts';
import { chooseSplit } from './splits.ts';

const CUTS_PER_ROUND = 8;
/** Cutting ends once so many rounds together have closed less than this share of the room. */
const TAIL = { root: { rounds: 6, share: 0.02 }, below: { rounds: 1, share: 0.5 } };
/** Each node on the way down keeps its tableau. Past either limit a node is given up, and keeps its bound. */
const MOST = { depth: 200, cells: 12e6 };
/** A tableau whose value lies further above its own safe bound is worked out afresh. */
const MOST_DRIFT = 0.02;

/** Depth-first branch-and-cut on patterns among which lie all those of any plan below the artificial cutoff. */
export class BranchAndCut {
  private stuckBound = Infinity;
  private onSolution?: (runs: Run[]) => void;
  private readonly clock: { work: number };
  private readonly instance: Instance;
  private readonly incumbent: Incumbent;
  private readonly artificialCutoff: number;

  constructor(clock: { work: number }, instance: Instance, incumbent: Incumbent, artificialCutoff: number) {
    this.clock = clock;
    this.instance = instance;
    this.incumbent = incumbent;
    this.artificialCutoff = artificialCutoff;
  }

  private get cutoff(): number {
    return Math.min(this.incumbent.length, this.artificialCutoff);
  }

  /** Returns a length that no plan is below. `onSolution` hears the LP's solution at each branch. */
  *run(patterns: readonly Pattern[], onSolution?: (runs: Run[]) => void): Work<number> {
    this.onSolution = onSolution;
    yield* this.settle(Program.covering(this.clock, this.instance, patterns), 0, 0, 0);
    return Math.min(this.cutoff, this.stuckBound);
  }

  private *solve(program: Program): Work<number> {
    for (let refreshed = false; ; refreshed = true) {
      yield;
      const { tableau } = program;
      const { cutoff } = this;
      const stuck = tableau.solve(cutoff - 0.9, 20 * tableau.basic.length);
      const bound = program.bound(cutoff, stuck);
      if (bound > cutoff - 1 || refreshed || (!stuck && tableau.objective - bound < MOST_DRIFT))
        return Math.ceil(bound);
      program.refresh();
    }
  }

  /** `bound` holds for the node already, and the nodes above it keep so many `cells`. */
  private *settle(program: Program, bound: number, depth: number, cells: number): Work {
    const tail = depth === 0 ? TAIL.root : TAIL.below;
    for (const objectives: number[] = []; depth < MOST.depth && cells < MOST.cells;) {
      bound = Math.max(bound, yield* this.solve(program));
      if (bound >= this.cutoff) return;
      const runs = program.solution();
      if (runs.every(({ repeat }) => fraction(repeat) === 0)) {
        this.incumbent.offer(roundDown(this.instance, runs));
        break;
      }
      program = program.trimmed();
      const { objective } = program.tableau;
      const room = Math.max(0, this.cutoff - 1 - objective) + 0.01;
      const directions = new Directions(this.clock, program, room);
      const gained = objective - (objectives.at(-tail.rounds) ?? -Infinity);
      objectives.push(objective);
      if (gained > tail.share * room && this.addCuts(program, directions)) continue;
      const split = chooseSplit(program, directions, room);
      if (!split) break;
      this.onSolution?.(runs);
      const { byRow, byColumn, value, upFirst } = split;
      for (const way of upFirst ? [1, -1] : [-1, 1]) {
        const child = way > 0 === upFirst ? program.copy() : program;
        const signed = (times: number): number => way * times;
        child.addWholeRow(byRow.map(signed), byColumn.map(signed), Math.ceil(way * value));
        if (bound < this.cutoff) yield* this.settle(child, bound, depth + 1, cells + program.tableau.cells.length);
      }
      return;
    }
    if (bound < this.cutoff) this.stuckBound = Math.min(this.stuckBound, bound);
  }

  private addCuts(program: Program, directions: Directions): boolean {
    const weights = new Float64Array(program.tableau.stride);
    const added = directions.strongest(CUTS_PER_ROUND).filter(({ numbers }) => {
      directions.columns.forEach((column, at) => (weights[column] = numbers[at]));
      return program.addCut(weights, this.cutoff);
    });
    return added.length > 0;
  }
}
