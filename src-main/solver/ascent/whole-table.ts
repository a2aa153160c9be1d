import type { Kernels } from '../kernels/kernels.ts';
import { type Grid, nextBundle } from './grid.ts';

/** So many copies of a shape, each worth a whole number. */
export interface Offer {
  width: number;
  most: number;
  value: number;
}

/** Fills the row at address `to` from that at `from`, which may be the same. Widths are rounded down. */
export function fillRow(kernels: Kernels, grid: Grid, to: number, from: number, { width, most, value }: Offer): void {
  const { cells, pitch, layers, layerBytes, rowBytes } = grid;
  for (let taken = 0, copies; taken < most; taken += copies, from = to) {
    copies = nextBundle(taken, most);
    const below = grid.bytesBelow(copies);
    for (let at = rowBytes - layerBytes; at >= 0; at -= layerBytes) {
      const shift = at >= below ? Math.floor((copies * width) / pitch) : cells;
      kernels.call.offerWhole(to + at, from + at, from + at - below, cells, shift, copies * value);
    }
    kernels.work += 50 + 0.2 * layers * cells;
  }
}
