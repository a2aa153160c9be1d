import type { Kernels } from '../kernels/kernels.ts';
import type { Pieces } from '../instance.ts';
import { toPieces } from '../pattern.ts';
import { gridShiftFor, type Request } from './kernel-input.ts';
import type { Priced } from './pricer.ts';

const MOST_CELLS = { along: 4096, across: 1024 };

/** A shape as it lies in a strip. */
interface Lying {
  shape: number;
  item: number;
  across: number;
  along: number;
}

/** The most room across the strips and along them, and the most strips with the table's layers for that. */
interface Room {
  across: number;
  along: number;
  strips: number;
  layers: number;
}

/** The steps of one search, how deep its lengths may be split, and the steps after which none is. */
export interface Effort {
  steps: number;
  splits: number;
  inAll: number;
}

/** `count` equal strips, and what each holds. */
export type Strips = { pieces: Pieces; count: number }[];

/**
 * Fills a rectangle with strips side by side, each with any pieces end to end: the mixed lanes of a level, or the levels
 * of an offcut. The work is in `kernels/assembly/mixed-search.ts`.
 */
export class StripSearch {
  /** The shapes as the kernel numbers them. */
  readonly order: number[];
  private readonly kernels: Kernels;
  private readonly along: number;
  private readonly search: number;
  private readonly cells: number;

  constructor(kernels: Kernels, shapes: readonly Lying[], { across, along, strips, layers }: Room) {
    const sorted = shapes.toSorted((a, b) => a.across - b.across);
    const alongShift = gridShiftFor(along, shapes.length, MOST_CELLS.along);
    const acrossShift = gridShiftFor(across, shapes.length * layers, MOST_CELLS.across);
    const { call } = kernels;
    kernels.pass(sorted.flatMap((lying) => [lying.item, lying.across, lying.along]));
    this.search = call.__pin(
      call.newMixedSearch(shapes.length, across, strips, acrossShift, layers, along, alongShift),
    );
    this.order = sorted.map(({ shape }) => shape);
    this.kernels = kernels;
    this.along = along;
    this.cells = (layers * across) / 2 ** acrossShift;
  }

  /** Sets the frames' ceilings, and returns the best strips of each that has any to beat its mark. */
  run(
    { input, asked }: Request,
    { steps, splits, inAll }: Effort,
    priced: Priced,
  ): { frame: number; value: number; strips: Strips }[] {
    const { kernels } = this;
    kernels.pass(input);
    let at = (kernels.call.runMixedSearch(this.search, this.along, steps, splits, inAll) >>> 0) / 8;
    const output = kernels.doubles;
    kernels.work += 30_000 + 40 * output[at++] + 300 * asked.length + (50 + 0.4 * this.cells) * output[at++];
    priced.cutShort ||= output[at] > 0;
    at++;
    return asked.flatMap((frame) => {
      priced.ceilings[frame] = output[at++];
      const value = output[at++];
      const path = output.subarray(at + 1, (at += 1 + output[at]));
      return path.length === 0 ? [] : { frame, value, strips: this.stripsOf(path) };
    });
  }

  private stripsOf(path: Float64Array): Strips {
    const each: [number, number][][] = [];
    for (let at = 0; at < path.length; at += 3) {
      if (path[at]) each.push([]);
      each.at(-1)!.push([this.order[path[at + 1]], path[at + 2] | 0]);
    }
    const strips: Strips = [];
    for (const pieces of each.map(toPieces)) {
      if (strips.at(-1)?.pieces.join() === pieces.join()) strips.at(-1)!.count++;
      else strips.push({ pieces, count: 1 });
    }
    this.kernels.work += 5000;
    return strips;
  }

  dispose(): void {
    this.kernels.release(this.search);
  }
}
