import { type Instance, longestLevel, type Pattern } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { coefficient, UNCAPPED } from '../master/branching-row.ts';
import type { Frames } from '../master/frames.ts';
import { levelOfLanes } from '../pattern.ts';
import { FrameBatches, knifeLayers } from './kernel-input.ts';
import type { Priced, Pricer, PricingTask } from './pricer.ts';
import { type Effort, StripSearch } from './strip-search.ts';

const EFFORTS: Effort[] = [
  { steps: 400, splits: 0, inAll: 0 },
  { steps: 3000, splits: 1, inAll: 1e6 },
  { steps: 10_000, splits: 4, inAll: 3e6 },
  { steps: 40_000, splits: 8, inAll: 10e6 },
];
/** With more frames than this, each gets fewer steps. */
const USUAL_FRAMES = 200;

/** Prices levels whose lanes may mix shapes. */
export class MixedPricer implements Pricer {
  private readonly frames: Frames;
  private readonly search: StripSearch;
  private readonly batches: FrameBatches;

  constructor(kernels: Kernels, instance: Instance, frames: Frames) {
    const { shapes, capacity, maxPieces } = instance;
    const lying = shapes.map(({ item, width, length }, shape) => ({ shape, item, across: width, along: length }));
    const strips = Math.min(maxPieces, UNCAPPED);
    this.frames = frames;
    this.search = new StripSearch(kernels, lying, {
      across: capacity,
      along: frames.reach,
      strips,
      layers: knifeLayers(instance, 0),
    });
    this.batches = new FrameBatches(frames, this.search.order, { stacks: true });
  }

  price(task: PricingTask): Priced {
    const { frames, batches } = this;
    const { instance, toBeat } = task;
    const priced: Priced = { found: [], ceilings: toBeat.slice(), cutShort: false };
    const usual = EFFORTS[task.effort];
    const effort = { ...usual, steps: 50 + usual.steps * Math.min(1, USUAL_FRAMES / toBeat.length) };
    const seen = new Set<string>();
    const requests = batches.requests(task, (frame) => [
      ...batches.levelIn(task, frame),
      ...this.lengthsOf(task, frame),
    ]);
    for (const { frame, value, strips } of requests.flatMap((request) => this.search.run(request, effort, priced))) {
      const tight = levelOfLanes(instance, strips, frames.rolls[frame]);
      const padded = { ...tight, length: Math.max(tight.length, frames.lengths[frame]) };
      // Only a branch makes a level worth more for being longer than it need be.
      const pattern = this.priceOfLength(task, tight) <= this.priceOfLength(task, padded) ? tight : padded;
      const key = `${pattern.roll} ${pattern.length} ${pattern.pieces.join()}`;
      if (!seen.has(key)) priced.found.push({ pattern, margin: value - toBeat[frame] });
      seen.add(key);
    }
    return priced;
  }

  /** The frame's least and greatest length, and what each step between them costs. */
  private lengthsOf({ instance, duals }: PricingTask, frame: number): number[] {
    const { lengths, rolls, leaders, leaderOf, reach } = this.frames;
    const roll = instance.rolls[rolls[frame]];
    const next = leaders[leaderOf[frame] + 1]?.length ?? reach + 1;
    const slope = Math.floor(roll.rate * 2 ** duals.bits) - (duals.rolls[rolls[frame]] ?? 0);
    return [lengths[frame], Math.min(next - 1, longestLevel(roll)), slope];
  }

  /** The part of a pattern's reduced cost that depends on its length. */
  private priceOfLength(task: PricingTask, pattern: Pattern): number {
    const frame = this.frames.of(pattern);
    const [least, , slope] = this.lengthsOf(task, frame);
    return task.constraints.reduce(
      (price, { row }, at) =>
        row.terms.length > 0 ? price - task.duals.branchings[at] * coefficient(row, pattern) : price,
      task.toBeat[frame] + slope * (pattern.length - least),
    );
  }

  dispose(): void {
    this.search.dispose();
  }
}
