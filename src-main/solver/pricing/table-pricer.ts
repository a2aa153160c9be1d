import { lastAtMost } from '../by-step.ts';
import { type Instance, type Pattern, type Pieces } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { UNCAPPED } from '../master/branching-row.ts';
import { Frames } from '../master/frames.ts';
import { entriesOf, toPieces } from '../pattern.ts';
import { FrameBatches, gridShiftFor, knifeLayers, type Request } from './kernel-input.ts';
import type { Priced, Pricer, PricingTask } from './pricer.ts';

const MOST_CELLS = 4096;
/** What a round may search at first. Each rise in effort allows eight times as much. */
const FIRST_STEPS = { inAll: 100_000, perFrame: 50 };
const STEPS_PER_ENUMERATED = 40;

/**
 * Prices every frame of every roll from one knapsack table, where a lane holds one shape. The work is in
 * `kernels/assembly/pattern-search.ts`.
 */
export class TablePricer implements Pricer {
  private readonly kernels: Kernels;
  private readonly frames: Frames;
  private readonly batches: FrameBatches;
  private readonly stacks: boolean;
  private readonly search: number;
  private readonly cells: number;

  constructor(kernels: Kernels, instance: Instance, frames = new Frames(instance)) {
    const { shapes, capacity, maxPieces, exactLevels } = instance;
    const { leaders } = frames;
    this.kernels = kernels;
    this.frames = frames;
    this.stacks = leaders.length > shapes.length;
    this.batches = new FrameBatches(frames, [...shapes.keys()], { stacks: this.stacks });
    const layers = knifeLayers(instance, 1);
    const places = Math.min(leaders.length, 2 * shapes.length);
    const gridShift = gridShiftFor(capacity, places * layers, MOST_CELLS);
    kernels.pass([
      ...shapes.flatMap(({ item, width, length }) => [item, width, length]),
      ...leaders.flatMap(({ shape, copies, length }, leader) => {
        return [shape, copies, Number(exactLevels && length !== leaders[leader - 1]?.length)];
      }),
    ]);
    const { call } = kernels;
    const knives = Math.min(maxPieces, UNCAPPED);
    this.search = call.__pin(
      call.newSearch(shapes.length, leaders.length, places, capacity, knives, gridShift, layers),
    );
    this.cells = (layers * capacity) / 2 ** gridShift;
  }

  price(task: PricingTask): Priced {
    const priced: Priced = { found: [], ceilings: task.toBeat.slice(), cutShort: false };
    for (const request of this.batches.requests(task)) this.priceFrames(task, request, priced);
    return priced;
  }

  private priceFrames({ toBeat, effort }: PricingTask, { input, asked }: Request, priced: Priced): void {
    const { kernels } = this;
    kernels.pass(input);
    const steps = Math.min(UNCAPPED, (FIRST_STEPS.inAll / toBeat.length + FIRST_STEPS.perFrame) * 8 ** effort);
    let at = (kernels.call.runSearch(this.search, steps) >>> 0) / 8;
    const output = kernels.doubles;
    kernels.work += 10_000 + 30 * output[at++] + 300 * asked.length + 0.4 * this.cells * output[at++];
    priced.cutShort ||= output[at] > 0;
    at++;
    for (const frame of asked) {
      const ceiling = (priced.ceilings[frame] = output[at++]);
      const entries = output[at++];
      if (entries === 0) continue;
      const pieces: number[] = [];
      while (pieces.length < entries) pieces.push(output[at++] | 0);
      priced.found.push({ pattern: this.patternIn(frame, pieces), margin: ceiling - toBeat[frame] });
    }
  }

  private patternIn(frame: number, path: Pieces): Pattern {
    const pieces = this.stacks ? toPieces(entriesOf(path)) : path;
    return { pieces, length: this.frames.lengths[frame], roll: this.frames.rolls[frame] };
  }

  /** Every full pattern of a single roll whose dual value is `least` for its frame at the last duals, unless they are too many. */
  enumerate({ shapes }: Instance, least: number[], most: number): Pattern[] | undefined {
    const { kernels } = this;
    const shapeLengths = shapes.map(({ length }) => length);
    kernels.pass(this.frames.lengths.flatMap((length, leader) => [least[leader], lastAtMost(shapeLengths, length)]));
    let at = (kernels.call.enumeratePatterns(this.search, most, STEPS_PER_ENUMERATED * most) >>> 0) / 8;
    const output = kernels.doubles;
    kernels.work += 30 * output[at++] + least.length * 0.4 * this.cells;
    const count = output[at++];
    const patterns = Array.from({ length: Math.max(0, count) }, () => {
      const leader = output[at++];
      const pieces: number[] = [];
      for (let entries = output[at++]; entries > 0; entries--) pieces.push(output[at++] | 0);
      return this.patternIn(leader, pieces);
    });
    kernels.call.__collect();
    return count < 0 ? undefined : patterns;
  }

  dispose(): void {
    this.kernels.release(this.search);
  }
}
