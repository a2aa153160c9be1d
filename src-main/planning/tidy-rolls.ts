// Among plans that count the same: fewer rolls, and the smaller of the part rolls and offcuts.
import { firstFit } from '../solver/heuristics/first-fit.ts';
import { type Instance, onRolls, type Packing, patternLength, type Pattern, type Run } from '../solver/instance.ts';
import { mergeEqualRuns } from '../solver/packing.ts';
import { partOf } from '../solver/parts.ts';
import { entriesOf, fits, levelOf } from '../solver/pattern.ts';

/** Roughly the microseconds that may be spent, counted so that the result repeats. */
const MOST_WORK = 60_000;

function areaOf({ shapes }: Instance, runs: readonly Run[]): number {
  const ofLevel = ({ pieces }: Pattern): number =>
    entriesOf(pieces).reduce((total, [shape, count]) => total + count * shapes[shape].width * shapes[shape].length, 0);
  return runs.reduce((total, { pattern, repeat }) => total + repeat * ofLevel(pattern), 0);
}

function movedTo(instance: Instance, { pattern, repeat }: Run, roll: number): Run | undefined {
  const moved = pattern.lanes ? { ...pattern, roll } : levelOf(instance, pattern.pieces, roll);
  return fits(instance, moved) ? { pattern: moved, repeat } : undefined;
}

/** The runs' pieces on one roll, packed afresh. */
function refitted(instance: Instance, runs: readonly Run[], roll: number): Packing | undefined {
  const { part, toWhole } = partOf({ ...instance, ...onRolls([instance.rolls[roll]]) }, runs);
  const holdsAll = new Set(part.shapes.map(({ item }) => item)).size === part.demands.length;
  const packing = holdsAll ? firstFit(part) : undefined;
  return packing && toWhole(packing).map(({ pattern, repeat }) => ({ pattern: { ...pattern, roll }, repeat }));
}

/** What is cut from each of the rolls that a move changes. */
type Move = Map<number, Packing>;

class Tidier {
  private readonly instance: Instance;
  private readonly bySize: number[];
  private readonly runs: Packing[];
  private readonly areas: number[];
  private work = 0;

  constructor(instance: Instance, packing: Packing) {
    this.instance = instance;
    this.bySize = [...instance.rolls.keys()].sort((a, b) => this.size(a) - this.size(b));
    this.runs = instance.rolls.map(() => []);
    for (const run of packing) this.runs[run.pattern.roll].push(run);
    this.areas = this.runs.map((runs) => areaOf(instance, runs));
  }

  tidy(): Packing {
    for (let changed = true; changed;) {
      changed = false;
      for (const roll of this.bySize.toReversed()) changed = this.doWithout(roll) || changed;
    }
    return mergeEqualRuns(this.runs.flat());
  }

  private size(roll: number): number {
    const { capacity, length = Number.MAX_SAFE_INTEGER } = this.instance.rolls[roll];
    return capacity * length;
  }

  private cost(roll: number, runs: Packing): number {
    const opening = runs.length > 0 ? this.instance.rolls[roll].opening : 0;
    return runs.reduce((total, { pattern, repeat }) => total + repeat * patternLength(this.instance, pattern), opening);
  }

  private doWithout(roll: number): boolean {
    if (this.runs[roll].length === 0 || this.work > MOST_WORK) return false;
    for (const move of this.moves(roll)) {
      if (this.work > MOST_WORK) break;
      if (!move) continue;
      move.set(roll, []);
      const loss = [...move].reduce(
        (sum, [each, runs]) => sum + this.cost(each, runs) - this.cost(each, this.runs[each]),
        0,
      );
      if (loss > 0) continue;
      for (const [each, runs] of move) [this.runs[each], this.areas[each]] = [runs, areaOf(this.instance, runs)];
      return true;
    }
    return false;
  }

  /** Its levels go to the other rolls in use, or all its pieces to one roll that is in use or is smaller. */
  private *moves(roll: number): Generator<Move | undefined> {
    const { instance, runs, areas } = this;
    const { rate, opening } = instance.rolls[roll];
    const others = this.bySize.filter((other) => other !== roll && (opening > 0 || instance.rolls[other].rate <= rate));
    const used = others.filter((other) => runs[other].length > 0);
    const smaller = others.filter((other) => runs[other].length === 0 && this.size(other) < this.size(roll));
    this.work += instance.rolls.length / 10;
    yield this.sharedOut(roll, used);
    for (const other of [...used, ...smaller]) {
      if (areas[roll] + areas[other] > this.size(other)) continue;
      if (runs[other].length === 0) yield this.sharedOut(roll, [other]);
      const both = [...runs[roll], ...runs[other]];
      this.work += 20 + instance.shapes.length / 10 + 20 * both.length;
      const afresh = this.work > MOST_WORK ? undefined : refitted(instance, both, other);
      yield afresh && new Map([[other, afresh]]);
    }
  }

  /** The roll's runs as they are, each on the first of the others that has room for it. */
  private sharedOut(roll: number, others: number[]): Move | undefined {
    const move: Move = new Map();
    const takes = (other: number, run: Run): boolean => {
      const { length = Infinity } = this.instance.rolls[other];
      const own = move.get(other) ?? this.runs[other];
      this.work += 1 + own.length / 20;
      const moved = this.work > MOST_WORK ? undefined : movedTo(this.instance, run, other);
      if (!moved) return false;
      const runs = [...own, moved];
      if (runs.reduce((total, { pattern, repeat }) => total + repeat * pattern.length, 0) > length) return false;
      move.set(other, runs);
      return true;
    };
    return this.runs[roll].every((run) => others.some((other) => takes(other, run))) ? move : undefined;
  }
}

/** A packing that counts no more, in which no roll could be done without or swapped for a smaller one in a simple way. */
export function tidyRolls(instance: Instance, packing: Packing): Packing {
  return new Tidier(instance, packing).tidy();
}
