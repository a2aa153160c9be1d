import { type Instance, type Lane, longestLevel, type Pattern } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { coefficient, UNCAPPED } from '../master/branching-row.ts';
import type { Frames } from '../master/frames.ts';
import { levelOfLanes, toPieces } from '../pattern.ts';
import { FrameBatches, gridShiftFor, knifeLayers, type Request } from './kernel-input.ts';
import type { Priced, Pricer, PricingTask } from './pricer.ts';

const MOST_CELLS = { along: 4096, across: 1024 };
/** By effort: the steps of one search, how deep its lengths may be split, and the steps after which none is. */
const EFFORTS = [
  { steps: 400, splits: 0, inAll: 0 },
  { steps: 3000, splits: 1, inAll: 1e6 },
  { steps: 10_000, splits: 4, inAll: 3e6 },
  { steps: 40_000, splits: 8, inAll: 10e6 },
];
/** With more frames than this, each gets fewer steps. */
const USUAL_FRAMES = 200;

/** Prices levels whose lanes may mix shapes. The work is in `kernels/assembly/mixed-search.ts`. */
export class MixedPricer implements Pricer {
  private readonly kernels: Kernels;
  private readonly frames: Frames;
  private readonly batches: FrameBatches;
  /** The shapes by rising width, as the kernel numbers them. */
  private readonly order: number[];
  private readonly search: number;
  private readonly cells: number;

  constructor(kernels: Kernels, instance: Instance, frames: Frames) {
    const { shapes, capacity, maxPieces } = instance;
    this.kernels = kernels;
    this.frames = frames;
    this.order = [...shapes.keys()].sort((a, b) => shapes[a].width - shapes[b].width || a - b);
    this.batches = new FrameBatches(frames, this.order, true);
    const layers = knifeLayers(instance, 0);
    const alongShift = gridShiftFor(frames.reach, shapes.length, MOST_CELLS.along);
    const acrossShift = gridShiftFor(capacity, shapes.length * layers, MOST_CELLS.across);
    kernels.pass(this.order.flatMap((shape) => [shapes[shape].item, shapes[shape].width, shapes[shape].length]));
    const { call } = kernels;
    const knives = Math.min(maxPieces, UNCAPPED);
    const search = call.newMixedSearch(shapes.length, capacity, knives, acrossShift, layers, frames.reach, alongShift);
    this.search = call.__pin(search);
    this.cells = (layers * capacity) / 2 ** acrossShift;
  }

  price(task: PricingTask): Priced {
    const priced: Priced = { found: [], ceilings: task.toBeat.slice(), cutShort: false };
    for (const request of this.batches.requests(task, (frame) => this.lengthsOf(task, frame)))
      this.priceFrames(task, request, priced);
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

  private priceFrames(task: PricingTask, { input, asked }: Request, priced: Priced): void {
    const { kernels, frames } = this;
    const { instance, toBeat, effort } = task;
    const { steps, splits, inAll } = EFFORTS[effort];
    kernels.pass(input);
    const stepsEach = 50 + steps * Math.min(1, USUAL_FRAMES / toBeat.length);
    let at = (kernels.call.runMixedSearch(this.search, frames.reach, stepsEach, splits, inAll) >>> 0) / 8;
    const output = kernels.doubles;
    kernels.work += 30_000 + 40 * output[at++] + 300 * asked.length + (50 + 0.4 * this.cells) * output[at++];
    priced.cutShort ||= output[at] > 0;
    at++;
    const seen = new Set<string>();
    for (const frame of asked) {
      priced.ceilings[frame] = output[at++];
      const value = output[at++];
      const path = output.subarray(at + 1, (at += 1 + output[at]));
      if (path.length === 0) continue;
      const tight = this.patternOf(instance, path, frames.rolls[frame]);
      const padded = { ...tight, length: Math.max(tight.length, frames.lengths[frame]) };
      // Only a branch makes a level worth more for being longer than it need be.
      const pattern = this.priceOfLength(task, tight) <= this.priceOfLength(task, padded) ? tight : padded;
      const key = `${pattern.roll} ${pattern.length} ${pattern.pieces.join()}`;
      if (!seen.has(key)) priced.found.push({ pattern, margin: value - toBeat[frame] });
      seen.add(key);
      kernels.work += 5000;
    }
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

  private patternOf(instance: Instance, path: Float64Array, roll: number): Pattern {
    const each: [number, number][][] = [];
    for (let at = 0; at < path.length; at += 3) {
      if (path[at]) each.push([]);
      each.at(-1)!.push([this.order[path[at + 1]], path[at + 2] | 0]);
    }
    const lanes: Lane[] = [];
    for (const pieces of each.map(toPieces)) {
      if (lanes.at(-1)?.pieces.join() === pieces.join()) lanes.at(-1)!.count++;
      else lanes.push({ pieces, count: 1 });
    }
    return levelOfLanes(instance, lanes, roll);
  }

  dispose(): void {
    this.kernels.release(this.search);
  }
}
