import type { Run } from '../instance.ts';
import type { Master } from '../master/master.ts';
import { isSameRow, type SideRow, UNCAPPED } from '../master/side-row.ts';
import type { Parts } from '../parts.ts';
import type { Node } from '../search/node.ts';
import { T } from '../tune.ts';
import { type Branch, fraction, type FractionalRow } from './branch.ts';
import { fractionalPairs, fractionalPlacements, fractionalSets } from './piece-branching.ts';
import { PseudoCosts } from './pseudo-costs.ts';

/** Chooses what to branch on: by pseudo-costs, checked by probing the LP. */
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
    T.count(typeof subject === 'number' ? 'bN' : 'bR');
    this.costs.learn(this.quantityOf(subject), up, distance, gain);
  }

  /** `room` is how far the LP may rise before the node closes. */
  choose(node: Node, runs: readonly Run[], room: number): Branch | undefined {
    const floor = T.get('floor', 1e-3) * room;
    const score = ({ down, up, subject }: Branch): number =>
      Math.max(Math.min(down, room), floor) *
      Math.max(Math.min(up, room), floor) *
      (typeof subject === 'number' ? 1 : T.get('rowWeight', 0.5));
    const candidates = this.candidates(runs).sort((a, b) => score(b) - score(a));
    let best: Branch | undefined;
    let misses = 0;
    let probes = node.depth < T.get('deep', 0) ? 8 : T.get('probes', 0);
    for (const candidate of candidates) {
      if (typeof candidate.subject !== 'number') candidate.subject = this.inForce(candidate.subject);
      if (candidates.length > 1 && (probes-- > 0 || !this.costs.isReliable(this.quantityOf(candidate.subject))))
        this.probe(node, candidate, room);
      if (!best || score(candidate) > score(best)) [best, misses] = [candidate, 0];
      else if (++misses >= T.get('misses', 4)) break;
    }
    return best;
  }

  /** The master tells rows apart by identity, so a row that it has already is used again. */
  private inForce(row: SideRow): SideRow {
    return this.master.restrictions.find((old) => isSameRow(old.row, row))?.row ?? row;
  }

  private candidates(runs: readonly Run[]): Branch[] {
    const { master } = this;
    const toBranch = (subject: Branch['subject'], value: number): Branch => {
      const quantity = this.quantityOf(subject);
      const below = value - Math.floor(value);
      return {
        subject,
        value,
        down: this.costs.guess(quantity, false, below),
        up: this.costs.guess(quantity, true, 1 - below),
      };
    };
    const fromRows = (rows: FractionalRow[]): Branch[] => rows.map(({ row, value }) => toBranch(row, value));
    if (this.rule) return fromRows([this.rule(master.instance, runs) ?? []].flat());
    const found: Branch[] = [];
    master.counts().forEach((value, step) => fraction(value) > 0 && found.push(toBranch(step, value)));
    if (found.length === 0 || T.get('unified', 0)) found.push(...fromRows(fractionalPlacements(master, runs)));
    if (found.length === 0) found.push(...fromRows(fractionalPairs(master.instance.shapes.length, runs)));
    return found.length > 0 ? found : fromRows(fractionalSets(runs));
  }

  private probe(node: Node, branch: Branch, room: number): void {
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
