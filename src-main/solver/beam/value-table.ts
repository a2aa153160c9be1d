import { CELL_BYTES, Grid } from '../ascent/grid.ts';
import { fillRow } from '../ascent/whole-table.ts';
import type { Instance } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';

const MOST_CELLS = 4096;
const MOST_ENTRIES = 5e6;
/** The longest level is worth this much in the table, which leaves room for values that are far too high. */
const FULL_VALUE = 2 ** 24;

/** For every shape, the most that the shapes before it can be worth in a given room. */
export class ValueTable {
  readonly narrowestBefore: Float64Array;
  private readonly kernels: Kernels;
  private readonly instance: Instance;
  private readonly grid: Grid;
  private readonly block: number;
  private readonly unit: number;
  /** Where each shape's row begins, in cells. One that is not wanted shares that of the one before. */
  private readonly rowBefore: Int32Array;
  private values = new Int32Array(0);

  constructor(kernels: Kernels, instance: Instance) {
    const { shapes } = instance;
    this.kernels = kernels;
    this.instance = instance;
    this.grid = new Grid(instance, Math.min(MOST_CELLS, MOST_ENTRIES / shapes.length));
    this.block = kernels.allocate((shapes.length + 1) * this.grid.rowBytes);
    this.unit = shapes.at(-1)!.length / FULL_VALUE;
    this.rowBefore = new Int32Array(shapes.length + 1);
    this.narrowestBefore = new Float64Array(shapes.length + 1).fill(Infinity);
  }

  /** For at most what is `wanted` of the first `open` shapes. */
  fill(prices: Float64Array, wanted: Float64Array, open: number): void {
    const { kernels, grid, block, rowBefore, narrowestBefore } = this;
    const { shapes, capacity, maxPieces, exactLevels } = this.instance;
    for (let shape = 0; shape < open; shape++) {
      const { item, width, length } = shapes[shape];
      const most = Math.min(Math.ceil(wanted[item]), maxPieces, Math.floor(capacity / width));
      const afresh = exactLevels && shape > 0 && length > shapes[shape - 1].length;
      const from = afresh ? 0 : CELL_BYTES * rowBefore[shape];
      const to = most > 0 ? (shape + 1) * grid.rowBytes : from;
      fillRow(kernels, grid, block + to, block + from, { width, most, value: Math.ceil(prices[item] / this.unit) });
      rowBefore[shape + 1] = to / CELL_BYTES;
      narrowestBefore[shape + 1] = Math.min(narrowestBefore[shape], most > 0 ? width : Infinity);
    }
    this.resume();
  }

  /** Call after anything else has used the kernels, whose memory may have moved. */
  resume(): void {
    if (this.values.length === 0) this.values = new Int32Array(this.kernels.call.memory.buffer, this.block);
  }

  best(before: number, knives: number, room: number): number {
    return this.unit * this.values[this.rowBefore[before] + this.grid.cellOf(knives, room)];
  }

  dispose(): void {
    this.kernels.release(this.block);
  }
}
