import { type Instance, mostCopies } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import type { Work } from '../work.ts';
import { CELL_BYTES, Grid, nextBundle } from './grid.ts';

const MOST_ENTRIES = 6e6;
const STEP = 0.3;
const MOMENTUM = 0.9;
/** A piece may lead more levels than are wanted of it, so that too high a dual is always pushed back. */
const MOST_LEADS = 2;
/** The more pieces a level has, the less a fine grid tells. This is for one piece. */
const FINENESS = 30;
const LEAST_CELLS = 128;
const WORK_PER_PAUSE = 2e6;

/** One pass of the way up, as the way down needs it. */
interface Pass {
  shape: number;
  copies: number;
  shift: number;
  /** How many levels the shape leads, if this is its last pass. */
  leads: number;
}

/**
 * Duals near the pattern LP's, without an LP, for two stages on one roll. A knapsack table whose maxima are rounded off
 * tells how much of each item the levels that pay would use, and each dual moves towards where that meets the demand.
 * They prove nothing by themselves.
 */
export class SoftDuals {
  readonly duals: Float64Array;
  /** Each piece's area, as a length of the roll. */
  readonly areas: Float64Array;
  /** How far the maxima are rounded off, as a share of the pieces' areas. */
  softness = 0.05;
  private readonly kernels: Kernels;
  private readonly instance: Instance;
  private readonly velocity: Float64Array;
  private readonly used: Float64Array;
  /** The table's one row, and then for each pass the share of each cell that it made. */
  private readonly block: number;
  private readonly mostCells: number;
  /** Cells for each unit of 1 / softness. */
  private readonly fineness: number;

  constructor(kernels: Kernels, instance: Instance, leastSoftness: number) {
    const { shapes, demands, capacity } = instance;
    this.kernels = kernels;
    this.instance = instance;
    this.areas = new Float64Array(demands.length);
    for (const { item, width, length } of shapes) this.areas[item] = (width * length) / capacity;
    this.duals = this.areas.slice();
    this.velocity = new Float64Array(demands.length);
    this.used = new Float64Array(demands.length);
    const rows = shapes.reduce((total, shape) => total + 1 + Math.ceil(Math.log2(mostCopies(instance, shape))), 1);
    const pieces = shapes.reduce((total, { item }) => total + demands[item], 0);
    const levels = shapes.reduce((total, { item, width }) => total + (demands[item] * width) / capacity, 0);
    this.fineness = Math.max(2, FINENESS * (levels / pieces) ** 1.5);
    this.mostCells = Math.max(LEAST_CELLS, Math.min(MOST_ENTRIES / rows, this.fineness / leastSoftness));
    this.block = kernels.allocate(rows * new Grid(instance, this.mostCells).rowBytes);
  }

  /** Lowers the softness by equal ratios. */
  *harden(softness: number, steps: number): Work {
    const { kernels, instance } = this;
    const ratio = (softness / this.softness) ** (1 / steps);
    for (let step = 0, paused = kernels.work; step < steps; step++) {
      this.softness *= ratio;
      this.step(instance.demands, instance.shapes.length);
      if (kernels.work < paused + WORK_PER_PAUSE) continue;
      yield;
      paused = kernels.work;
    }
  }

  /** One step, with Nesterov's momentum, for what is `wanted` of the first `open` shapes. */
  step(wanted: ArrayLike<number>, open: number): void {
    const { duals, areas, velocity, used, softness } = this;
    const grid = new Grid(this.instance, Math.min(this.mostCells, Math.max(LEAST_CELLS, this.fineness / softness)));
    const passes = this.climb(grid, wanted, open);
    this.descend(grid, passes);
    for (let item = 0; item < duals.length; item++) {
      if (wanted[item] <= 0) continue;
      const push = (STEP * (wanted[item] - used[item])) / Math.max(wanted[item], used[item]);
      velocity[item] = MOMENTUM * velocity[item] + push;
      duals[item] = Math.max(0, duals[item] + softness * areas[item] * (MOMENTUM * velocity[item] + push));
    }
    this.kernels.work += passes.length * (150 + 0.8 * grid.layers * grid.cells);
  }

  dispose(): void {
    this.kernels.release(this.block);
  }

  private clearedRow({ rowBytes }: Grid): Float32Array {
    return new Float32Array(this.kernels.call.memory.buffer, this.block, rowBytes / CELL_BYTES).fill(0);
  }

  /** Fills the table by rising length. Each shape's last copy comes apart, after it has been tried as the leader. */
  private climb(grid: Grid, wanted: ArrayLike<number>, open: number): Pass[] {
    const { block, duals, areas, softness } = this;
    const { shapes, capacity, maxPieces, exactLevels } = this.instance;
    const { call } = this.kernels;
    const { cells, layerBytes, rowBytes } = grid;
    const cellWidth = capacity / (cells - 1);
    const full = grid.cellOf(maxPieces, capacity);
    const values = this.clearedRow(grid);
    const passes: Pass[] = [];
    for (let shape = 0; shape < open; shape++) {
      const { item, width, length } = shapes[shape];
      if (exactLevels && shape > 0 && length > shapes[shape - 1].length) values.fill(0);
      const most = Math.min(Math.ceil(wanted[item]), maxPieces, Math.floor(capacity / width));
      for (let taken = 0, copies; taken < most; taken += copies) {
        const isLast = taken === most - 1;
        copies = isLast ? 1 : nextBundle(taken, most - 1);
        const shift = Math.round((copies * width) / cellWidth);
        // What the grid adds to the width is paid for at the price of area.
        const gain = copies * duals[item] + ((shift * cellWidth - copies * width) * length) / capacity;
        const profit = isLast ? gain + values[full - shift] - length : -Infinity;
        const leads = wanted[item] * Math.min(MOST_LEADS, Math.max(0, 0.5 + profit / (2 * softness * length)));
        const shares = block + passes.push({ shape, copies, shift, leads }) * rowBytes;
        const below = grid.bytesBelow(copies);
        const rounding = softness * copies * areas[item];
        for (let at = rowBytes - layerBytes; at >= below; at -= layerBytes) {
          const target = block + at + CELL_BYTES * shift;
          call.offerSoftly(target, block + at - below, shares + at, cells - shift, gain, rounding);
        }
      }
    }
    return passes;
  }

  /** Follows the levels back through the table, and counts the pieces that they take. */
  private descend(grid: Grid, passes: Pass[]): void {
    const { block, used } = this;
    const { shapes, capacity, maxPieces, exactLevels } = this.instance;
    const { call } = this.kernels;
    const { cells, layerBytes, rowBytes } = grid;
    const full = grid.cellOf(maxPieces, capacity);
    const flows = this.clearedRow(grid);
    used.fill(0);
    for (let row = passes.length, length = Infinity; row > 0; row--) {
      const { shape, copies, shift, leads } = passes[row - 1];
      if (exactLevels && shapes[shape].length < length) flows.fill(0);
      ({ length } = shapes[shape]);
      const below = grid.bytesBelow(copies);
      let moved = leads;
      for (let at = below; at < rowBytes; at += layerBytes) {
        const target = block + at + CELL_BYTES * shift;
        moved += call.returnFlow(target, block + at - below, block + row * rowBytes + at, cells - shift);
      }
      flows[full - shift] += leads;
      used[shapes[shape].item] += copies * moved;
    }
  }
}
