import type { Instance } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { UNCAPPED } from '../master/branching-row.ts';
import type { Frames } from '../master/frames.ts';
import { bundle } from '../master/whole-offcuts.ts';
import { levelOf } from '../pattern.ts';
import { FrameBatches } from './kernel-input.ts';
import type { Priced, Pricer, PricingTask } from './pricer.ts';
import { StripSearch } from './strip-search.ts';

/** By effort, the steps of a round, which the offcuts share. */
const STEPS = [30e3, 300e3, 2e6, 10e6];
const LEAST_STEPS = 500;

/** Adds whole offcuts to what a pricer finds on the other rolls. */
export class OffcutPricer implements Pricer {
  private readonly others: Pricer;
  private readonly frames: Frames;
  private readonly search: StripSearch;
  private readonly batches: FrameBatches;
  private readonly count: number;

  constructor(kernels: Kernels, { shapes, rolls }: Instance, frames: Frames, others: Pricer) {
    const offcuts = rolls.filter((_, roll) => frames.whole[roll]);
    const across = Math.max(...offcuts.map(({ length }) => length!));
    const along = Math.max(...offcuts.map(({ capacity }) => capacity));
    const lying = shapes.map(({ item, width, length }, shape) => ({ shape, item, across: length, along: width }));
    this.others = others;
    this.frames = frames;
    this.search = new StripSearch(kernels, lying, { across, along, strips: UNCAPPED, layers: 1 });
    this.batches = new FrameBatches(frames, this.search.order, { stacks: true, whole: true });
    this.count = offcuts.length;
  }

  price(task: PricingTask): Priced {
    const { instance, toBeat, effort } = task;
    const { rolls, lengths } = this.frames;
    const priced = this.others.price(task);
    const steps = Math.max(LEAST_STEPS, STEPS[effort] / this.count);
    const requests = this.batches.requests(task, (frame) => {
      const { capacity } = instance.rolls[rolls[frame]];
      return [0, lengths[frame], UNCAPPED, toBeat[frame], capacity, capacity, 0];
    });
    for (const request of requests) {
      for (const { frame, value, strips } of this.search.run(request, { steps, splits: 0, inAll: 0 }, priced)) {
        const levels = strips.map(({ pieces, count }) => ({
          pattern: levelOf(instance, pieces, rolls[frame]),
          repeat: count,
        }));
        priced.found.push({ pattern: bundle(levels, lengths[frame]), margin: value - toBeat[frame] });
      }
    }
    return priced;
  }

  dispose(): void {
    this.others.dispose();
    this.search.dispose();
  }
}
