import { areaBound } from '../area-bound.ts';
import { type Instance, type Packing, packingLength } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { deduct, mergeEqualRuns } from '../packing.ts';
import { seededRandom } from '../random.ts';
import { Scoreboard } from '../scoreboard.ts';
import { TreeSearch } from '../search/tree-search.ts';
import type { Work } from '../team.ts';
import { T } from '../tune.ts';
import { PartOfOrder } from './part-of-order.ts';

/** Improves the best plan by taking out a few levels of similar length and solving for their pieces afresh. */
export class Repacking {
  private readonly kernels: Kernels;
  private readonly instance: Instance;
  private readonly score: Scoreboard;
  private readonly random: () => number;
  /** As short as the best plan, but it wanders among the equally short. */
  private current: Packing = [];
  private length = Infinity;
  /** How many patterns to take out. It follows what can be solved within the effort. */
  private size = 8;

  constructor(kernels: Kernels, instance: Instance, score: Scoreboard, seed: number) {
    this.kernels = kernels;
    this.instance = instance;
    this.score = score;
    this.random = seededRandom(seed);
  }

  *run(): Work {
    const { kernels, instance, score } = this;
    if (score.length < this.length) [this.current, this.length] = [score.packing, score.length];
    const { taken, kept } = this.split();
    const demands = instance.demands.map(() => 0);
    for (const { pattern, repeat } of taken) deduct(instance, { pattern, repeat: -repeat }, demands);
    const part = new PartOfOrder(instance, demands);
    const partScore = new Scoreboard(part.instance);
    partScore.offer(part.toPart(taken));
    partScore.raiseBound(areaBound(part.instance));
    const before = partScore.length;
    if (T.get('wander', 1) > this.random()) partScore.length++;
    const lastWork = kernels.work + T.get('effort', 10) * 1e6;
    const search = new TreeSearch(kernels, part.instance, partScore);
    while (!search.finished && kernels.work < lastWork) yield* search.step();
    search.dispose();
    kernels.work += 200_000;
    T.count('lns');
    this.size = Math.max(4, Math.min(2 * this.current.length, this.size * (search.finished ? 1.05 : T.get('shrink', 0.92))));
    if (partScore.length > before) return;
    this.current = mergeEqualRuns([...kept, ...part.toWhole(partScore.packing)]);
    this.length = packingLength(instance, this.current);
    if (score.offer(this.current)) T.log('lns', score.length, 'size', this.size.toFixed(1), 'of', this.current.length), T.count('lnsWins');
  }

  private split(): { taken: Packing; kept: Packing } {
    const { random } = this;
    const runs = [...this.current].sort((a, b) => a.pattern[0] - b.pattern[0]);
    const centre = random() * runs.length;
    const spread = this.size * T.get('spread', 2) * random();
    const stray = T.get('stray', 1.5) / runs.length;
    const distances = runs.map((_, index) => (random() < stray ? 0 : Math.abs(index - centre) + spread * random()));
    const reach = distances.toSorted((a, b) => a - b)[Math.min(Math.round(this.size), runs.length) - 1];
    const taken: Packing = [];
    const kept: Packing = [];
    runs.forEach(({ pattern, repeat }, index) => {
      const count = distances[index] <= reach ? Math.min(repeat, T.get('copies', 1e9)) : 0;
      if (count > 0) taken.push({ pattern, repeat: count });
      if (count < repeat) kept.push({ pattern, repeat: repeat - count });
    });
    return { taken, kept };
  }
}
