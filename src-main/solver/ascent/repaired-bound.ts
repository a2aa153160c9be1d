import { type Instance, mostCopies } from '../instance.ts';
import type { Kernels } from '../kernels/kernels.ts';
import { CELL_BYTES, Grid } from './grid.ts';
import { fillRow } from './whole-table.ts';

/** The longest level is worth at most two to this power, so that a sum of two values is still a 32-bit number. */
const VALUE_BITS = 29;

/**
 * A true bound from any duals, for two stages on one roll. By rising length, each is cut down until no level that its
 * piece leads is worth more than its length. The table is in whole numbers, on widths rounded down, so it misses no level.
 */
export function repairedBound(kernels: Kernels, instance: Instance, duals: ArrayLike<number>, cells: number): number {
  const { shapes, demands, capacity, maxPieces, exactLevels } = instance;
  const grid = new Grid(instance, cells);
  const bits = VALUE_BITS - Math.ceil(Math.log2(shapes.at(-1)!.length));
  const row = kernels.allocate(grid.rowBytes);
  const values = new Int32Array(kernels.call.memory.buffer, row, grid.rowBytes / CELL_BYTES);
  const whole = Array.from(duals, (dual) => (dual > 0 ? Math.floor(dual * 2 ** bits) : 0));
  shapes.forEach((shape, index) => {
    const { item, length } = shape;
    const width = shape.width - (shape.width % grid.pitch);
    if (exactLevels && index > 0 && length > shapes[index - 1].length) values.fill(0);
    const cost = Math.floor(length * 2 ** bits);
    const most = mostCopies(instance, shape);
    for (let copies = 1; copies <= most; copies++) {
      const beside = values[grid.cellOf(maxPieces - copies, capacity - copies * width)];
      whole[item] = Math.min(whole[item], Math.floor((cost - beside) / copies));
    }
    fillRow(kernels, grid, row, row, { width, most, value: whole[item] });
  });
  kernels.release(row);
  const total = whole.reduce((sum, dual, item) => sum + BigInt(dual) * BigInt(demands[item]), 0n);
  return Number(-(-total >> BigInt(bits)));
}
