import { hasLongRuns, isPlain, type Run } from '../instance.ts';
import type { CountBounds } from '../master/level-counts.ts';
import type { Master } from '../master/master.ts';
import { isSameRow, onCounts, type BranchingRow } from '../master/branching-row.ts';
import { byRoll } from '../packing.ts';
import type { Node } from './node.ts';
import { type Branch, type BranchingRule, fraction, type FractionalRow } from './branch.ts';
import { fractionalLevels, fractionalPairs, fractionalPlacements, fractionalSets } from './piece-branching.ts';
import { PseudoCosts } from './pseudo-costs.ts';

/** A side that gains nothing still counts as this share of the room, so that the other side decides. */
const LEAST_GAIN = 0.01;
/** The choice is made once this many candidates in a row have failed to beat the best. */
const MOST_MISSES = 4;

/** Chooses what to branch on: mostly the level counts while any is fractional, and after that where the pieces lie. */
export class Brancher {
  private readonly master: Master;
  private readonly rule?: BranchingRule;
  private readonly costs: PseudoCosts;

  constructor(master: Master, rule?: BranchingRule) {
    this.master = master;
    this.rule = rule;
    this.costs = new PseudoCosts(master.steps);
  }

  /** Hears the LP value that a node came to. */
  learn({ origin, start, cuts }: Node, objective: number): void {
    this.costs.hasCuts ||= cuts.length > 0;
    if (!origin || !start) return;
    const { subject, up, distance } = origin;
    const gain = objective - start.objective;
    if (typeof subject === 'number' || !subject.counts) this.costs.learn(subject, up, distance, gain);
  }

  /** `room` is how far the LP may rise before the node closes. */
  choose(runs: readonly Run[], bounds: CountBounds, room: number): Branch | undefined {
    const { master } = this;
    if (this.rule) return this.best(this.fromRows([this.rule(master.instance, runs) ?? []].flat()), room);
    const counts = master.counts();
    const opening = this.opening(counts, bounds);
    if (opening) return opening;
    const ofCounts = [...counts.keys()]
      .filter((step) => fraction(counts[step]) > 0)
      .map((step) => this.guess(step, counts[step]));
    if (ofCounts.length === 0) return this.best(this.fromRows(this.fractionalRows(runs)), room);
    return (
      this.best(this.provenRows(runs, ofCounts, room), room) ?? this.split(counts, room) ?? this.best(ofCounts, room)
    );
  }

  /** The LP does not pay for opening a roll until a branch has settled that the roll is used. */
  private opening(counts: number[], { lower }: CountBounds): Branch | undefined {
    const { steps, instance } = this.master;
    let best: Branch | undefined;
    instance.rolls.forEach(({ opening }, roll) => {
      const step = steps.starts[roll];
      const isUnpaid = steps.rolls[step] === roll && lower[step] === 0 && counts[step] > 1e-6;
      if (isUnpaid && opening > (best?.up ?? 0)) best = { subject: step, value: 0.5, down: opening, up: opening };
    });
    return best;
  }

  /**
   * For a whole solution whose bound falls short, as the LP's tolerance causes on a very long plan. Once no count can
   * be lower than it is here, the counts give the length exactly.
   */
  pinCount({ lower }: CountBounds, room: number): Branch | undefined {
    const counts = this.master.counts().map(Math.round);
    const step = counts.findLastIndex((count, at) => count > lower[at]);
    return step < 0 ? undefined : { subject: step, value: counts[step] - 0.5, down: room, up: 0 };
  }

  /** Placements that have done better elsewhere in the tree than any count promises to do here. */
  private provenRows(runs: readonly Run[], ofCounts: Branch[], room: number): Branch[] {
    if (!this.costs.knowsRows) return [];
    const product = ({ down, up }: Branch): number => Math.min(down, room) * Math.min(up, room);
    const toBeat = Math.max(...ofCounts.map(product));
    return this.fromRows(fractionalPlacements(this.master, runs)).filter(
      (branch) => this.costs.isReliable(branch.subject) && product(branch) > toBeat,
    );
  }

  /** Cheap changes often move many counts together, and then only a combination of them is hard to round. */
  private split(counts: number[], room: number): Branch | undefined {
    // A split is judged by the columns at hand, which misleads where pricing still adds many.
    const { steps, instance } = this.master;
    const levels = counts.reduce((total, count, step) => (steps.isFirst(step) ? total + count : total), 0);
    if (!hasLongRuns(levels, instance.demands.length)) return undefined;
    const { terms = [], down = 0, up = 0 } = this.master.bestSplit(room) ?? {};
    let value = 0;
    for (let at = 0; at < terms.length; at += 2) value += counts[terms[at]] * terms[at + 1];
    return fraction(value) > 0 ? { subject: this.inForce(onCounts(terms)), value, down, up } : undefined;
  }

  private fractionalRows(runs: readonly Run[]): FractionalRow[] {
    const { master } = this;
    const { instance } = master;
    let rows = isPlain(instance) ? [] : fractionalLevels(master, runs);
    if (rows.length === 0) rows = fractionalPlacements(master, runs);
    if (rows.length === 0) rows = fractionalPairs(instance.shapes.length, runs);
    return rows.length > 0 ? rows : byRoll(instance, runs).flatMap(([roll, own]) => fractionalSets(own, roll));
  }

  private fromRows(rows: FractionalRow[]): Branch[] {
    return rows.map(({ row, value }) => this.guess(row, value));
  }

  private guess(subject: Branch['subject'], value: number): Branch {
    return { subject, value, ...this.costs.guess(subject, value - Math.floor(value)) };
  }

  /** By pseudo-costs, which are checked by probing the LP until they are reliable. Wide pieces matter most. */
  private best(candidates: Branch[], room: number): Branch | undefined {
    const { shapes } = this.master.instance;
    const counted = (gain: number): number => Math.max(Math.min(gain, room), LEAST_GAIN * room);
    const score = ({ subject, down, up }: Branch): number =>
      counted(down) *
      counted(up) *
      (typeof subject === 'number' || subject.terms.length === 0 ? 1 : shapes[subject.terms[0]].width ** 3);
    let best: Branch | undefined;
    let misses = 0;
    for (const candidate of candidates.sort((a, b) => score(b) - score(a))) {
      if (typeof candidate.subject !== 'number') candidate.subject = this.inForce(candidate.subject);
      if (candidates.length > 1 && !this.costs.isReliable(candidate.subject)) this.probe(candidate, room);
      if (!best || score(candidate) > score(best)) [best, misses] = [candidate, 0];
      else if (++misses >= MOST_MISSES) break;
    }
    return best;
  }

  /** The master tells rows apart by identity, so a row that it has already is used again. */
  private inForce(row: BranchingRow): BranchingRow {
    return this.master.constraints.find((old) => isSameRow(old.row, row))?.row ?? row;
  }

  private probe(branch: Branch, room: number): void {
    const { master } = this;
    const { subject, value } = branch;
    if (typeof subject !== 'number' && !master.constraints.some(({ row }) => row === subject)) {
      master.constrain({ row: subject, lower: 0, upper: Infinity });
      master.lp.solve();
    }
    const below = Math.floor(value);
    branch.down = master.probe(subject, -Infinity, below, room) ?? branch.down;
    branch.up = master.probe(subject, below + 1, Infinity, room) ?? branch.up;
    this.costs.learn(subject, false, value - below, branch.down);
    this.costs.learn(subject, true, below + 1 - value, branch.up);
  }
}
