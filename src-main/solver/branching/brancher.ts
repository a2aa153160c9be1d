import type { Run } from '../instance.ts';
import type { Master } from '../master/master.ts';
import { isSameRow, onCounts, type SideRow, UNCAPPED } from '../master/side-row.ts';
import type { Parts } from '../parts.ts';
import type { Node } from '../search/node.ts';
import { T } from '../tune.ts';
import { type Branch, fraction, type FractionalRow } from './branch.ts';
import { fractionalPairs, fractionalPlacements, fractionalSets } from './piece-branching.ts';
import { PseudoCosts } from './pseudo-costs.ts';

/** A side that gains nothing still counts as this share of the room, so that the other side decides. */
const LEAST_GAIN = 1e-3;
/** The choice is made once this many candidates in a row have failed to beat the best. */
const MOST_MISSES = 4;

/** Chooses what to branch on: the level counts while any is fractional, and after that where the pieces lie. */
export class Brancher {
  private readonly master: Master;
  private readonly rule: Parts['branching'];
  private readonly costs: PseudoCosts;

  constructor(master: Master, rule: Parts['branching']) {
    this.master = master;
    this.rule = rule;
    this.costs = new PseudoCosts(master.steps.count + 2 * master.instance.shapes.length);
  }

  learn({ subject, up, distance }: NonNullable<Node['origin']>, gain: number): void {
    T.count(typeof subject === 'number' ? 'bN' : subject.counts ? 'bS' : 'bR');
    if (typeof subject === 'number' || !subject.counts) this.costs.learn(this.quantityOf(subject), up, distance, gain);
  }

  /** `room` is how far the LP may rise before the node closes. */
  choose(runs: readonly Run[], room: number): Branch | undefined {
    const { master } = this;
    if (this.rule) return this.best(this.fromRows([this.rule(master.instance, runs) ?? []].flat()), room);
    const counts = master.counts();
    const fractional = [...counts.keys()].filter((step) => fraction(counts[step]) > 0);
    if (fractional.length === 0) return this.best(this.fromRows(this.fractionalRows(runs)), room);
    const split = fractional.length > 1 && T.get('splits', 1) ? this.split(counts, room) : undefined;
    return (
      split ??
      this.best(
        fractional.map((step) => this.guess(step, counts[step])),
        room,
      )
    );
  }

  /** Cheap changes often move many counts together, and then only a combination of them is hard to round. */
  private split(counts: number[], room: number): Branch | undefined {
    const { terms = [], down = 0, up = 0 } = this.master.bestSplit(room) ?? {};
    let value = 0;
    for (let at = 0; at < terms.length; at += 2) value += counts[terms[at]] * terms[at + 1];
    return fraction(value) > 0 ? { subject: this.inForce(onCounts(terms)), value, down, up } : undefined;
  }

  private fractionalRows(runs: readonly Run[]): FractionalRow[] {
    let rows = fractionalPlacements(this.master, runs);
    if (rows.length === 0) rows = fractionalPairs(this.master.instance.shapes.length, runs);
    return rows.length > 0 ? rows : fractionalSets(runs);
  }

  private fromRows(rows: FractionalRow[]): Branch[] {
    return rows.map(({ row, value }) => this.guess(row, value));
  }

  private guess(subject: Branch['subject'], value: number): Branch {
    const quantity = this.quantityOf(subject);
    const below = value - Math.floor(value);
    const [down, up] = [this.costs.guess(quantity, false, below), this.costs.guess(quantity, true, 1 - below)];
    return { subject, value, down, up };
  }

  /** By pseudo-costs, which are checked by probing the LP until they are reliable. */
  private best(candidates: Branch[], room: number): Branch | undefined {
    const counted = (gain: number): number => Math.max(Math.min(gain, room), T.get('floor', LEAST_GAIN) * room);
    const score = ({ down, up }: Branch): number => counted(down) * counted(up);
    let best: Branch | undefined;
    let misses = 0;
    let probes = typeof candidates[0]?.subject === 'number' ? 0 : T.get('rowProbes', 0);
    for (const candidate of candidates.sort((a, b) => score(b) - score(a))) {
      if (typeof candidate.subject !== 'number') candidate.subject = this.inForce(candidate.subject);
      if (candidates.length > 1 && (probes-- > 0 || !this.costs.isReliable(this.quantityOf(candidate.subject))))
        this.probe(candidate, room);
      if (!best || score(candidate) > score(best)) [best, misses] = [candidate, 0];
      else if (++misses >= T.get('misses', MOST_MISSES)) break;
    }
    return best;
  }

  /** The master tells rows apart by identity, so a row that it has already is used again. */
  private inForce(row: SideRow): SideRow {
    return this.master.restrictions.find((old) => isSameRow(old.row, row))?.row ?? row;
  }

  private probe(branch: Branch, room: number): void {
    const { master } = this;
    const { subject, value } = branch;
    if (typeof subject !== 'number' && !master.restrictions.some(({ row }) => row === subject)) {
      master.restrict({ row: subject, lower: 0, upper: Infinity });
      master.lp.solve();
    }
    const below = Math.floor(value);
    branch.down = master.probe(subject, -Infinity, below, room) ?? branch.down;
    branch.up = master.probe(subject, below + 1, Infinity, room) ?? branch.up;
    this.costs.learn(this.quantityOf(subject), false, value - below, branch.down);
    this.costs.learn(this.quantityOf(subject), true, below + 1 - value, branch.up);
  }

  /** Rows share their pseudo-costs with all of the same kind that begin with the same shape. */
  private quantityOf(subject: Branch['subject']): number {
    if (typeof subject === 'number') return subject;
    return this.master.steps.count + 2 * subject.terms[0] + Number(subject.terms[1] === UNCAPPED);
  }
}
