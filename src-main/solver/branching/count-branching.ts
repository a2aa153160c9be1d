import type { Master } from '../master/master.ts';
import type { Node } from '../search/node.ts';
import { T } from '../tune.ts';
import { type Branch, fraction } from './branch.ts';

/** Branches on the level count that raises the LP most, by pseudo-costs, and by probing until those can be trusted. */
export class CountBranching {
  /** Gains per unit and their number, for each step down and then up. */
  private readonly gains: Float64Array;
  private readonly samples: Float64Array;

  constructor(steps: number) {
    this.gains = new Float64Array(2 * steps);
    this.samples = new Float64Array(2 * steps);
  }

  learn(step: number, up: boolean, distance: number, gain: number): void {
    const at = 2 * step + Number(up);
    this.samples[at]++;
    this.gains[at] +=
      (Math.max(0, gain) / Math.max(distance, T.get('minDist', 0.1)) - this.gains[at]) /
      Math.min(this.samples[at], T.get('memory', 50));
  }

  choose(master: Master, node: Node, room: number): Branch | undefined {
    const floor = T.get('floor', 1e-3) * room;
    const score = ({ down, up }: Branch): number =>
      Math.max(Math.min(down, room), floor) * Math.max(Math.min(up, room), floor);
    const candidates = master.counts().flatMap((value, step) => {
      if (fraction(value) === 0) return [];
      const below = value - Math.floor(value);
      const guess = (at: number): number => (this.samples[at] > 0 ? this.gains[at] : room);
      return { subject: step, value, down: below * guess(2 * step), up: (1 - below) * guess(2 * step + 1) };
    });
    candidates.sort((a, b) => score(b) - score(a));
    let best: Branch | undefined;
    let misses = 0;
    for (const candidate of candidates) {
      const { subject: step, value } = candidate;
      if (Math.min(this.samples[2 * step], this.samples[2 * step + 1]) < T.get('reliable', 4) || T.get('always', 0)) {
        const below = Math.floor(value);
        candidate.down = master.probe(step, node.counts.lower[step], below, room) ?? candidate.down;
        candidate.up = master.probe(step, below + 1, node.counts.upper[step], room) ?? candidate.up;
        this.learn(step, false, value - below, candidate.down);
        this.learn(step, true, below + 1 - value, candidate.up);
      }
      if (!best || score(candidate) > score(best)) [best, misses] = [candidate, 0];
      else if (++misses >= T.get('misses', 4)) break;
    }
    return best;
  }
}
